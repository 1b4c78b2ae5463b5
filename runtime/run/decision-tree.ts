import type { EncodingSemantics, PageSemantics } from "../semantics.js";

export interface Candidate {
  readonly page: PageSemantics;
  readonly encoding: EncodingSemantics;
}

const LEAF_SIZE = 4;
const MAX_FIELD_WIDTH = 6;

function countOnes(bits: number): number {
  let count = 0;
  for (let rest = bits | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** More fixed bits come first. Between equals, a `!=` constraint makes the narrower set. */
function specificity({ encoding }: Candidate): number {
  return countOnes(encoding.pattern[0]) * 2 + (encoding.excluded?.length ? 1 : 0);
}

function matches({ pattern, excluded }: EncodingSemantics, word: number): boolean {
  return (
    (word & pattern[0]) >>> 0 === pattern[1] &&
    !excluded?.some(([mask, value]) => (word & mask) >>> 0 === value)
  );
}

/** A node switches on one field of the word. A child is built when a word first reaches it. */
class Node {
  private readonly shift: number = 0;
  /** Zero for a leaf. */
  private readonly field: number = 0;
  private readonly children: (Node | undefined)[] = [];

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly tested: number,
  ) {
    if (candidates.length <= LEAF_SIZE) return;
    // A bit is worth as many candidates as it is sure to rule out.
    const worth = Array.from({ length: 32 }, (_, bit) => {
      if ((tested >>> bit) & 1) return 0;
      const fixedAs = [0, 0];
      for (const { encoding } of candidates) {
        fixedAs[(encoding.pattern[1] >>> bit) & 1] += (encoding.pattern[0] >>> bit) & 1;
      }
      return Math.min(fixedAs[0], fixedAs[1]);
    });
    let best = 0;
    for (let low = 0; low < 32; low++) {
      let total = 0;
      for (let width = 1; width <= MAX_FIELD_WIDTH && worth[low + width - 1] > 0; width++) {
        total += worth[low + width - 1];
        if (total > best) [best, this.shift, this.field] = [total, low, (1 << width) - 1];
      }
    }
  }

  matching(word: number): Candidate[] {
    if (this.field === 0) return this.candidates.filter(({ encoding }) => matches(encoding, word));
    const bits = this.field << this.shift;
    const child = (this.children[(word >>> this.shift) & this.field] ??= new Node(
      this.candidates.filter(({ encoding: { pattern } }) => {
        return ((word ^ pattern[1]) & pattern[0] & bits) === 0;
      }),
      this.tested | bits,
    ));
    return child.matching(word);
  }
}

/** Gives the encodings that match a word, the most specific first. */
export function decisionTree(pages: readonly PageSemantics[]): (word: number) => Candidate[] {
  let root: Node | undefined;
  return (word) => {
    root ??= new Node(
      pages.flatMap((page) => page.encodings.map((encoding) => ({ page, encoding }))),
      0,
    );
    return root.matching(word).sort((a, b) => specificity(b) - specificity(a));
  };
}
