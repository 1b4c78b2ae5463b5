import type { EncodingSemantics, WordPattern } from "../../runtime/semantics.js";
import type { Random } from "./random.js";

/** The low bit of each place where A64 keeps a register number. */
const registerFields = [0, 5, 10, 16];

/** The bits that hold `size`, `Q` and `sf`, which successive words count through. */
const sizeBits = [22, 23, 30, 31];

/** Bits 20:5 for what EL0 may name in a system instruction. Chance would not find these. */
const systemOperands = [
  [3, 3, 4, 2, 0], // NZCV
  [3, 3, 4, 2, 2], // SVCR
  [3, 3, 4, 4, 0], // FPCR
  [3, 3, 4, 4, 1], // FPSR
  [3, 3, 13, 0, 2], // TPIDR_EL0
  [3, 3, 13, 0, 3], // TPIDRRO_EL0
  [3, 3, 13, 0, 5], // TPIDR2_EL0
  [1, 3, 7, 4, 1], // DC ZVA
  [1, 3, 7, 11, 1], // DC CVAU
  [1, 3, 7, 5, 1], // IC IVAU
  ...[2, 3, 4, 5, 6, 7].map((crm) => [0, 3, 4, crm, 3]), // SMSTART and SMSTOP
].map(
  ([op0, op1, crn, crm, op2]) => (op0 << 19) | (op1 << 16) | (crn << 12) | (crm << 8) | (op2 << 5),
);
const systemSpace: WordPattern = [0xffc00000, 0xd5000000];

export function matches(word: number, [mask, value]: WordPattern): boolean {
  return (word & mask) >>> 0 === value;
}

/**
 * A word of the encoding, or undefined if none was found. Successive values of `index` go through
 * every size; overlapping registers, register 31 and extreme immediates are common.
 */
export function randomWord(
  random: Random,
  encoding: EncodingSemantics,
  index: number,
): number | undefined {
  const [mask, value] = encoding.pattern;
  const [shouldMask, shouldValue] = encoding.shouldBe ?? [0, 0];
  const fit = (bits: number): number =>
    ((((bits & ~shouldMask) | shouldValue) & ~mask) | value) >>> 0;
  const freeSizeBits = sizeBits.filter((bit) => ((mask >>> bit) & 1) === 0);

  for (let attempt = 0; attempt < 200; attempt++) {
    let word = withOperands(random, fit(random.word()));
    if (attempt < 4) {
      freeSizeBits.forEach((bit, place) => (word = withField(word, bit, 1, index >> place)));
    }
    word = fit(word);
    if (matches(word, systemSpace) && !random.oneIn(4)) {
      const named = systemOperands.map((operand) => ((word & ~0x1fffe0) | operand) >>> 0);
      word = random.pick([word, ...named.filter((candidate) => fit(candidate) === candidate)]);
    }
    if (!encoding.excluded?.some((pattern) => matches(word, pattern))) return word;
  }
  return undefined;
}

function withOperands(random: Random, bits: number): number {
  let word = bits;
  if (random.oneIn(5)) {
    word = withField(word, random.pick([5, 10, 12, 16]), 2 + random.below(12), -random.below(2));
  }
  if (random.oneIn(6)) word = withField(word, random.pick(registerFields), 5, 31);
  if (random.oneIn(3)) {
    const sources = random.pick([[5], [5], [16], [16], [10], [5, 16]]);
    for (const low of sources) word = withField(word, low, 5, word);
  } else if (random.oneIn(10)) {
    word = withField(word, 16, 5, word >>> 5);
  }
  return word;
}

function withField(word: number, low: number, width: number, value: number): number {
  const mask = ((1 << width) - 1) << low;
  return (word & ~mask) | ((value << low) & mask);
}
