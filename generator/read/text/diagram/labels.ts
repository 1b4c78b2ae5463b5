// The second row of a diagram, which names fields whose place is taken by their fixed bits.
import { positionsOf } from "../../markup/word-sets.js";
import type { Field } from "../../model.js";
import { type Anchor, cellGeometry, type Geometry } from "./geometry.js";
import type { Box, Layout } from "./layout.js";
import type { Rows } from "./rows.js";
import { type NameToken, tokensOf } from "./tokens.js";
import { ANY_WIDTH } from "./widths.js";

/** A piece of a field: all of it, or the slice that starts at bit `offset` of it. */
export type Piece = Field & { readonly offset: number };

/** How many bits below its highest the name of a field stands. */
type Alignment = (width: number) => number;
const flushLeft: Alignment = () => 0;
const centred: Alignment[] = [(width) => (width - 1) >> 1, (width) => width >> 1];

/**
 * The names that can be placed with certainty. That takes a first row that lines up with the
 * ruler, and a second row that lines up with the first.
 */
export function placeLabels(
  rows: Rows,
  layout: Layout,
  widthsOf: (token: NameToken) => readonly number[] | undefined,
): Piece[] {
  const tokens = tokensOf(rows.labels).filter((token) => token.kind === "name");
  const geometry = layout.geometry ?? boxGeometry(rows.bits, rows.labels, layout.boxes);
  // A misread name casts doubt on its neighbours.
  const isLegible = tokens.length === tokensOf(rows.labels).length && tokens.length <= 32;
  if (!geometry?.isWhole(rows.labels, rows.bits) || !isLegible) return [];
  const anchors = geometry.anchors(rows.labels, tokens).filter((anchor) => anchor !== undefined);
  if (anchors.length < tokens.length) return [];
  if (anchors[0]?.low === 31 && !belongsAtEdge(tokens[0].name, rows)) return [];
  if (anchors.some(({ high }) => boxAt(layout.boxes, high)?.token.kind === "name")) return [];

  const alignments = alignmentsOf(rows, layout.boxes, geometry);
  return tokens.flatMap((token, i) => {
    const { high, low } = anchors[i];
    const box = boxAt(layout.boxes, high);
    if (box?.token.kind === "not") return [piece(token, box.high, box.width)];
    const fits = ({ low, width }: Piece): boolean =>
      positionsOf(low, width).every((bit) => isFixed(boxAt(layout.boxes, bit))) &&
      anchors.every((other, k) => k === i || other.low >= low + width || other.high < low);
    const places = labelWidths(token, widthsOf(token)).flatMap((width) => {
      if (high > low) return width === high - low + 1 ? [piece(token, high, width)] : [];
      const offsets = width === 1 ? [0] : new Set(alignments.map((align) => align(width)));
      return [...offsets].map((offset) => piece(token, high + offset, width));
    });
    const fitting = places.filter(fits);
    const isCertain =
      fitting.length === 1 && (alignments.length > 0 || widthsOf(token)?.length === 1);
    return isCertain ? fitting : [];
  });
}

/** Converters push a row's first name to the left edge, and editors trim the cells before it. */
function belongsAtEdge(name: string, { bits, labels }: Rows): boolean {
  const isUntrimmed = /^\s/.test(labels) || labels.split("\t").length >= bits.split("\t").length;
  return /^(sf|b5)$/.test(name) || (/^(op|op0|opc|size|sz|M)$/.test(name) && isUntrimmed);
}

/** The alignments that explain every name of the first row. Only Markdown centres by default. */
function alignmentsOf(rows: Rows, boxes: readonly Box[], geometry: Geometry): Alignment[] {
  const anchors = geometry.anchors(rows.bits, tokensOf(rows.bits));
  const explains = (align: Alignment): boolean =>
    boxes.every(({ high, width }, i) => {
      const anchor = anchors[i];
      return anchor && anchor.low <= high - align(width) && high - align(width) <= anchor.high;
    });
  if (explains(flushLeft) && !rows.isMarkdown) return [flushLeft];
  return [flushLeft, ...centred].filter(explains);
}

function boxAt(boxes: readonly Box[], bit: number): Box | undefined {
  return boxes.find(({ high, width }) => high >= bit && high - width < bit);
}

function isFixed(box: Box | undefined): boolean {
  return box?.token.kind === "bit" || box?.token.kind === "should-be";
}

/** Wherever A64 reads a fixed `op` of two bits, the page shows that width. */
function labelWidths({ name }: NameToken, known: readonly number[] = ANY_WIDTH): readonly number[] {
  return name === "op" ? known.slice(0, 1) : known;
}

export function piece({ name, offset }: NameToken, high: number, width: number): Piece {
  return { name, offset, low: high - width + 1, width };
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
