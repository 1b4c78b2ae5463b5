// Constructors for conditions and choices.
import { same } from "./identity.js";
import { isAtMost } from "./linear.js";
import {
  bool,
  BOOLEAN,
  FALSE,
  integerNode,
  node,
  ONE,
  TRUE,
  ZERO,
  type Comparison,
  type Expr,
} from "./nodes.js";
import { union } from "./range.js";

export const OPPOSITE: Record<Comparison, Comparison> = {
  eq: "ne",
  ne: "eq",
  lt: "ge",
  le: "gt",
  gt: "le",
  ge: "lt",
};
export const MIRRORED: Record<Comparison, Comparison> = {
  eq: "eq",
  ne: "ne",
  lt: "gt",
  le: "ge",
  gt: "lt",
  ge: "le",
};

export const isComparison = (op: string): op is Comparison => op in OPPOSITE;

/** Proves `a + slack <= b`, also for numbers too large for a linear form. */
function isBelow(a: Expr, b: Expr, slack: number): boolean {
  if (a.op === "const" && b.op === "const")
    return (a.value as bigint) + BigInt(slack) <= (b.value as bigint);
  return isAtMost(a, b, slack);
}

function decide(op: Comparison, a: Expr, b: Expr): boolean | undefined {
  if (same(a, b)) return op === "eq" || op === "le" || op === "ge";
  if (op === "eq" || op === "ne") {
    const differ =
      (a.op === "const" && b.op === "const") ||
      (a.sort === "integer" && (isBelow(a, b, 1) || isBelow(b, a, 1)));
    return differ ? op === "ne" : undefined;
  }
  const [less, more] = op === "lt" || op === "le" ? [a, b] : [b, a];
  const strict = op === "lt" || op === "gt";
  if (isBelow(less, more, strict ? 1 : 0)) return true;
  return isBelow(more, less, strict ? 0 : 1) ? false : undefined;
}

export const isConstantChoice = (e: Expr): boolean =>
  e.op === "const" ||
  (e.op === "select" && isConstantChoice(e.args[1]) && isConstantChoice(e.args[2]));

export function compare(op: Comparison, a: Expr, b: Expr): Expr {
  const known = decide(op, a, b);
  if (known !== undefined) return bool(known);
  if (a.op === "const") return compare(MIRRORED[op], b, a);
  if (b.op === "const" && a.sort === "boolean") return b.value === (op === "eq") ? a : not(a);
  if (b.op === "const" && a.op === "select" && isConstantChoice(a)) {
    return select(a.args[0], compare(op, a.args[1], b), compare(op, a.args[2], b));
  }
  return node(op, [a, b], BOOLEAN);
}

export function not(a: Expr): Expr {
  if (a.op === "const") return bool(!a.value);
  if (a.op === "not") return a.args[0];
  return isComparison(a.op) ? node(OPPOSITE[a.op], a.args, BOOLEAN) : node("not", [a], BOOLEAN);
}

/** `a && b`. */
export function all(a: Expr, b: Expr): Expr {
  if (a === FALSE || b === TRUE) return a;
  return a === TRUE || b === FALSE ? b : node("all", [a, b], BOOLEAN);
}

/** `a || b`. */
export function any(a: Expr, b: Expr): Expr {
  if (a === TRUE || b === FALSE) return a;
  return a === FALSE || b === TRUE ? b : node("any", [a, b], BOOLEAN);
}

export function select(condition: Expr, a: Expr, b: Expr): Expr {
  if (condition.op === "const") return condition.value ? a : b;
  if (a.op === "const" && same(a, b)) return a;
  if (condition.op === "not") return select(condition.args[0], b, a);
  if (a.sort === "integer") {
    if (a === ZERO && b === ONE && isComparison(condition.op)) return select(not(condition), b, a);
    return integerNode("select", [condition, a, b], union(a.range, b.range));
  }
  if (a.op === "const" && a.sort === "boolean")
    return a.value ? any(condition, b) : all(not(condition), b);
  if (b.op === "const" && b.sort === "boolean")
    return b.value ? any(not(condition), a) : all(condition, a);
  return node("select", [condition, a, b], a);
}

/** 1 where the condition holds, else 0. */
export const indicator = (condition: Expr): Expr => select(condition, ONE, ZERO);
