// The Assembler Symbols section: an explanation for each operand, some with a table.

import type { AssemblerSymbol } from "../model.js";
import type { Line } from "./lines.js";
import type { Report } from "./report.js";
import { isTableHead, isTableRow, readTable } from "./tables.js";

interface Entry {
  readonly name: string;
  readonly line: Line;
  description: string;
  readonly table: Line[];
}

const symbolPattern = /<[^<>\s]{1,30}>/g;

/** The symbols of a syntax line, with the `{2}` of the second-half instructions. */
export function symbolNames(syntax: string): string[] {
  const names = syntax.match(symbolPattern) ?? [];
  return [...new Set(syntax.includes("{2}") ? ["2", ...names] : names)];
}

/** `wanted` are the symbols that the page's syntax lines use. */
export function readSymbols(
  lines: readonly Line[],
  wanted: readonly string[],
  report: Report,
): AssemblerSymbol[] {
  const entries = entriesOf(lines, wanted);
  const unexplained = wanted.filter((name) => !entries.some((entry) => entry.name === name));
  const strangers = entries.filter(({ name }) => !wanted.includes(name));
  return entries.map((entry) => {
    const { description } = entry;
    let { name } = entry;
    if (strangers.includes(entry)) {
      name = restoredName(name, description, unexplained) ?? name;
      if (name !== entry.name) entry.line.cleanings.add("symbol");
    }
    const table = tableOf({ ...entry, name }, report);
    return { name, description, ...(table && { table }) };
  });
}

function entriesOf(lines: readonly Line[], wanted: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  lines.forEach((line, i) => {
    const entry = entries.at(-1);
    const description = entry?.description ?? "";
    const awaitsTable = entry?.table.length === 0 && description.endsWith(":");
    const [, name, rest = ""] =
      /^(< ?[^<>\s]{1,30} ?>(?:<\/\w+>)?|2(?= Is | For |$))(?: (.*))?$/.exec(line.words) ?? [];
    const next = lines[i + 1]?.words ?? "";
    const isNew = wanted.includes(name) && !entries.some((each) => each.name === name);
    const explains = /^[A-Z][a-z]+ /.test(rest || next) || (isNew && (!entry || isWhole(entry)));
    if (name !== undefined && explains) {
      entries.push({ name: name.replace(/ |<\/\w+>/g, ""), line, description: rest, table: [] });
    } else if (!entry) {
      return;
    } else if (isWhole(entry) && startsVariant(lines.slice(i, i + 5))) {
      entries.push({ name: entry.name, line, description: line.words, table: [] });
    } else if (
      entry.table.length > 0
        ? isTableRow(line.words) ||
          (entry.table.at(-1) === lines[i - 1] && !/[a-z]{2} ["a-z]|[a-z]\.$/.test(line.words))
        : (awaitsTable || description !== "") && isTableHead(line.words, next, awaitsTable)
    ) {
      entry.table.push(line);
    } else if (entry.table.length === 0 || !/^(Note|For information)\b/.test(line.words)) {
      entry.description = `${description} ${line.words}`.trimStart();
    }
  });
  return entries;
}

function startsVariant(lines: readonly Line[]): boolean {
  return /^For the [^.:]* variants?:/.test(lines.map(({ words }) => words).join(" "));
}

function isWhole({ description, table }: Entry): boolean {
  return table.length > 0 || description.endsWith(".");
}

/** A misread name is plain if one unexplained symbol has its letters, or its field's name. */
function restoredName(
  misread: string,
  description: string,
  unexplained: readonly string[],
): string | undefined {
  const fits = unexplained.filter(
    (name) =>
      name.toLowerCase() === misread.toLowerCase() ||
      description.includes(`"${name.slice(1, -1)}" field`),
  );
  return fits.length === 1 ? fits[0] : undefined;
}

function tableOf(entry: Entry, report: Report): AssemblerSymbol["table"] {
  const { name, line, description, table: lines } = entry;
  if (lines.length === 0 && !/encoded in "[^"]+":$/.test(description)) return undefined;
  const rows = lines.map(({ words }) => words);
  const found = readTable(rows);
  const match = [name, ...rows.slice(/<|^2$/.test(rows[0] ?? "") ? 1 : 0)].join(" ");
  const erratum = report.errata
    .matching(report.title, "table", match)
    .find(({ builtIn }) => !builtIn || "fault" in found);
  if (erratum) {
    const mended = readTable(erratum.correction.split("\n").map((row) => row.trim()));
    if ("fault" in mended) {
      report.errata.reject(erratum, `The correction is no table: ${mended.fault}.`);
    } else if (
      !("table" in found) ||
      JSON.stringify(found.table) !== JSON.stringify(mended.table)
    ) {
      report.applied(erratum, lines[0] ?? line);
      return mended.table;
    }
  }
  if ("table" in found) {
    for (const row of found.cleanedRows) lines[row].cleanings.add("tableKey");
    return found.table;
  }
  report.error({
    code: "damaged-table",
    message: `The table of ${name} is damaged: ${found.fault}.`,
    line: lines[found.row] ?? line,
    erratum: { part: "table", match, hint: `the table, as in size ${name}\n00 B\n01 H` },
  });
  return undefined;
}
