// ASL's operators on values that are already lowered.
import type { Span } from "../../../grammar/span.js";
import type { BinaryOperator, UnaryOperator } from "../../check/typed.js";
import { member } from "../ir/aggregates.js";
import { add, div, divExact, mul, neg, pow, shl, shr, sub } from "../ir/arithmetic.js";
import { and, concat, mod, ones, or, truncate, xor } from "../ir/bitwise.js";
import { all, compare, not } from "../ir/logic.js";
import { int, TRUE, ZERO, type Comparison, type Expr } from "../ir/nodes.js";
import { realCompare, realOperation, realPower } from "./reals.js";
import type { Scope } from "./scope.js";
import { pack } from "./types.js";
import { scalar, type Scalar, type Value } from "./value.js";
import { asWidth, requireWidth } from "./widths.js";

type Table<T> = Partial<Record<BinaryOperator, T>>;

const ON_INTEGERS: Table<(a: Expr, b: Expr) => Expr> = {
  add,
  subtract: sub,
  multiply: mul,
  power: pow,
  divideExact: divExact,
  divideFloor: div,
  modulo: mod,
  shiftLeft: shl,
  shiftRight: shr,
};
const BITWISE: Table<(a: Expr, b: Expr) => Expr> = { bitAnd: and, bitOr: or, bitXor: xor };
const ON_REALS: Table<string> = {
  add: "realAdd",
  subtract: "realSubtract",
  multiply: "realMultiply",
  divideReal: "realDivide",
};
const ORDERINGS: Table<Comparison> = {
  less: "lt",
  lessOrEqual: "le",
  greater: "gt",
  greaterOrEqual: "ge",
};

export function applyUnary(operator: UnaryOperator, { expr, width }: Scalar): Scalar {
  if (operator === "not") return { expr: not(expr) };
  if (operator === "complement") return { expr: xor(expr, ones(width!)), width };
  if (expr.sort === "real") return { expr: realOperation("realNegate", expr) };
  return { expr: width ? truncate(neg(expr), width) : neg(expr), width };
}

export function order(op: Comparison, a: Expr, b: Expr): Expr {
  return a.sort === "real" || b.sort === "real"
    ? compare(op, realCompare(a, b), ZERO)
    : compare(op, a, b);
}

function sameValue(scope: Scope, a: Expr, b: Expr): Expr {
  if (typeof a.sort === "string") return order("eq", a, b);
  if (a.sort.kind === "array")
    scope.stop({ kind: "throw", error: "unsupported", text: `${scope.title} compares arrays` });
  return a.sort.members
    .map((_, i) => sameValue(scope, member(a, int(i)), member(b, int(i))))
    .reduce(all, TRUE);
}

export function equals(scope: Scope, left: Value, right: Value, span: Span): Expr {
  requireWidth(scope, scalar(left).width, scalar(right).width, span);
  return sameValue(scope, pack(scope, left), pack(scope, right));
}

export function concatenate(scope: Scope, high: Scalar, low: Scalar, span: Span): Scalar {
  return {
    expr: concat(high.expr, low.expr, low.width!),
    width: asWidth(scope, add(high.width!, low.width!), span),
  };
}

/** Every operator but `&&` and `||`, which may leave their right side unevaluated. */
export function applyBinary(
  scope: Scope,
  operator: BinaryOperator,
  left: Value,
  right: Value,
  span: Span,
): Scalar {
  if (operator === "equal") return { expr: equals(scope, left, right, span) };
  if (operator === "notEqual") return { expr: not(equals(scope, left, right, span)) };
  const [a, b] = [scalar(left), scalar(right)];
  if (operator === "concat") return concatenate(scope, a, b, span);
  const ordering = ORDERINGS[operator];
  if (ordering) return { expr: order(ordering, a.expr, b.expr) };
  if (a.expr.sort === "real" || b.expr.sort === "real" || operator === "divideReal") {
    return {
      expr:
        operator === "power"
          ? realPower(a.expr, b.expr)
          : realOperation(ON_REALS[operator]!, a.expr, b.expr),
    };
  }
  requireWidth(scope, b.width, a.width, span);
  const width = b.width?.op === "const" ? b.width : (a.width ?? b.width);
  const bitwise = BITWISE[operator];
  if (bitwise) return { expr: bitwise(a.expr, b.expr), width };
  const expr = ON_INTEGERS[operator]!(a.expr, b.expr);
  return { expr: width ? truncate(expr, width) : expr, width };
}
