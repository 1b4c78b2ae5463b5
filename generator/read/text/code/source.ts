// A block of pseudocode, with the lines of the file that it came from.
import { placeOf } from "../../../diagnostics/diagnostic.js";
import type { CodeBlock } from "../../model.js";
import type { Line } from "../lines.js";
import type { Fault } from "../report.js";

export interface Code {
  readonly block: CodeBlock;
  readonly lines: readonly Line[];
}

/** A line of a block that holds more than a comment. */
export interface CodeLine {
  /** The offset of `text` in the block. */
  readonly start: number;
  readonly indentation: string;
  /** Trimmed, without its comment, and with the inside of strings blanked out. */
  readonly text: string;
}

/** The text with its comments and the inside of its strings turned to spaces. */
export function bareText(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"/g, (found) =>
    found.startsWith('"') ? `"${" ".repeat(found.length - 2)}"` : found.replace(/./g, " "),
  );
}

export function codeLines({ text }: CodeBlock): CodeLine[] {
  let next = 0;
  return bareText(text)
    .split("\n")
    .flatMap((line) => {
      const start = next;
      next += line.length + 1;
      const indentation = line.slice(0, line.length - line.trimStart().length);
      const code = line.trim();
      return code === "" ? [] : [{ start: start + indentation.length, indentation, text: code }];
    });
}

/** Where `[start, end)` of the block stands in the file. */
export function locate(code: Code, start: number, end: number): Pick<Fault, "line" | "at"> {
  const { line: number, column } = placeOf(code.block, start);
  const line = code.lines.find((each) => each.number === number) ?? code.lines[0];
  const first = Math.min(column, line.raw.length);
  return { line, at: { column: first, length: Math.max(1, end - start) } };
}

/** An erratum for the end of a line, from `start` on. */
export function erratumFor(
  { block: { text } }: Code,
  start: number,
  hint: string,
): Fault["erratum"] {
  const newline = text.indexOf("\n", start);
  const match = text.slice(start, newline < 0 ? undefined : newline).trim();
  return { part: "code", match: `${match}\n`, hint };
}
