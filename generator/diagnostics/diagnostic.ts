import type { Span } from "../../grammar/span.js";
import type { CodeBlock, Place } from "../read/model.js";
import type { DiagnosticCode } from "./catalogue.js";

/** One problem with the user's input. It is plain data, and what `--json` prints. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: DiagnosticCode;
  readonly message: string;
  /** What to do about it, where that is more specific than the catalogue's advice. */
  readonly help?: string;
  readonly place?: Place;
  /** The line to show, with the part to underline. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly length: number };
  /** The title of the page that it belongs to. */
  readonly page?: string;
  /** An erratum to fill in, as text to paste into an errata file. */
  readonly erratum?: string;
}

/** Stops the work in hand because of the user's input. Any other exception is our own bug. */
export class DiagnosticError extends Error {
  override readonly name = "DiagnosticError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.message).join("\n"));
  }
}

/** Where an offset in a block's text lies in the user's file. */
export function placeOf(block: CodeBlock, offset: number): Place {
  const { origins, text, file } = block;
  let run = 0;
  while (run + 3 < origins.length && origins[run + 3] <= offset) run += 3;
  const [start = 0, line = 1, column = 1] = origins.slice(run, run + 3);
  const lines = text.slice(start, offset).split("\n");
  const last = lines[lines.length - 1].length;
  return { file, line: line + lines.length - 1, column: last + (lines.length > 1 ? 1 : column) };
}

/** An error at a span that was parsed from a `CodeBlock`. */
export function errorAt(
  span: Span,
  code: DiagnosticCode,
  message: string,
  help?: string,
): Diagnostic {
  const block = span.source as CodeBlock;
  const lineStart = span.start === 0 ? 0 : block.text.lastIndexOf("\n", span.start - 1) + 1;
  const newline = block.text.indexOf("\n", span.start);
  const lineEnd = newline < 0 ? block.text.length : newline;
  return {
    severity: "error",
    code,
    message,
    ...(help === undefined ? {} : { help }),
    place: placeOf(block, span.start),
    excerpt: {
      text: block.text.slice(lineStart, lineEnd),
      start: span.start - lineStart,
      length: Math.max(1, Math.min(span.end, lineEnd) - span.start),
    },
  };
}
