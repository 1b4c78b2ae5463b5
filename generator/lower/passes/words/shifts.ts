// Picks 32 bits out of a run of words. Shifts and slices are made of this.
import { add, shl, shr, sub } from "../../ir/arithmetic.js";
import { or, truncate } from "../../ir/bitwise.js";
import { compare, select } from "../../ir/logic.js";
import { int, ONE, ZERO, type Expr } from "../../ir/nodes.js";
import { toWord, unsignedWord, WORD, wordAt } from "../../ir/word-operations.js";
import { type Hold, type Words } from "./arithmetic.js";

/** A number as words. Below them come zeros, and above them its sign if it is signed. */
export interface Source {
  readonly words: Words;
  readonly isSigned: boolean;
}

export function wordIn({ words, isSigned }: Source, index: number): Expr {
  if (index >= words.length && isSigned) return shr(words[words.length - 1], int(31));
  return words[index] ?? ZERO;
}

const down = (word: Expr, amount: Expr): Expr => toWord(shr(unsignedWord(word), amount));
const up = (word: Expr, amount: Expr): Expr => toWord(shl(word, amount));

/** For a position that is known to lie in the word `index`, `shift` bits up. */
function funnel(source: Source, index: number, shift: Expr): Expr {
  const [low, high] = [wordIn(source, index), wordIn(source, index + 1)];
  if (shift === ZERO) return low;
  if (source.isSigned && index >= source.words.length - 1) return shr(low, shift);
  // JavaScript cannot shift by 32.
  return or(
    down(low, shift),
    shift.range.min > 0n ? up(high, sub(WORD, shift)) : up(up(high, ONE), sub(int(31), shift)),
  );
}

/** The 32 bits from `position` up, which may be negative. */
function windowAt(source: Source, position: Expr): Expr {
  const { words, isSigned } = source;
  const [first, last] = [Number(position.range.min >> 5n), Number(position.range.max >> 5n)];
  if (first === last) return funnel(source, first, sub(position, int(32 * first)));
  let window: Expr = ZERO;
  // The runtime takes three words as a signed number, and so two as an unsigned one.
  for (let i = 0; i < words.length; i += 2) {
    const isTop = isSigned && words.length - i <= 3;
    const chunk = [words[i], wordIn(source, i + 1), isTop ? wordIn(source, i + 2) : ZERO];
    const isInReach = last >= i - 1 && (isTop || first <= i + 1);
    if (isInReach && chunk.some((word) => word !== ZERO))
      window = or(window, wordAt(sub(position, int(32 * i)), chunk));
    if (isTop) break;
  }
  return window;
}

export const times = (count: number, word: (index: number) => Expr): Words =>
  Array.from({ length: count }, (_, i) => word(i));

/** A shift by 0 to 63, as a move by a whole word or none and then a shift by 0 to 31. */
function inTwoSteps(
  source: Source,
  amount: Expr,
  direction: 1 | -1,
  count: number,
  hold: Hold,
): [Source, Expr] {
  if (amount.range.max <= 31n) return [source, amount];
  const isFar = hold(compare("ge", amount, WORD), "isFar");
  const length = direction > 0 ? Math.min(source.words.length, count + 1) : count;
  const words = times(length, (i) =>
    hold(select(isFar, wordIn(source, i + direction), wordIn(source, i)), "moved"),
  );
  return [
    { words, isSigned: source.isSigned && length === source.words.length && direction > 0 },
    hold(truncate(amount, int(5)), "amount"),
  ];
}

const isShort = (amount: Expr): boolean => amount.op !== "const" && amount.range.max <= 63n;

export function shiftedRight(source: Source, amount: Expr, count: number, hold: Hold): Words {
  if (!isShort(amount)) return times(count, (i) => windowAt(source, add(amount, int(32 * i))));
  const [moved, rest] = inTwoSteps(source, amount, 1, count, hold);
  return times(count, (i) => funnel(moved, i, rest));
}

export function shiftedLeft(source: Source, amount: Expr, count: number, hold: Hold): Words {
  if (!isShort(amount)) return times(count, (i) => windowAt(source, sub(int(32 * i), amount)));
  const [moved, rest] = inTwoSteps(source, amount, -1, count, hold);
  return times(count, (i) =>
    or(up(wordIn(moved, i), rest), down(down(wordIn(moved, i - 1), ONE), sub(int(31), rest))),
  );
}
