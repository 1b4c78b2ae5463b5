// Which pages lay claim to the same words.
import type { BitPattern, Page, WordSet } from "../read/model.js";

export function wordsOf(page: Page): WordSet[] {
  return page.classes.flatMap(({ encodings }) => encodings.flatMap(({ words }) => words));
}

/** The pages that have a word in any of these sets. */
export function pagesSharing(pages: Iterable<Page>, sets: readonly WordSet[]): Page[] {
  return [...pages].filter((page) =>
    wordsOf(page).some((own) => sets.some((other) => intersect(own, other))),
  );
}

function agree(a: BitPattern, b: BitPattern): boolean {
  return ((a.value ^ b.value) & a.mask & b.mask) === 0;
}

function intersect(a: WordSet, b: WordSet): boolean {
  if (!agree(a.fixed, b.fixed)) return false;
  const both = { mask: a.fixed.mask | b.fixed.mask, value: a.fixed.value | b.fixed.value };
  return hasWord(both, [...a.excluded, ...b.excluded]);
}

/** Whether some word matches `pattern` and none of `excluded`. */
function hasWord(pattern: BitPattern, excluded: readonly BitPattern[]): boolean {
  const relevant = excluded.filter((each) => agree(each, pattern));
  if (relevant.length === 0) return true;
  const undecided = relevant.map(({ mask }) => mask & ~pattern.mask);
  if (undecided.includes(0)) return false;
  const bit = undecided[0] & -undecided[0];
  const mask = pattern.mask | bit;
  return [0, bit].some((set) => hasWord({ mask, value: pattern.value | set }, relevant));
}
