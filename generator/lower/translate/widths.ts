// Evaluates and checks the widths and positions of bit vectors.
import type { Span } from "../../../grammar/span.js";
import { sub, within } from "../ir/arithmetic.js";
import { isStable } from "../ir/identity.js";
import { constantOf, difference, isAtMost, isInside, isSmall, linear } from "../ir/linear.js";
import { compare } from "../ir/logic.js";
import { int, MAX_WIDTH, smallValue, ZERO, type Expr } from "../ir/nodes.js";
import type { Scope } from "./scope.js";
import { isTuple, type Value } from "./value.js";

/** Makes a width of an integer: a constant where it can, and stable in any case. */
export function asWidth(scope: Scope, e: Expr, span: Span): Expr {
  const known = smallValue(e) ?? (isSmall(e) ? constantOf(linear(e)) : undefined);
  if (known === undefined) {
    scope.job.surveyed.widths.push(e);
    return isStable(e) ? e : scope.builder.hold(e, "width");
  }
  if (known < 0) scope.mismatch(span, "width-limit", `the width is ${known}`);
  if (known > MAX_WIDTH)
    scope.error(span, "width-limit", `a width of ${known} bits is above the limit of ${MAX_WIDTH}`);
  return int(known);
}

/** Reports widths that differ for every vector length. */
export function requireWidth(
  scope: Scope,
  actual: Expr | undefined,
  expected: Expr | undefined,
  span: Span,
): void {
  if (!actual || !expected || actual === expected) return;
  if (actual.op === "const" && expected.op === "const") {
    if (actual.value === expected.value) return;
    scope.mismatch(
      span,
      "bits-do-not-fit",
      `bits(${actual.value}) is given where bits(${expected.value}) is needed`,
    );
  }
  if (!isSmall(actual) || !isSmall(expected) || constantOf(difference(actual, expected)) === 0)
    return;
  if (isAtMost(actual, expected, 1) || isAtMost(expected, actual, 1)) {
    scope.mismatch(span, "bits-do-not-fit", "the value has another width than is needed here");
  }
}

/** The value with the widths of `model`, which it must already have. */
export function conform(scope: Scope, value: Value, model: Value, span: Span): Value {
  if (isTuple(value) || isTuple(model)) {
    return (value as readonly Value[]).map((element, i) =>
      conform(scope, element, (model as readonly Value[])[i], span),
    );
  }
  requireWidth(scope, value.width, model.width, span);
  return model.width && value.width?.op !== "const" ? { ...value, width: model.width } : value;
}

/** The position of a slice, with a check at run time unless it is proven to lie in `total` bits. */
export function checkedLow(scope: Scope, low: Expr, width: Expr, total: Expr, span: Span): Expr {
  if (isInside(low, width, total)) return low;
  const limit = sub(total, width);
  if (isAtMost(low, ZERO, 1) || isAtMost(limit, low, 1)) {
    const size = total.op === "const" ? ` of ${total.value} bits` : "";
    scope.mismatch(span, "slice-out-of-range", `the slice lies outside its value${size}`);
  }
  if (low.op !== "const") return within(low, limit);
  scope.builder.emit({
    kind: "assert",
    condition: compare("le", low, limit),
    text: `a slice of ${scope.title} is in range`,
  });
  return low;
}
