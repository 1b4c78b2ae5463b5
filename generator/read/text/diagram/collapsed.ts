// An HTML table read without its `colspan`. The second row then has one cell for each box of the
// drawing, and the first row does not show where a run of fixed bits is cut into boxes.
import { type Box, isFixed } from "./layout.js";
import { type NameToken, tokensOf } from "./tokens.js";

type Place = Pick<Box, "high" | "width">;

/** Whether a row has one cell for each bit or field, and no empty cell between them. */
export function isCollapsed(row: string): boolean {
  return row
    .trimEnd()
    .split("\t")
    .every((cell) => tokensOf(cell).length === 1);
}

/** For each name of the second row, every place that some way of cutting the boxes gives it. */
export function collapsedPlaces(
  row: string,
  boxes: readonly Box[],
  widthsOf: (token: NameToken) => readonly number[],
): Place[][] {
  const cells = row.split("\t").map(tokensOf);
  const last = cells.findLastIndex((cell) => cell.length > 0);
  if (last >= 32 || cells.some((cell) => cell.length > 1)) return [];
  // The length of a row that was trimmed, or filled up to the ruler, says nothing.
  const isOpen = last === cells.length - 1 || cells.length >= 32;

  /** How many boxes, from `box` on, a cell may cover. */
  const spans = (box: number, cell: number): number[] => {
    const [label] = cells[cell];
    if (!isFixed(boxes[box])) return (boxes[box].token.kind === "not") === !!label ? [1] : [];
    const end = boxes.findIndex((each, i) => i > box && !isFixed(each));
    const run = boxes.slice(box, end < 0 ? undefined : end).map((_, i) => i + 1);
    return label?.kind === "name" ? run.filter((span) => widthsOf(label).includes(span)) : run;
  };

  const places = cells.map((): Place[] => []);
  const outcomes = new Map<number, boolean>();
  const completes = (box: number, cell: number): boolean => {
    if (isOpen && cell > last) return boxes.slice(box).every(({ token }) => token.kind !== "not");
    if (box === boxes.length || cell === cells.length) {
      return box === boxes.length && cell === cells.length;
    }
    const key = box * 32 + cell;
    if (!outcomes.has(key)) {
      const fitting = spans(box, cell).filter((span) => completes(box + span, cell + 1));
      const { high, width } = boxes[box];
      places[cell].push(...fitting.map((span) => ({ high, width: span * width })));
      outcomes.set(key, fitting.length > 0);
    }
    return outcomes.get(key) === true;
  };
  completes(0, 0);
  return places.filter((_, cell) => cells[cell].length > 0);
}
