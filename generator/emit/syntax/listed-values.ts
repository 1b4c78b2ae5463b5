// Older pages list a symbol's values in prose, where newer ones have a table.
import type { SymbolTable } from "../../read/model.js";
import { giveUp } from "./fields.js";

/** `ISH Inner Shareable is … Encoded as CRm = 0b1011.` */
const listedValue =
  /^ ([A-Z][A-Z\d]*) (?:(?![Ee]ncoded).)*[Ee]ncoded (?:as (\w+) =|in the "([\w<>:]+)" field as) (?:0b)?([01]+)\./;

/** Undefined if the description is no such list. */
export function listedValues(description: string): SymbolTable | undefined {
  if (description.length > 5000) return undefined;
  const [, list] = description.split("Values are:");
  if (list) return tableOf(list);
  // A name in parts, each with a list of its own: `defined as <type><target><policy>`.
  const parts = /defined as ((?:<\w+>){2,3})\./.exec(description)?.[1].match(/<\w+>/g);
  return parts
    ?.map((part) => tableOf(description.split(`${part} is one of:`)[1] ?? giveUp()))
    .reduce((left, right) => ({
      columns: [...left.columns, ...right.columns],
      rows: left.rows.flatMap((a) =>
        right.rows.map((b) => ({ keys: [...a.keys, ...b.keys], text: a.text + b.text })),
      ),
    }));
}

function tableOf(list: string): SymbolTable {
  const columns = new Set<string>();
  const rows: SymbolTable["rows"][number][] = [];
  for (
    let rest = list, match;
    (match = listedValue.exec(rest));
    rest = rest.slice(match[0].length)
  ) {
    columns.add(match[2] ?? match[3]);
    rows.push({ keys: [match[4]], text: match[1] });
  }
  return columns.size === 1 ? { columns: [...columns], rows } : giveUp();
}
