// Patterns, in `IN`, in `when`, and as masks beside `==`.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection } from "../faults.js";
import type { Scope } from "../names/scope.js";
import type { Expression, Pattern } from "../typed.js";
import { bitsOf, booleanType, describeType, integerType, requireType } from "../types.js";
import { typeLike } from "../widths.js";
import { checkAs } from "./expressions.js";
import { logical, not } from "./operators.js";

/** The condition that `subject` matches any of the patterns. */
export function checkMatch(
  scope: Scope,
  subject: Expression,
  written: readonly ast.Pattern[],
  span: Span,
): Expression {
  const patterns: Pattern[] = [];
  const conditions: Expression[] = [];
  const add = (pattern: ast.Pattern): void => {
    if (pattern.kind === "any") {
      conditions.push({ kind: "boolean", value: true, type: booleanType, span });
    } else if (pattern.kind === "tuple") {
      conditions.push(matchTuple(scope, subject, pattern.elements, pattern.span));
    } else if (pattern.kind !== "set") {
      patterns.push(checkPattern(scope, subject, pattern));
    } else if (pattern.negated) {
      conditions.push(not(checkMatch(scope, subject, pattern.patterns, span)));
    } else {
      pattern.patterns.forEach(add);
    }
  };
  written.forEach(add);
  if (patterns.length > 0 || conditions.length === 0) {
    conditions.unshift({ kind: "matches", subject, patterns, type: booleanType, span });
  }
  return joined("or", conditions);
}

function checkPattern(
  scope: Scope,
  subject: Expression,
  pattern: Extract<ast.Pattern, { kind: "value" | "range" }>,
): Pattern {
  const { type } = subject;
  if (pattern.kind === "range") {
    if (type.kind !== "real") requireType(subject, integerType);
    const [min, max] = [pattern.min, pattern.max].map((end) => end && checkAs(scope, end, type));
    return { kind: "range", ...(min && { min }), ...(max && { max }) };
  }
  const { value, span } = pattern;
  if (type.kind === "tuple" || type.kind === "record" || type.kind === "array") {
    throw new Rejection(span, "type-mismatch", `${describeType(type)} cannot be compared.`);
  }
  if (value.kind !== "mask")
    return { kind: "value", value: checkAs(scope, value, typeLike(subject)) };
  const { digits } = value;
  requireType({ type: bitsOf(BigInt(digits.length), span), span }, type);
  return {
    kind: "mask",
    mask: BigInt(`0b${digits.replaceAll("0", "1").replaceAll("x", "0")}`),
    value: BigInt(`0b${digits.replaceAll("x", "0")}`),
    width: digits.length,
  };
}

function matchTuple(
  scope: Scope,
  subject: Expression,
  patterns: readonly ast.Pattern[],
  span: Span,
): Expression {
  const { type } = subject;
  if (type.kind !== "tuple" || type.elements.length !== patterns.length) {
    const message = `${describeType(type)} is no tuple of ${patterns.length}.`;
    throw new Rejection(span, "type-mismatch", message);
  }
  const conditions = patterns.map((pattern, index) => {
    const element: Expression =
      subject.kind === "tuple"
        ? subject.elements[index]
        : { kind: "member", base: subject, name: `${index}`, type: type.elements[index], span };
    return checkMatch(scope, element, [pattern], span);
  });
  return joined("and", conditions);
}

/** In halves, so that a long list makes no deep tree. */
function joined(operator: "and" | "or", conditions: readonly Expression[]): Expression {
  if (conditions.length === 1) return conditions[0];
  const half = conditions.length >> 1;
  const [first, rest] = [conditions.slice(0, half), conditions.slice(half)];
  return logical(operator, joined(operator, first), joined(operator, rest));
}
