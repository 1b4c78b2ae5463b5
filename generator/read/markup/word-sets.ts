// Set algebra on instruction words. A list of `WordSet`s is their union.
import type { BitPattern, WordSet } from "../model.js";

export const anyWord: WordSet = { fixed: { mask: 0, value: 0 }, excluded: [] };

/** `digits` (0, 1 and x) laid over the given bit positions, most significant first. */
export function patternOf(digits: string, positions: readonly number[]): BitPattern {
  let mask = 0;
  let value = 0;
  positions.forEach((position, i) => {
    if (digits[i] !== "x") mask |= 1 << position;
    if (digits[i] === "1") value |= 1 << position;
  });
  return { mask: mask >>> 0, value: value >>> 0 };
}

export function positionsOf(low: number, width: number): number[] {
  const positions: number[] = [];
  for (let position = low + width - 1; position >= low; position--) positions.push(position);
  return positions;
}

export function merge(a: BitPattern, b: BitPattern): BitPattern {
  return { mask: (a.mask | b.mask) >>> 0, value: (a.value | b.value) >>> 0 };
}

export function overlap(a: BitPattern, b: BitPattern): boolean {
  return ((a.value ^ b.value) & a.mask & b.mask) === 0;
}

export function intersect(left: readonly WordSet[], right: readonly WordSet[]): WordSet[] {
  return left.flatMap((a) =>
    right.flatMap((b) => {
      if (!overlap(a.fixed, b.fixed)) return [];
      const fixed = merge(a.fixed, b.fixed);
      const excluded = [...a.excluded, ...b.excluded].filter((each) => overlap(each, fixed));
      return excluded.some(({ mask }) => (mask & ~fixed.mask) === 0) ? [] : [{ fixed, excluded }];
    }),
  );
}

export function complement({ fixed, excluded }: WordSet): WordSet[] {
  return [
    { ...anyWord, excluded: [fixed] },
    ...excluded.map((pattern) => ({ fixed: merge(fixed, pattern), excluded: [] })),
  ];
}
