// The values that the fields of a class can have.
import type { BitPattern, EncodingClass, Field, WordSet } from "../../read/model.js";

export const maskOf = ({ low, width }: Field): number => (2 ** width - 1) << low;

const wordSetsOf = ({ encodings }: EncodingClass): WordSet[] =>
  encodings.flatMap(({ words }) => words);

/** The bits that all its words share. A should-be bit acts as if it were as it should be. */
export function sharedBits(encodingClass: EncodingClass): BitPattern {
  const [first = encodingClass.words, ...others] = wordSetsOf(encodingClass);
  const mask = others.reduce(
    (shared, { fixed }) => shared & fixed.mask & ~(fixed.value ^ first.fixed.value),
    first.fixed.mask,
  );
  const { shouldBe } = encodingClass;
  return {
    mask: mask | shouldBe.mask,
    value: (first.fixed.value & mask) | (shouldBe.value & ~mask),
  };
}

function admits({ fixed, excluded }: WordSet, { mask, value }: BitPattern): boolean {
  if ((fixed.value ^ value) & fixed.mask & mask) return false;
  const [known, bits] = [mask | fixed.mask, value | fixed.value];
  return !excluded.some(
    (each) => (each.mask & ~known) === 0 && ((each.value ^ bits) & each.mask) === 0,
  );
}

/** Each setting of the bits in `free` that some word of the class has, with the shared bits. */
export function settingsOf(encodingClass: EncodingClass, free: number): BitPattern[] {
  const shared = sharedBits(encodingClass);
  const open = free & ~shared.mask;
  const settings: BitPattern[] = [];
  let bits = 0;
  do {
    if (wordSetsOf(encodingClass).some((words) => admits(words, { mask: open, value: bits }))) {
      settings.push({ mask: shared.mask | open, value: shared.value | bits });
    }
    bits = (bits - open) & open;
  } while (bits !== 0);
  return settings;
}
