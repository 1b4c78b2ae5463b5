// Joins bit vectors, or strings.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, attempt, needsWidth, orThrow, unsupported } from "../faults.js";
import { arithmetic } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { Expression, Type } from "../typed.js";
import { anyBits, bitsOf, literalWidth, requireType, stringType } from "../types.js";
import { widthOf } from "../widths.js";
import { checkExpression } from "./expressions.js";

export function checkConcatenation(
  scope: Scope,
  node: Extract<ast.Expression, { kind: "binary" }>,
  expected: Type | undefined,
): Expression {
  const sides = [node.left, node.right];
  const outcomes = sides.map((side) => attempt(() => checkExpression(scope, side)));
  // In `Zeros() : x`, one side has the width that the other leaves.
  const [left, right] = outcomes.map((outcome, index) => {
    if (!needsWidth(outcome)) return orThrow(outcome);
    const other = outcomes[1 - index];
    const whole = expected?.kind === "bits" && expected.width;
    const taken = !(other instanceof Rejection) && widthOf(other);
    if (!whole || !taken)
      throw needsWidth(other) || !(other instanceof Rejection) ? outcome : other;
    const width = arithmetic("subtract", whole, taken);
    return checkExpression(scope, sides[index], { kind: "bits", width });
  });
  const isText = node.operator === "++" || [left, right].some(({ type }) => type.kind === "string");
  return (isText ? joinStrings : concatenate)(left, right, node.span);
}

export function concatenate(left: Expression, right: Expression, span: Span): Expression {
  requireType(left, anyBits);
  requireType(right, anyBits);
  const [a, b] = [literalWidth(left.type), literalWidth(right.type)];
  const type = bitsOf(a === undefined || b === undefined ? undefined : a + b, span);
  return { kind: "binary", operator: "concat", left, right, type, span };
}

function joinStrings(left: Expression, right: Expression, span: Span): Expression {
  if (left.kind !== "string" || right.kind !== "string") {
    throw unsupported(span, "This machine joins no strings but literal ones.");
  }
  return { kind: "string", value: left.value + right.value, type: stringType, span };
}
