// How each operation on wide integers is done on words.
import { add, div, min, mul, neg, shl, sub } from "../../ir/arithmetic.js";
import { and, expanded, load, or, replicate, signed, truncate, xor } from "../../ir/bitwise.js";
import { compare, select } from "../../ir/logic.js";
import { int, ONE, pureCall, smallValue, ZERO, type Expr, type Load } from "../../ir/nodes.js";
import { fitsUnsigned } from "../../ir/range.js";
import { toWord, WORD, WORD_SHAPE, wordCount } from "../../ir/word-operations.js";
import {
  addWords,
  complement,
  multiplyWords,
  subtractWords,
  type Hold,
  type Words,
} from "./arithmetic.js";
import { shiftedLeft, shiftedRight, times, wordIn, type Source } from "./shifts.js";

/** Wider numbers are left to bigints. */
export const MAX_WORDS = 12;
const MAX_PRODUCT_WORDS = 5;

export interface Expander {
  readonly hold: Hold;
  /** The lowest `count` words of a value. */
  words(e: Expr, count: number): Words;
  /** The same value, with wide parts done on words. */
  narrow(e: Expr): Expr;
}

/** Gives the lowest `count` words, or undefined if this case is left to bigints. */
type Expansion = (x: Expander, e: Expr, count: number) => Words | undefined;

/** The value's words, as far up as `needed` of them. */
function sourceOf(x: Expander, e: Expr, needed: number): Source | undefined {
  const own = wordCount(e.range);
  const count = Math.min(own, needed);
  return count > MAX_WORDS
    ? undefined
    : { words: x.words(e, count), isSigned: e.range.min < 0n && count === own };
}

/** A shift amount or width, capped where more would change no word. */
const capped = (x: Expander, amount: Expr, words: number): Expr =>
  x.hold(x.narrow(amount.range.max <= 63n ? amount : min(amount, int(32 * words))), "amount");

const binary =
  (combine: (a: Words, b: Words, hold: Hold) => Words): Expansion =>
  (x, { args: [a, b] }, count) =>
    combine(x.words(a, count), x.words(b, count), x.hold);

const bitwise = (op: (a: Expr, b: Expr) => Expr): Expansion =>
  binary((a, b) => a.map((word, i) => op(word, b[i])));

const through =
  (simpler: (e: Expr) => Expr): Expansion =>
  (x, e, count) =>
    x.words(simpler(e), count);

const shiftLeft: Expansion = (x, { args: [value, amount] }, count) => {
  const source =
    amount.range.min >= 0n &&
    sourceOf(x, value, Math.max(1, count - Number(amount.range.min >> 5n)));
  if (!source) return undefined;
  return shiftedLeft(source, capped(x, amount, count), count, x.hold);
};

const shiftRight: Expansion = (x, { args: [value, amount] }, count) => {
  const source =
    amount.range.min >= 0n && sourceOf(x, value, count + Number((amount.range.max + 31n) >> 5n));
  if (!source) return undefined;
  return shiftedRight(source, capped(x, amount, source.words.length), count, x.hold);
};

/** Clears the bits from `width` up. */
function masked(x: Expander, words: Words, width: Expr): Words {
  const bits = smallValue(width);
  if (bits !== undefined)
    return words.map((word, i) =>
      toWord(truncate(word, int(Math.max(0, Math.min(32, bits - 32 * i))))),
    );
  const above = shiftedLeft(
    { words: [int(-1)], isSigned: true },
    capped(x, width, words.length),
    words.length,
    x.hold,
  );
  return words.map((word, i) => and(word, complement(above[i])));
}

const slice: Expansion = (x, e, count) => {
  const [value, low, width] = e.args;
  if (low.range.min < 0n || width.range.min < 0n) return undefined;
  const words = low === ZERO ? x.words(value, count) : shiftRight(x, e, count);
  return words && masked(x, words, width);
};

