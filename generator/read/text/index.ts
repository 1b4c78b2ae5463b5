// Instruction pages as plain text or Markdown. docs/text-pages.md describes what is accepted.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Errata } from "../errata/index.js";
import { identifier, xhtmlPageId } from "../ids.js";
import type { Page, Repair } from "../model.js";
import { textLimits } from "./limits.js";
import { mendLines } from "./line-errata.js";
import { linesOf } from "./lines.js";
import { outlineOf } from "./outline.js";
import { readPage } from "./page.js";
import { Report } from "./report.js";
import { type PageLines, splitPages } from "./split.js";

interface TextPages {
  /** Every page whose words are known, even if `diagnostics` has an error about it. */
  readonly pages: Page[];
  readonly repairs: Repair[];
  readonly diagnostics: Diagnostic[];
}

/** Throws `DiagnosticError` if the file exceeds a limit. */
export function readTextPages(file: string, text: string, errata: Errata): TextPages {
  const read: TextPages = { pages: [], repairs: [], diagnostics: [] };
  const parts = splitPages(linesOf(file, text));
  if (parts.length === 0) {
    const message = "The file has no encoding diagram, syntax line or Operation.";
    const place = { file, line: 1, column: 1 };
    read.diagnostics.push({ severity: "error", code: "not-a-page", message, place });
  }
  for (const part of parts) {
    const report = new Report(part.title ?? "", errata);
    const page = readPart(part, report);
    read.diagnostics.push(...report.diagnostics.sort(byLine));
    if (!page) continue;
    const id = parts.length > 1 ? identifier(page.title) : xhtmlPageId(file, page.title, []);
    read.pages.push({ ...page, id });
    read.repairs.push(...report.repairs.sort(byLine));
  }
  return read;
}

function byLine(a: Pick<Diagnostic, "place">, b: Pick<Diagnostic, "place">): number {
  return (a.place?.line ?? 0) - (b.place?.line ?? 0);
}

function readPart({ title, lines }: PageLines, report: Report): Omit<Page, "id"> | undefined {
  const [line] = lines;
  if (title === undefined) {
    const message = "No title stands above this. A page starts with one, such as `ADD (vector)`.";
    report.error({ code: "missing-section", message, line });
  } else if (lines.length > textLimits.pageLines) {
    const message = `The page has more than ${textLimits.pageLines} lines of text.`;
    report.error({ code: "input-limit", message, line });
  } else if (
    lines.some(({ words }) => /^The description of .* gives the operational/.test(words))
  ) {
    const message = `${title} is an alias page, which has no semantics of its own. It is skipped.`;
    report.warn({ code: "alias-page", message, line });
  } else {
    const outline = outlineOf(mendLines(lines, report), report);
    const page = outline && readPage(line, outline, report);
    const end = outline?.operation.at(-1)?.number ?? 0;
    report.listCleanings(lines.filter(({ number }) => number <= end));
    return page;
  }
  return undefined;
}
