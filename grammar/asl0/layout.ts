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
  let width = 0;
  for (let i = lineStart; text[i] === " " || text[i] === "\t"; i++) {
    width += text[i] === " " ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return width;
}

/** Whether a comment stands between two offsets that have no token between them. */
export function hasComment(text: string, start: number, end: number): boolean {
  return text.slice(start, end).includes("/");
}

function isLineBreak(character: string): boolean {
  return character === "\n" || character === "\r";
}