const signExtend: Expansion = (x, { args: [value, width] }, count) => {
  const bits = smallValue(width);
  if (bits === undefined) {
    const sign = shl(ONE, sub(width, ONE));
    return width.range.min > 0n
      ? x.words(sub(xor(truncate(value, width), sign), sign), count)
      : undefined;
  }
  return x
    .words(value, count)
    .map((word, i) => (bits < 32 * (i + 1) ? signed(word, int(bits - 32 * i)) : word));
};

const choice: Expansion = (x, { args: [condition, a, b] }, count) => {
  const test = x.hold(x.narrow(condition), "test");
  const others = x.words(b, count);
  return x.words(a, count).map((word, i) => select(test, word, others[i]));
};

const repeat: Expansion = (x, { args: [value, width, total] }, count) => {
  const [bits, all] = [smallValue(width), smallValue(total)];
  if (!bits || !all || all % 32 !== 0 || all % bits !== 0 || (32 % bits !== 0 && bits % 32 !== 0))
    return undefined;
  const pattern = x.words(bits < 32 ? replicate(value, width, WORD) : value, Math.ceil(bits / 32));
  return times(count, (i) => pattern[i % pattern.length]);
};

const fromBank: Expansion = (x, e, count) => {
  const {
    bank,
    args: [start, width],
  } = e as Load;
  const bits = smallValue(width);
  if (bits === undefined) {
    // It may read past the value, but not past the register that holds it.
    const isScalar =
      width.range.max <= 128n &&
      bank.rowBits >= width.range.max &&
      2 ** start.range.zeros >= width.range.max;
    return isScalar
      ? masked(x, x.words(load(bank, start, int(32 * count)), count), width)
      : undefined;
  }
  const offset = x.narrow(start);
  return times(count, (i) =>
    toWord(load(bank, add(offset, int(32 * i)), int(Math.min(32, bits - 32 * i)))),
  );
};

const are64Bit = ({ args }: Expr): boolean => args.every(({ range }) => fitsUnsigned(range, 64n));

const divide: Expansion = (x, e, count) => {
  if (!are64Bit(e)) return undefined;
  const operands = e.args.flatMap((arg) => x.words(arg, 2));
  return times(count, (i) =>
    pureCall(
      i === 0 ? "quotientLow" : "quotientHigh",
      operands.map(() => WORD_SHAPE),
      operands,
      WORD_SHAPE,
    ),
  );
};

/** Shifts each part of a chain of concatenations once, to where it ends up. */
function placed(e: Expr, low: Expr): Expr {
  return e.op === "concat"
    ? or(placed(e.args[0], add(low, e.args[2])), placed(e.args[1], low))
    : shl(e, low);
}

export const EXPANSIONS: Partial<Record<Expr["op"], Expansion>> = {
  add: binary(addWords),
  sub: binary(subtractWords),
  neg: (x, { args: [a] }, count) => subtractWords(x.words(ZERO, count), x.words(a, count), x.hold),
  mul: (x, e, count) =>
    count > MAX_PRODUCT_WORDS ? undefined : binary(multiplyWords)(x, e, count),
  div: divide,
  mod: (x, e, count) =>
    are64Bit(e)
      ? x.words(sub(e.args[0], mul(div(e.args[0], e.args[1]), e.args[1])), count)
      : undefined,
  and: bitwise(and),
  or: bitwise(or),
  xor: bitwise(xor),
  shl: shiftLeft,
  shr: shiftRight,
  slice,
  signed: signExtend,
  concat: through((e) => placed(e, ZERO)),
  insert: through(expanded),
  replicate: repeat,
  select: choice,
  min: through(({ args: [a, b] }) => select(compare("lt", a, b), a, b)),
  max: through(({ args: [a, b] }) => select(compare("gt", a, b), a, b)),
  abs: through(({ args: [a] }) => select(compare("lt", a, ZERO), neg(a), a)),
  load: fromBank,
  join: (x, { args }, count) =>
    times(count, (i) => wordIn({ words: args.map((arg) => x.narrow(arg)), isSigned: true }, i)),
};
