// Constructors for the operations from which wide arithmetic is built. A word is an int32.
import { multiplyHigh } from "../../../runtime/words.js";
import { log2, shl, shr } from "./arithmetic.js";
import { signed, truncate } from "./bitwise.js";
import {
  int,
  integerNode,
  integerShape,
  intValue,
  ONE,
  smallValue,
  ZERO,
  type Expr,
} from "./nodes.js";
import {
  contains,
  INT32,
  isBounded,
  magnitudeBits,
  product,
  signedRange,
  UINT32,
  unsignedRange,
  type Range,
} from "./range.js";

export const WORD = int(32);
export const WORD_SHAPE = integerShape(INT32);
export const toWord = (e: Expr): Expr => signed(e, WORD);
export const unsignedWord = (e: Expr): Expr => truncate(e, WORD);

export function mulLow(a: Expr, b: Expr): Expr {
  const [x, y] = [smallValue(a), smallValue(b)];
  if (x !== undefined) return y === undefined ? mulLow(b, a) : int(Math.imul(x, y));
  const shift = log2(b);
  if (shift !== undefined) return toWord(shl(a, int(shift)));
  const range = product(a.range, b.range);
  return integerNode("mulLow", [a, b], contains(INT32, range) ? range : INT32);
}

export function mulHigh(a: Expr, b: Expr): Expr {
  const [x, y] = [smallValue(a), smallValue(b)];
  if (x !== undefined) return y === undefined ? mulHigh(b, a) : int(multiplyHigh(x, y));
  if (b === ONE || contains(UINT32, product(unsignedWord(a).range, unsignedWord(b).range)))
    return ZERO;
  const shift = log2(b);
  return shift === undefined
    ? integerNode("mulHigh", [a, b], INT32)
    : shr(unsignedWord(a), int(32 - shift));
}

export const wordAt = (position: Expr, words: readonly Expr[]): Expr =>
  integerNode("wordAt", [position, ...words], INT32);

export function join(words: readonly Expr[]): Expr {
  const values = words.map(intValue);
  if (values.every((value) => value !== undefined)) {
    return int(values.reduceRight((high, low) => (high << 32n) | BigInt.asUintN(32, low)));
  }
  const bits = BigInt(32 * words.length);
  return integerNode(
    "join",
    words,
    words.at(-1) === ZERO ? unsignedRange(bits - 32n) : signedRange(bits),
  );
}

/** How many words hold every value of the range. Above them come zeros, or copies of the sign. */
export function wordCount(range: Range): number {
  return isBounded(range)
    ? Math.max(1, Math.ceil((magnitudeBits(range) + (range.min < 0n ? 1 : 0)) / 32))
    : Infinity;
}

export const wordOf = (e: Expr, index: number): Expr => toWord(shr(e, int(32 * index)));

/** The words in which the runtime takes 64 bits. */
export const wordsOf = (whole: Expr): Expr[] => [whole, shr(whole, WORD)].map(toWord);

export const wordName = (name: string, index: number, count: number): string =>
  count === 2 ? name + ["Low", "High"][index] : `${name}Word${index}`;

export const carry = (...args: Expr[]): Expr => integerNode("carry", args, unsignedRange(1n));
export const borrow = (...args: Expr[]): Expr => integerNode("borrow", args, unsignedRange(1n));
