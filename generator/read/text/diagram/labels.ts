// The second row of a diagram, which names fields whose place is taken by their fixed bits.
import type { Field } from "../../model.js";
import { type Anchor, cellGeometry, type Geometry } from "./geometry.js";
import type { Box, Layout } from "./layout.js";
import { type NameToken, tokensOf } from "./tokens.js";

/** A piece of a field: all of it, or the slice that starts at bit `offset` of it. */
export type Piece = Field & { readonly offset: number };

/** Converters push a row's first name to the left edge, where A64 has only these. */
const namesOfBit31 = /^(sf|op|op0|opc|size|sz|b5|M)$/;

/**
 * The names that can be placed with certainty. That takes a first row that lines up with the
 * ruler, and a second row that lines up with the first.
 */
export function placeLabels(
  firstRow: string,
  row: string,
  layout: Layout,
  widthsOf: (token: NameToken) => readonly number[] | undefined,
): Piece[] {
  const tokens = tokensOf(row);
  const geometry = layout.geometry ?? boxGeometry(firstRow, row, layout.boxes);
  if (!geometry?.isWhole(row, firstRow) || tokens.length > 32) return [];
  const anchors = geometry.anchors(row, tokens);
  const pieces: Piece[] = [];
  let free = 31;
  for (const [i, token] of tokens.entries()) {
    const anchor = anchors[i];
    if (token.kind !== "name") continue;
    if (!anchor) return [];
    const high = Math.min(anchor.high, free);
    const box = layout.boxes.find((each) => each.high >= high && each.high - each.width < high);
    if (box?.token.kind === "not") {
      pieces.push(piece(token, box.high, box.width));
      free = box.high - box.width;
      continue;
    }
    const run = fixedRun(layout.boxes, high);
    const next = anchors.slice(i + 1).find((each) => each && each.high < anchor.low);
    const room = Math.min(run, high - (next?.high ?? -1));
    const widths = (widthsOf(token) ?? (room === 1 ? [1] : [])).filter((each) => each <= room);
    if (run === 0 || (high === 31 && !namesOfBit31.test(token.name))) return [];
    const alone = anchors.filter((each) => each === anchor).length === 1;
    const isPlaced = anchor.high === anchor.low ? layout.flushLeft || widths[0] === 1 : false;
    const fillsCell = alone && widths.includes(anchor.high - anchor.low + 1);
    const width = isPlaced ? widths[0] : anchor.high - anchor.low + 1;
    if (isPlaced ? widths.length !== 1 : !(fillsCell && width > 1)) continue;
    pieces.push(piece(token, high, width));
    free = high - width;
  }
  return pieces;
}

export function piece({ name, offset }: NameToken, high: number, width: number): Piece {
  return { name, offset, low: high - width + 1, width };
}

/** How many fixed bits follow each other from `high` down. */
function fixedRun(boxes: readonly Box[], high: number): number {
  const isFixed = (bit: number): boolean =>
    boxes.some(({ token, high }) => high === bit && /bit|should-be/.test(token.kind));
  let run = 0;
  while (isFixed(high - run)) run++;
  return run;
}

/** Both rows may have one cell for each box of the diagram, whatever its width. */
function boxGeometry(firstRow: string, row: string, boxes: readonly Box[]): Geometry | undefined {
  const cells = firstRow.split("\t");
  if (cells.length !== row.split("\t").length || cells.some((cell) => cell.trim() === "")) {
    return undefined;
  }
  let next = 0;
  const spans = cells.map((cell): Anchor => {
    const own = boxes.slice(next, (next += tokensOf(cell).length));
    const last = own[own.length - 1];
    return last ? { high: own[0].high, low: last.high - last.width + 1 } : { high: -1, low: -1 };
  });
  return cellGeometry(spans, "\t");
}

/** Joins the slices of each name. A name whose slices are no run of bits is left out. */
export function fieldsOf(pieces: readonly Piece[]): Field[] {
  const names = [...new Set(pieces.map(({ name }) => name))];
  const fields = names.flatMap((name) => {
    const own = pieces.filter((each) => each.name === name);
    const low = own[0].low - own[0].offset;
    const width = Math.max(...own.map((each) => each.offset + each.width));
    const isRun = low >= 0 && own.every((each) => each.low - each.offset === low);
    return isRun ? [{ name, low, width }] : [];
  });
  return fields.sort((a, b) => b.low + b.width - (a.low + a.width));
}
