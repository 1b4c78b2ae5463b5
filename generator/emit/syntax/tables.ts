// Symbols that a table spells.
import type { AssemblerSymbol, Field, SymbolTable } from "../../read/model.js";
import { bitsOf, giveUp, linear, unsigned, wordsWith } from "./fields.js";
import { isPlainText, type Operand } from "./operand.js";

/** Gives `code` a name in the generated function. */
export type Declare = (symbol: string, code: string) => string;

const noText = "undefined";
const conditionSynonyms = new Map([
  ["CS", "hs"],
  ["CC", "lo"],
]);

export function tableOperand(
  { name, description }: AssemblerSymbol,
  table: SymbolTable,
  fields: readonly Field[],
  declare: Declare,
): Operand {
  const columns = table.columns.map((column) => bitsOf(column, fields));
  const key = unsigned(columns.flat());
  const width = columns.flat().length;
  if (width === 0 || width > 16 || table.rows.length === 0 || table.rows.length > 500) giveUp();
  const rows = table.rows.flatMap(({ keys, text }): Row[] => {
    const fits = (digits: string, i: number): boolean =>
      /^[01x]+$/.test(digits) && digits.length === columns[i].length;
    if (keys.length !== columns.length || !keys.every(fits)) giveUp();
    const pattern = keys.join("");
    if (text !== `#uimm${width}`) return [{ pattern, code: cell(text, description, fields) }];
    return width > 5 ? giveUp() : keysOf(pattern).map((value) => numberRow(value, width));
  });
  // Arm's tables have no order, so rows that overlap and disagree cannot be trusted.
  const known = rows.filter(({ code }) => code !== noText);
  if (known.some((a) => rows.some((b) => a.code !== b.code && overlap(a.pattern, b.pattern))))
    giveUp();
  if (known.length === 0) giveUp();

  const texts = table.rows.map(({ text }) => text).join();
  if (texts === "LSL #0,LSL #8") return { pieces: [], foldedShift: linear(key, 8, 0) };
  const value = declare(name, lookUp(known, key, width, name));
  const usual = defaultOf(description, known);
  const prefix = /^<V[a-z]>$/.test(name) && /name of the .*register/.test(description) ? "v" : "";
  return {
    pieces: [prefix, { code: value }],
    domain: known.flatMap(({ pattern }) => wordsWith(columns.flat(), pattern)),
    ...(usual && { isDefault: `${value} === ${usual}` }),
  };
}

interface Row {
  readonly pattern: string;
  readonly code: string;
}

function numberRow(value: number, width: number): Row {
  return { pattern: value.toString(2).padStart(width, "0"), code: `"#${value}"` };
}

function keysOf(pattern: string): number[] {
  return [...Array(2 ** pattern.length).keys()].filter((key) =>
    overlap(pattern, numberRow(key, pattern.length).pattern),
  );
}

function overlap(a: string, b: string): boolean {
  return [...a].every((digit, i) => digit === "x" || b[i] === "x" || digit === b[i]);
}

/** A plain array where that is no longer than the table. */
function lookUp(rows: readonly Row[], key: string, width: number, name: string): string {
  const codeOf = ({ code }: Row): string => (code === present ? literal(name) : code);
  if (2 ** width > Math.max(8, rows.length)) {
    const unique = new Map(rows.map((row) => [row.pattern, `"${row.pattern}": ${codeOf(row)}`]));
    return `tableRow(${key}, { ${[...unique.values()].join(", ")} })`;
  }
  const items: string[] = Array(2 ** width).fill(noText);
  for (const row of rows) for (const i of keysOf(row.pattern)) items[i] = codeOf(row);
  return `[${items.join(", ")}][${key}]`;
}

const present = "[present]";

function literal(text: string): string {
  return isPlainText(text) ? JSON.stringify(text.toLowerCase()) : giveUp();
}

function cell(text: string, description: string, fields: readonly Field[]): string {
  if (/^(RESERVED|SEE .*)$/i.test(text)) return noText;
  if (text === "[absent]" || text === "(omitted)") return '""';
  if (text === present) return present;
  if (/standard conditions/.test(description) && conditionSynonyms.has(text)) {
    return `"${conditionSynonyms.get(text)}"`;
  }
  if (/^LSL\|UXT[WX]$/.test(text)) return extendOrShift(text.slice(4), description, fields);
  if (/^[A-Z][A-Za-z]*\d*[A-Z0-9]*$|^\d+[A-Z]?$|^(LSL )?#\d+(\.\d)?$/.test(text)) {
    // `H` is an element size in most tables, but the field of that name in a table of indices.
    if (!(/\bindex\b(?! (shift|extend))/.test(description) && /^[A-Z]/.test(text)))
      return literal(text);
  }
  if (/^[a-z]+$/.test(text) && !fields.some(({ name }) => name === text)) return literal(text);
  const sum = /^\(?(?:(\d{1,4}) ?- ?)?U[Ii]nt\(([^()]+)\)(?: ?- ?(\d{1,4}))?\)?$/.exec(text);
  if (!sum) return unsigned(bitsOf(text, fields));
  const offset = Number(sum[1] ?? 0) - Number(sum[3] ?? 0);
  return linear(unsigned(bitsOf(sum[2], fields)), sum[1] ? -1 : 1, offset);
}

/** The description says which registers, as the stack pointer, make it LSL. */
function extendOrShift(extend: string, description: string, fields: readonly Field[]): string {
  const [, ...names] =
    /If "(\w+)"(?: or "(\w+)")? is '11111' \(W?SP\) and "option" is '01[01]' then LSL is preferred/.exec(
      description,
    ) ?? giveUp();
  const tests = names.filter(Boolean).map((name) => `${unsigned(bitsOf(name, fields))} === 31`);
  return `(${tests.join(" || ")} ? "lsl" : ${literal(extend)})`;
}

function defaultOf(description: string, rows: readonly Row[]): string | undefined {
  const stated = /default(?:ing|s) to ((?:LSL )?#?\d+|[A-Z]+\b)/.exec(description)?.[1];
  if (stated) return rows.find(({ code }) => code === literal(stated))?.code;
  const omitted = /Values are: ([A-Z]+) [^.]{1,100}\. Can be omitted\./.exec(description)?.[1];
  if (omitted) return literal(omitted);
  if (description.includes("LSL is preferred, but may be omitted")) return '"lsl"';
  return rows.find(({ code }) => code === '""')?.code;
}
