// What reading one page has found wrong, and what it has mended.
import type { DiagnosticCode } from "../../diagnostics/catalogue.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { firstOf } from "../../diagnostics/terminal.js";
import { type Erratum, type Part, template } from "../errata/format.js";
import type { Errata } from "../errata/index.js";
import type { Place, Repair } from "../model.js";
import { type Cleaning, cleanings } from "./cleaning.js";
import type { Line } from "./lines.js";

export interface Fault {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly line: Line;
  /** What to underline: a column of the raw line and a length, or text to look for in it. */
  readonly at?: { readonly column: number; readonly length: number } | string;
  readonly erratum?: { readonly part: Part; readonly match: string; readonly hint: string };
}

const MOST_LINES_LISTED = 8;

export function placeOfLine({ code, number }: Line): Place {
  return { file: code.file, line: number, column: 1 };
}

export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly repairs: Repair[] = [];

  /** `title` is empty if the page has lost it. */
  constructor(
    readonly title: string,
    readonly errata: Errata,
  ) {}

  error(fault: Fault): void {
    this.add("error", fault);
  }

  warn(fault: Fault): void {
    this.add("warning", fault);
  }

  applied(erratum: Erratum, line: Line): void {
    this.repairs.push(this.errata.use(erratum, this.title, placeOfLine(line)));
  }

  /** One repair for each kind of cleaning, with the lines that needed it. */
  listCleanings(lines: readonly Line[]): void {
    for (const [cleaning, what] of Object.entries(cleanings)) {
      const cleaned = lines.filter((line) => line.cleanings.has(cleaning as Cleaning));
      if (cleaned.length === 0) continue;
      const numbers = cleaned.map(({ number }) => number);
      const where = `lines ${firstOf(numbers, MOST_LINES_LISTED)}`;
      const description = cleaned.length > 1 ? `${what} (${where}).` : `${what}.`;
      const place = placeOfLine(cleaned[0]);
      this.repairs.push({ kind: "cleaning", page: this.title, place, description });
    }
  }

  private add(severity: Diagnostic["severity"], { code, message, line, at, erratum }: Fault): void {
    const { column, length } = typeof at === "object" ? at : find(line.raw, at);
    this.diagnostics.push({
      severity,
      code,
      message,
      place: { ...placeOfLine(line), column },
      excerpt: { text: line.raw, start: column - 1, length },
      ...(this.title && { page: this.title }),
      ...(erratum && { erratum: template(this.title, erratum.part, erratum.match, erratum.hint) }),
    });
  }
}

function find(raw: string, text: string | undefined): { column: number; length: number } {
  const found = text !== undefined && raw.includes(text) ? text : raw.trim();
  return { column: raw.indexOf(found) + 1, length: found.length };
}
