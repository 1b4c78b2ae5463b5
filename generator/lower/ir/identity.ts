// When two expressions must have the same value.
import type { Expr } from "./nodes.js";

/** Whether it has the same value wherever it is in scope: it reads nothing that can change. */
export function isStable(e: Expr): boolean {
  if (e.op === "ref") return !e.variable.mutable;
  if (e.op === "load" || e.op === "field" || e.op === "call") return false;
  return e.args.every(isStable);
}

/** A constant or a read of a variable: free to repeat. */
export const isAtom = (e: Expr): boolean => e.op === "const" || e.op === "ref";

/** Whether the two are equal if evaluated at one moment. */
export function same(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (a.op === "const") return b.op === "const" && a.value === b.value;
  if (a.op === "ref") return b.op === "ref" && a.variable === b.variable;
  if (a.op !== b.op || a.op === "call" || a.op === "field" || a.op === "closure") return false;
  if (a.op === "load" && b.op === "load" && a.bank !== b.bank) return false;
  return a.args.length === b.args.length && a.args.every((arg, i) => same(arg, b.args[i]));
}

const serials = new WeakMap<Expr, number>();
let nextSerial = 0;

/** Equal for expressions of the same structure. Each read of the machine's state is unique. */
export function keyOf(e: Expr): string {
  switch (e.op) {
    case "const":
      return typeof e.value === "string" ? JSON.stringify(e.value) : String(e.value);
    case "ref":
      return `v${e.variable.id}`;
    case "load":
    case "field":
    case "call":
    case "closure":
      if (!serials.has(e)) serials.set(e, nextSerial++);
      return `#${serials.get(e)}`;
    default:
      return `${e.op}(${e.args.map(keyOf).join()})`;
  }
}

/** Whether it is a constant, or a record of constants. */
export const isLiteral = (e: Expr): boolean =>
  e.op === "const" || (e.op === "make" && e.args.every(isLiteral));
