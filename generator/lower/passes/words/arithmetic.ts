// Arithmetic on equally long runs of int32 words, lowest first. Results wrap at that length.
import { add, sub } from "../../ir/arithmetic.js";
import { xor } from "../../ir/bitwise.js";
import { all, any, compare } from "../../ir/logic.js";
import { int, TRUE, ZERO, type Comparison, type Expr } from "../../ir/nodes.js";
import { borrow, carry, mulHigh, mulLow, toWord, unsignedWord } from "../../ir/word-operations.js";

export type Words = readonly Expr[];
/** Gives a value a variable, so that it can be used again. */
export type Hold = (e: Expr, name: string) => Expr;

export const complement = (word: Expr): Expr => xor(word, int(-1));

export function addWords(a: Words, b: Words, hold: Hold): Words {
  let carried: Expr = ZERO;
  return a.map((x, i) => {
    const sum = hold(toWord(add(add(x, b[i]), carried)), "sum");
    const cannotCarry = [x, b[i], carried].filter((each) => each !== ZERO).length < 2;
    carried = cannotCarry ? ZERO : carry(x, b[i], sum);
    return sum;
  });
}

export function subtractWords(a: Words, b: Words, hold: Hold): Words {
  let borrowed: Expr = ZERO;
  return a.map((x, i) => {
    const difference = hold(toWord(sub(sub(x, b[i]), borrowed)), "difference");
    borrowed = b[i] === ZERO && borrowed === ZERO ? ZERO : borrow(x, b[i], difference);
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
      if (below === TRUE) return ordered(strict === "lt" ? "le" : "ge", i + 1);
      return any(ordered(strict, i + 1), all(equal[i + 1], below));
    },
    ordered(op, 0),
  );
}
