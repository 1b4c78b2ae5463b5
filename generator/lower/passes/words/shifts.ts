// Picks 32 bits out of a run of words. Shifts and slices are made of this.
import { add, shl, shr, sub } from "../../ir/arithmetic.js";
import { or } from "../../ir/bitwise.js";
import { int, ONE, smallValue, ZERO, type Expr } from "../../ir/nodes.js";
import { toWord, unsignedWord, WORD, wordAt } from "../../ir/word-operations.js";
import type { Words } from "./arithmetic.js";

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

export const shiftedRight = (source: Source, amount: Expr, index: number): Expr =>
  windowAt(source, add(amount, int(32 * index)));

export function shiftedLeft(source: Source, amount: Expr, index: number): Expr {
  if (smallValue(amount) !== undefined || amount.range.max > 31n)
    return windowAt(source, sub(int(32 * index), amount));
  return or(
    up(wordIn(source, index), amount),
    down(down(wordIn(source, index - 1), ONE), sub(int(31), amount)),
  );
}
