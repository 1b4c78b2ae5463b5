// References to bits of the word, as descriptions write them: `size`, `imm5<4:1>`, `T:'0':Zt`.
import { anyWord, intersect } from "../../read/markup/word-sets.js";
import type { Field, WordSet } from "../../read/model.js";

/** Most significant first. A number is a position in the word; a string is a literal bit. */
export type Bits = readonly (number | "0" | "1")[];

/** One instance, because it is thrown often and its stack is of no use. */
const notUnderstood = new Error("The page says something that no rule covers.");

export function giveUp(): never {
  throw notUnderstood;
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error === notUnderstood) return undefined;
    throw error;
  }
}

export function bitsOf(reference: string, fields: readonly Field[]): Bits {
  const parts = reference.replace(/[ "()]/g, "").split(/::?(?!\d+[>\]])/);
  const bits = parts.flatMap((part): Bits => {
    const literal = /^'?([01]+)'?$/.exec(part);
    if (literal) return [...literal[1]] as Bits;
    const [, name, top, bottom = top] =
      /^(\w+)(?:[<[](\d\d?)(?::(\d\d?))?[>\]])?$/.exec(part) ?? giveUp();
    const field = fields.find((each) => each.name === name);
    // Older pages write `tsz` for `tszh:tszl`.
    if (!field && top === undefined && fields.some((each) => each.name === `${name}h`)) {
      return bitsOf(`${name}h:${name}l`, fields);
    }
    if (!field) giveUp();
    const [high, low] = top === undefined ? [field.width - 1, 0] : [Number(top), Number(bottom)];
    if (high >= field.width || low > high) giveUp();
    return Array.from({ length: high - low + 1 }, (_, i) => field.low + high - i);
  });
  return bits.length <= 30 ? bits : giveUp();
}

/** TypeScript for the bits as an unsigned number. */
export function unsigned(bits: Bits): string {
  const terms: string[] = [];
  let constant = 0;
  let slices: number[] = [];
  bits.forEach((bit, i) => {
    const below = bits.length - 1 - i;
    if (typeof bit === "string") return void (constant += Number(bit) << below);
    if (slices.at(-1) === bit + 1) slices[slices.length - 1] = bit;
    else slices.push(bit, bit);
    if (typeof bits[i + 1] === "number") return;
    terms.push(linear(`wordBits(word, ${slices.join(", ")})`, 2 ** below, 0));
    slices = [];
  });
  if (terms.length === 0) return String(constant);
  return linear(terms.length === 1 ? terms[0] : `(${terms.join(" + ")})`, 1, constant);
}

/** TypeScript for `code * scale + offset`. Like all code here, it is safe as an operand. */
export function linear(code: string, scale: number, offset: number): string {
  if (scale === 1 && offset === 0) return code;
  const product = Math.abs(scale) === 1 ? code : `${code} * ${Math.abs(scale)}`;
  if (scale < 0) return `(${offset} - ${product})`;
  return offset === 0
    ? `(${product})`
    : `(${product} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)})`;
}

/** Every value of a few bits, in rising order. */
export function valuesOf(bits: Bits): number[] {
  if (bits.length > 8) giveUp();
  return bits.reduce<number[]>(
    (values, bit) =>
      values.flatMap((value) =>
        typeof bit === "string" ? [2 * value + Number(bit)] : [2 * value, 2 * value + 1],
      ),
    [0],
  );
}

/** The words whose bits match the digits 0, 1 and x. */
export function wordsWith(bits: Bits, digits: string): WordSet[] {
  if (digits.length !== bits.length) giveUp();
  return bits.reduce<WordSet[]>(
    (sets, bit, i) => {
      if (digits[i] === "x") return sets;
      if (typeof bit === "string") return bit === digits[i] ? sets : [];
      const mask = 2 ** bit;
      return intersect(sets, [{ fixed: { mask, value: mask * Number(digits[i]) }, excluded: [] }]);
    },
    [anyWord],
  );
}
