// Where a token stands on the page.
import type { IToken } from "chevrotain";
import { endOf } from "../tokens.js";

const TAB_WIDTH = 4;

/** The indentation of the line that `token` begins, or undefined if `previous` is on that line. */
export function indentationOf(
  text: string,
  previous: IToken | undefined,
  token: IToken,
): number | undefined {
  const gapStart = previous ? endOf(previous) : 0;
  let lineStart = token.startOffset;
  while (lineStart > gapStart && !isLineBreak(text[lineStart - 1])) lineStart--;
  if (previous && lineStart === gapStart) return undefined;
  return widthAt(text, lineStart);
}

/** Whether one of the lines of `gap`, after its first, is a comment indented past `margin`. */
export function hasCommentInside(gap: string, margin: number): boolean {
  const lines = gap.split(/[\r\n]/).slice(1);
  return lines.some((line) => line.includes("/") && widthAt(line, 0) > margin);
}

function widthAt(text: string, lineStart: number): number {
  let width = 0;
  for (let i = lineStart; text[i] === " " || text[i] === "\t"; i++) {
    width += text[i] === " " ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return width;
}

function isLineBreak(character: string): boolean {
  return character === "\n" || character === "\r";
}
