import type { Place } from "../read/model.js";
import { catalogue } from "./catalogue.js";
import type { Diagnostic } from "./diagnostic.js";
import { isError } from "./lists.js";
import { count, printable, printableLine } from "./terminal.js";

export interface RenderOptions {
  /** Adds ANSI colours. */
  readonly colour?: boolean;
}

/** A message found in more places than this is shown for the first of them only. */
const MOST_REPEATS = 5;
const MOST_SHOWN = 100;
const EXCERPT_WIDTH = 160;

const styles = { error: "1;31", warning: "1;33", strong: "1", faint: "2" };
type Paint = (style: keyof typeof styles, text: string) => string;

/** Diagnostics as text for a terminal: warnings, then errors, with a blank line between two. */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  { colour = false }: RenderOptions = {},
): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${styles[style]}m${text}\x1b[0m` : text);
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
  return [
    ...renderSome(warnings, "more warning", paint),
    ...renderSome(diagnostics.filter(isError), "more error", paint),
  ].join("\n\n");
}

export function renderPlace({ file, line, column }: Place): string {
  return `${printableLine(file)}:${line}:${column}`;
}

function renderSome(diagnostics: readonly Diagnostic[], noun: string, paint: Paint): string[] {
  const groups = groupRepeats(diagnostics);
  const shown = groups.slice(0, MOST_SHOWN).map((group) => renderGroup(group, paint));
  const hidden = groups.slice(MOST_SHOWN).flat().length;
  return hidden === 0 ? shown : [...shown, `... and ${count(hidden, noun)}. --json lists all.`];
}

function groupRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const alike = new Map<string, Diagnostic[]>();
  const key = ({ code, message }: Diagnostic): string => `${code} ${message}`;
  for (const diagnostic of diagnostics) {
    const group = alike.get(key(diagnostic));
    if (group) group.push(diagnostic);
    else alike.set(key(diagnostic), [diagnostic]);
  }
  return diagnostics.flatMap((diagnostic) => {
    const group = alike.get(key(diagnostic)) ?? [];
    if (group.length <= MOST_REPEATS) return [[diagnostic]];
    return group[0] === diagnostic ? [group] : [];
  });
}

function renderGroup([diagnostic, ...repeats]: readonly Diagnostic[], paint: Paint): string {
  const { severity, code, message, place, excerpt, page, erratum } = diagnostic;
  const where = place ? `${paint("strong", renderPlace(place))}: ` : "";
  const lines = [`${where}${paint(severity, `${severity}[${code}]`)}: ${hanging(message)}`];
  const note = (label: string, text: string): number =>
    lines.push(`  ${paint("strong", `${label}:`)} ${hanging(text)}`);
  if (excerpt) {
    const number = String(place?.line ?? "");
    const [text, carets] = underline(excerpt);
    lines.push(`  ${paint("faint", `${number} |`)} ${text}`);
    lines.push(`  ${paint("faint", `${" ".repeat(number.length)} |`)} ${paint(severity, carets)}`);
  }
  if (page !== undefined) note("page", printableLine(page));
  if (repeats.length > 0) note("also", `in ${count(repeats.length, "more place")}`);
  note("help", diagnostic.help ?? catalogue[code].fix);
  if (erratum !== undefined) {
    note("erratum", `fill this in, save it, and pass the file with --errata\n${erratum.trimEnd()}`);
  }
  return lines.join("\n");
}

/** Later lines are indented, so that none can pass for a diagnostic of its own. */
function hanging(text: string): string {
  return printable(text.replaceAll("\t", " ")).replaceAll("\n", "\n    ");
}

/** The part of a line around its fault, and the carets to print below it. */
function underline({ text, start, length }: NonNullable<Diagnostic["excerpt"]>): [string, string] {
  const from = text.length <= EXCERPT_WIDTH ? 0 : Math.max(0, start - EXCERPT_WIDTH / 2);
  const to = from + EXCERPT_WIDTH;
  const end = Math.min(start + length, to);
  const before = (from > 0 ? "..." : "") + printableLine(text.slice(from, start));
  const fault = printableLine(text.slice(start, end));
  const after = printableLine(text.slice(end, to)) + (to < text.length ? "..." : "");
  const carets = " ".repeat([...before].length) + "^".repeat(Math.max(1, [...fault].length));
  return [(before + fault + after).trimEnd(), carets];
}
