// The second row of a diagram, which names fields whose place is taken by their fixed bits.
import { positionsOf } from "../../markup/word-sets.js";
import type { Field } from "../../model.js";
import { collapsedPlaces, isCollapsed } from "./collapsed.js";
import { type Anchor, cellGeometry, type Geometry } from "./geometry.js";
import { type Box, isFixed, type Layout } from "./layout.js";
import { isInUsualPlace } from "./places.js";
import type { Rows } from "./rows.js";
import { type NameToken, tokensOf } from "./tokens.js";
import { ANY_WIDTH } from "./widths.js";

/** A piece of a field: all of it, or the slice that starts at bit `offset` of it. */
export type Piece = Field & { readonly offset: number };

/** How many bits below its highest the name of a field stands. */
type Alignment = (width: number) => number;
const flushLeft: Alignment = () => 0;
const centred: Alignment[] = [(width) => (width - 1) >> 1, (width) => width >> 1];

/** A name of the second row, in its place. */
export interface Label extends Piece {
  /** Whether it would mean the same, or not be placed at all, had its row lost cells. */
  readonly isChecked: boolean;
}

type WidthsOf = (token: NameToken) => readonly number[] | undefined;

/** The names that the layout leaves one place, or a choice that includes their usual place. */
export function placeLabels(rows: Rows, layout: Layout, widthsOf: WidthsOf): Label[] {
  const { boxes } = layout;
  const tokens = tokensOf(rows.labels).filter((token) => token.kind === "name");
  // A misread name casts doubt on its neighbours.
  if (tokens.length !== tokensOf(rows.labels).length || tokens.length > 32) return [];

  const geometry = layout.geometry ?? boxGeometry(rows.bits, rows.labels, boxes);
  const inLine = geometry ? placesInLine(rows, tokens, boxes, geometry, widthsOf) : [];
  const collapsed = isCollapsed(rows.bits)
    ? collapsedPlaces(rows.labels, boxes, (token) => labelWidths(token, widthsOf(token))).map(
        (places, i) => places.map(({ high, width }) => piece(tokens[i], high, width)),
      )
    : [];
  const isNamed = ({ high }: Box): boolean => inLine.flat().some((each) => highOf(each) === high);
  const isOutOfLine =
    inLine.length === 0 ||
    boxes.some((box) => box.token.kind === "not" && !isNamed(box)) ||
    collapsed.some((places, i) => places.some(isInUsualPlace) && !inLine[i].some(isInUsualPlace));
  const useCollapsed = isOutOfLine && collapsed.some((places) => places.length > 0);
  const choices = useCollapsed ? collapsed : inLine;
  const isAtEdge = choices[0]?.length > 0 && choices[0].every((each) => highOf(each) === 31);
  if (isAtEdge && !belongsAtEdge(tokens[0].name, rows, boxes)) return [];

  const cells = rows.labels.split("\t").length;
  const isFull = !layout.geometry || cells === 1 || cells >= rows.ruler.split("\t").length;
  return choices.flatMap((places, i) => {
    const [place, rival] = places.length > 1 ? places.filter(isInUsualPlace) : places;
    if (!place || rival) return [];
    const isSettled = isInUsualPlace(place) || boxAt(boxes, place.low)?.token.kind === "not";
    const hasRival = collapsed[i]?.some(({ low }) => low !== place.low) ?? false;
    const isCounted = !useCollapsed && (isFull || isAlikeBelow(place, boxes));
    return [{ ...place, isChecked: isSettled || (isCounted && !hasRival) }];
  });
}

/** The places of each name, if the second row lines up with the first. */
function placesInLine(
  rows: Rows,
  tokens: readonly NameToken[],
  boxes: readonly Box[],
  geometry: Geometry,
  widthsOf: WidthsOf,
): Piece[][] {
  if (!geometry.isWhole(rows.labels, rows.bits)) return [];
  const anchors = geometry.anchors(rows.labels, tokens).filter((anchor) => anchor !== undefined);
  if (anchors.length < tokens.length) return [];
  if (anchors[0]?.low === 31 && !belongsAtEdge(tokens[0].name, rows, boxes)) return [];
  if (anchors.some(({ high }) => boxAt(boxes, high)?.token.kind === "name")) return [];

  const alignments = alignmentsOf(rows, boxes, geometry);
  return tokens.map((token, i) => {
    const { high, low } = anchors[i];
    const box = boxAt(boxes, high);
    if (box?.token.kind === "not") return [piece(token, box.high, box.width)];
    if (alignments.length === 0 && widthsOf(token)?.length !== 1) return [];
    const fits = ({ low, width }: Piece): boolean =>
      positionsOf(low, width).every((bit) => isFixed(boxAt(boxes, bit))) &&
      anchors.every((other, k) => k === i || other.low >= low + width || other.high < low);
    const places = labelWidths(token, widthsOf(token)).flatMap((width) => {
      if (high > low) return width === high - low + 1 ? [piece(token, high, width)] : [];
      const offsets = width === 1 ? [0] : new Set(alignments.map((align) => align(width)));
      return [...offsets].map((offset) => piece(token, high + offset, width));
    });
    return places.filter(fits);
  });
}

function highOf({ low, width }: Field): number {
  return low + width - 1;
}

/** Lost cells move a name to the left. That is harmless if its run of fixed bits goes on alike. */
function isAlikeBelow(field: Field, boxes: readonly Box[]): boolean {
  const below = boxes.filter(({ high }) => high <= highOf(field));
  const end = below.findIndex((box) => !isFixed(box));
  const run = below.slice(0, end < 0 ? undefined : end).map(({ token }) => token.text);
  return run.length === field.width || run.every((bit) => bit === run[0] && bit !== "x");
}

/** Converters push a row's first name to the left edge, and editors trim the cells before it. */
function belongsAtEdge(name: string, { bits, labels }: Rows, boxes: readonly Box[]): boolean {
  const isUntrimmed = /^\s/.test(labels) || labels.split("\t").length >= bits.split("\t").length;
  const isLoadOrStore =
    boxAt(boxes, 27)?.token.text === "1" && boxAt(boxes, 25)?.token.text === "0";
  return (
    /^(sf|b5)$/.test(name) ||
    (/^(op|op0|opc|size|sz|M)$/.test(name) && isUntrimmed) ||
    (/^(opc|size)$/.test(name) && isLoadOrStore)
  );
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
