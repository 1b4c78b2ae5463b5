import { inputLimits } from "../limits.js";
import type { SymbolTable } from "../model.js";
import type { Document } from "./document.js";
import { type Element, isElement } from "./tree.js";

/** Both forms mark key cells as `bitfield` and put the value in the first `symbol` cell. */
export function symbolTable(document: Document, table: Element, rowName: string): SymbolTable {
  const [head, ...rows] = document.all(table, rowName).map((row) => {
    const cells = row.children.filter(isElement);
    const texts = (kind: string): string[] =>
      cells
        .filter((cell) => document.attribute(cell, "class") === kind)
        .map((cell) => document.text(cell));
    return {
      keys: texts("bitfield").map((key) => key.replace(/[ ()]/g, "")),
      text: texts("symbol")[0] ?? "",
    };
  });
  // ASL1 releases write `size[0]` and `(size :: Q)`.
  const columns = (head?.keys ?? []).map((key) =>
    key.replaceAll("::", ":").replace(/\[([\d:]+)\]/g, "<$1>"),
  );
  return { columns, rows };
}

/** Keeps the matching of symbols to encodings from growing quadratically. */
export function limited(document: Document, parts: Element[], what: string): Element[] {
  if (parts.length <= inputLimits.pageParts) return parts;
  const message = `The page has more than ${inputLimits.pageParts} ${what}.`;
  throw document.error(parts[inputLimits.pageParts].start, message, "input-limit");
}
