// A symbol's table: a head of field names, then rows of keys with the text that they select.
import type { SymbolTable } from "../model.js";

const column = String.raw`[A-Za-z_]\w*(?:[<[][\d:]+[>\]])?`;
const head = new RegExp(String.raw`^(?:${column} ){0,8}(?:<[^<>\s]+>|2)(?: .*)?$`);

export function isTableHead(words: string, next: string, awaited: boolean): boolean {
  if (!head.test(words)) return awaited && isTableRow(words);
  return isTableRow(next) || (awaited && !/ [a-z]+ [a-z]+ [a-z]+ /.test(` ${words} `));
}

export function isTableRow(words: string): boolean {
  return /^(!= ?)?[01xX][01xX.]* \S/.test(words);
}

type TableReading =
  | { readonly table: SymbolTable; readonly cleanedRows: readonly number[] }
  | { readonly fault: string; readonly row: number };

/** `lines` have single spaces. */
export function readTable(lines: readonly string[]): TableReading {
  if (lines.length === 0) return { fault: "it is missing", row: 0 };
  const cells = lines[0].split(/ +/);
  const columns = cells.slice(0, cells.findIndex((cell) => /^(<|2$)/.test(cell)) >>> 0);
  if (columns.length === 0) return { fault: "its key column is lost", row: 0 };
  if (columns.length === cells.length) return { fault: "its head is lost", row: 0 };

  const rows: SymbolTable["rows"][number][] = [];
  const cleanedRows: number[] = [];
  for (let row = 1; row < lines.length; row++) {
    // A table that crosses a page break repeats its head.
    if (lines[row] === lines[0]) continue;
    const parts = lines[row].split(/ +/);
    const written = parts.slice(0, columns.length);
    const keys = written.map((key) => key.replace(/(?<=\d)\.(?=\d)/g, "").toLowerCase());
    const value = parts.slice(columns.length).join(" ");
    const text = lines[0].endsWith("Feature") ? value.replace(/ (-|\(?FEAT_.*)$/, "") : value;
    if (/[^ -~]|\?/.test(lines[row])) {
      return { fault: `"${lines[row]}" is garbled, as by a file in another code page`, row };
    }
    if (keys.some((key) => !/^[01x]+$/.test(key)) || text === "") {
      return { fault: `"${lines[row]}" is not ${columns.length} key(s) and a value`, row };
    }
    if (rows.length > 0 && keys.some((key, i) => key.length !== rows[0].keys[i].length)) {
      return { fault: "its keys differ in width", row };
    }
    if (/^(\S+) [01x]+ \S/.test(text) && !/^(SEE|\(?UInt|\d)/.test(text)) {
      return { fault: "two of its rows have run together", row };
    }
    if (keys.join() !== written.join()) cleanedRows.push(row);
    rows.push({ keys, text });
  }
  if (rows.length === 0) return { fault: "it has no rows", row: 0 };
  const names = columns.map((name) => name.replace(/\[([\d:]+)\]/, "<$1>"));
  return { table: { columns: names, rows }, cleanedRows };
}
