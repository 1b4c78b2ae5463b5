// Arithmetic on equally long runs of int32 words, lowest first. Results wrap at that length.
import { add, shr, sub } from "../../ir/arithmetic.js";
import { and, or, xor } from "../../ir/bitwise.js";
import { all, any, compare } from "../../ir/logic.js";
import { int, ZERO, type Comparison, type Expr } from "../../ir/nodes.js";
import { mulHigh, mulLow, toWord, unsignedWord } from "../../ir/word-operations.js";

export type Words = readonly Expr[];
/** Gives a value a variable, so that it can be used again. */
export type Hold = (e: Expr, name: string) => Expr;

export const complement = (word: Expr): Expr => xor(word, int(-1));
const topBit = (word: Expr): Expr => shr(unsignedWord(word), int(31));

export function addWords(a: Words, b: Words, hold: Hold): Words {
  let carry: Expr = ZERO;
  return a.map((x, i) => {
    const sum = hold(toWord(add(add(x, b[i]), carry)), "sum");
    const cannotCarry = [x, b[i], carry].filter((each) => each !== ZERO).length < 2;
    carry = cannotCarry ? ZERO : topBit(or(and(x, b[i]), and(or(x, b[i]), complement(sum))));
    return sum;
  });
}

export function subtractWords(a: Words, b: Words, hold: Hold): Words {
  let borrow: Expr = ZERO;
  return a.map((x, i) => {
    const difference = hold(toWord(sub(sub(x, b[i]), borrow)), "difference");
    const cannotBorrow = b[i] === ZERO && borrow === ZERO;
    borrow = cannotBorrow
      ? ZERO
      : topBit(or(and(complement(x), b[i]), and(or(complement(x), b[i]), difference)));
    return difference;
  });
}

export function multiplyWords(a: Words, b: Words, hold: Hold): Words {
  let total: Words = a.map(() => ZERO);
  a.forEach((x, i) => {
    const row = (half: typeof mulLow, shift: number): Words =>
      a.map((_, k) => (k < shift ? ZERO : hold(half(x, b[k - shift]), "product")));
    total = addWords(addWords(total, row(mulLow, i), hold), row(mulHigh, i + 1), hold);
  });
  return total;
}

export function compareWords(op: Comparison, a: Words, b: Words, isSigned: boolean): Expr {
  const equal = a.map((x, i) => compare("eq", x, b[i]));
  if (op === "eq") return equal.reduce(all);
  if (op === "ne") return a.map((x, i) => compare("ne", x, b[i])).reduce(any);
  const strict = op === "lt" || op === "le" ? "lt" : "gt";
  const ordered = (test: Comparison, i: number): Expr =>
    isSigned && i === a.length - 1
      ? compare(test, a[i], b[i])
      : compare(test, unsignedWord(a[i]), unsignedWord(b[i]));
  return a.slice(1).reduce(
    (below, _, i) => {
      if (below.op === "const" && below.value) return ordered(strict === "lt" ? "le" : "ge", i + 1);
      return any(ordered(strict, i + 1), all(equal[i + 1], below));
    },
    ordered(op, 0),
  );
}
