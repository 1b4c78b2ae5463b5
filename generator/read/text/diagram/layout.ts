// Shares the 32 bits among the tokens of a diagram's first row.
import type { Anchor, Geometry } from "./geometry.js";
import { hasUsualPlace, isInUsualPlace } from "./places.js";
import type { Token } from "./tokens.js";

export interface Box {
  readonly token: Token;
  readonly high: number;
  readonly width: number;
}

export interface Layout {
  readonly boxes: readonly Box[];
  /** Set if every token stands under its own bits. */
  readonly geometry?: Geometry;
}

/** The widths that a token may have. */
export type Choices = (token: Token) => readonly number[];

type Fits = (index: number, high: number, width: number) => boolean;

/** Up to two layouts, from the strictest reading of the row's geometry that allows any. */
export function layoutsOf(
  row: string,
  tokens: readonly Token[],
  choices: Choices,
  geometries: readonly Geometry[],
): Layout[] {
  const widths = tokens.map(choices);
  const isUsual: Fits = (i, high, width) => {
    const { text: name } = tokens[i];
    const isOpen = widths[i].length > 1 && hasUsualPlace(name);
    return !isOpen || isInUsualPlace({ name, low: high - width + 1, width });
  };
  const layouts = (fits: Fits): Box[][] => {
    const all = solve(tokens, widths, fits);
    if (all.length < 2) return all;
    const usual = solve(tokens, widths, (...box) => fits(...box) && isUsual(...box));
    return usual.length === 1 ? usual : all;
  };
  for (const flushLeft of [true, false]) {
    for (const geometry of geometries) {
      const anchors = geometry.anchors(row, tokens);
      const fits: Fits = (i, high, width) => covers(anchors[i], high, flushLeft ? 1 : width);
      const found = layouts(fits);
      if (found.length > 0) return found.map((boxes) => ({ boxes, geometry }));
    }
  }
  return layouts(() => true).map((boxes) => ({ boxes }));
}

export function isFixed(box: Box | undefined): boolean {
  return box?.token.kind === "bit" || box?.token.kind === "should-be";
}

function covers(anchor: Anchor | undefined, high: number, width: number): boolean {
  return anchor !== undefined && anchor.low <= high && anchor.high > high - width;
}

function solve(
  tokens: readonly Token[],
  widths: readonly (readonly number[])[],
  fits: Fits,
): Box[][] {
  // Two ways to use up so many bits are enough to tell whether there is only one.
  let partial = new Map<number, Box[][]>([[0, [[]]]]);
  tokens.forEach((token, i) => {
    const next = new Map<number, Box[][]>();
    for (const [used, ways] of partial) {
      for (const width of widths[i]) {
        if (used + width > 32 || !fits(i, 31 - used, width)) continue;
        const known = next.get(used + width) ?? [];
        const added = ways.slice(0, 2 - known.length);
        const box = { token, high: 31 - used, width };
        next.set(used + width, [...known, ...added.map((way) => [...way, box])]);
      }
    }
    partial = next;
  });
  return partial.get(32) ?? [];
}
