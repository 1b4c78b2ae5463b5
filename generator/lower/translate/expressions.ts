// Lowers expressions. Whatever reads the machine or has an effect is emitted as a statement at
// once, so the expression that comes back is pure and ASL's order of evaluation is kept.
import type { Expression, Fault, Local, Pattern, Type } from "../../check/typed.js";
import { make } from "../ir/aggregates.js";
import { and } from "../ir/bitwise.js";
import { all, any, compare } from "../ir/logic.js";
import { bool, FALSE, int, text, TRUE, type Aggregate, type Expr } from "../ir/nodes.js";
import { lowerCall } from "./calls.js";
import { choose } from "./choice.js";
import { applyBinary, applyUnary, equals, order } from "./operators.js";
import { statePlace } from "./places.js";
import { realConstant } from "./reals.js";
import type { Scope } from "./scope.js";
import { elementOf, memberOf, readOnly, slicesOf } from "./selection.js";
import { pack, zeroValue } from "./types.js";
import { isPlace, isTuple, mapScalars, scalar, type Place, type Value } from "./value.js";
import { requireWidth } from "./widths.js";
import type { Span } from "../../../grammar/span.js";

/** For an expression that is an integer or a boolean. */
export const lowerInteger = (scope: Scope, e: Expression): Expr =>
  scalar(lowerExpression(scope, e)).expr;
export const lowerCondition = lowerInteger;

export function reachFault(scope: Scope, { cause, diagnostic }: Fault): never {
  if (cause === "error") return scope.fail(diagnostic);
  return scope.stop({ kind: "throw", error: "unsupported", text: diagnostic.message });
}

export function readLocal(scope: Scope, local: Local, span: Span): Value {
  // An ASL0 local may be assigned only on a path that this variant does not have.
  const binding = scope.bindings.get(local) ?? zeroValue(scope, local.type, span);
  if (isPlace(binding)) return binding.read();
  return mapScalars(binding, (part) =>
    part.expr.op === "ref" ? { ...part, expr: scope.builder.current(part.expr) } : part,
  );
}

/** The length and a model element of an array type. */
export function arrayModel(scope: Scope, type: Type, span: Span): { length: Expr; element: Value } {
  const { length, element } = type as Type & { kind: "array" };
  return { length: lowerInteger(scope, length), element: zeroValue(scope, element, span) };
}

/** Keeps a chain of slices and indices whole, so that only its end reads the machine. */
function lowerSelection(scope: Scope, e: Expression): Place {
  switch (e.kind) {
    case "state":
      return statePlace(scope, e.variable, e.span);
    case "slice":
      return slicesOf(scope, lowerSelection(scope, e.base), e.slices, e.span);
    case "index":
      return elementOf(
        scope,
        lowerSelection(scope, e.base),
        lowerInteger(scope, e.index),
        () => arrayModel(scope, e.base.type, e.span),
        e.span,
      );
    case "member":
      return memberOf(scope, lowerSelection(scope, e.base), e.name, () =>
        zeroValue(scope, e.type, e.span),
      );
    default:
      return readOnly(lowerExpression(scope, e));
  }
}

function matches(scope: Scope, subject: Value, pattern: Pattern, span: Span): Expr {
  if (pattern.kind === "value")
    return equals(scope, subject, lowerExpression(scope, pattern.value), span);
  const { expr, width } = scalar(subject);
  if (pattern.kind === "mask") {
    requireWidth(scope, int(pattern.width), width, span);
    return compare("eq", and(expr, int(pattern.mask)), int(pattern.value & pattern.mask));
  }
  const { min, max } = pattern;
  return all(
    min ? order("ge", expr, lowerInteger(scope, min)) : TRUE,
    max ? order("le", expr, lowerInteger(scope, max)) : TRUE,
  );
}

export function lowerExpression(scope: Scope, e: Expression): Value {
  switch (e.kind) {
    case "integer":
      return { expr: int(e.value) };
    case "boolean":
      return { expr: bool(e.value) };
    case "real":
      return { expr: realConstant(e.numerator, e.denominator) };
    case "bits":
      return { expr: int(e.value), width: int(e.width) };
    case "string":
      return { expr: text(e.value) };
    case "local":
      return readLocal(scope, e.local, e.span);
    case "constant":
      return lowerExpression(scope, e.value);
    case "arbitrary":
      return zeroValue(scope, e.type, e.span);
    case "unary":
      return applyUnary(e.operator, scalar(lowerExpression(scope, e.operand)));
    case "binary": {
      const left = lowerExpression(scope, e.left);
      const right = (): Value => lowerExpression(scope, e.right);
      if (e.operator === "and")
        return choose(scope, scalar(left).expr, right, () => ({ expr: FALSE }));
      if (e.operator === "or")
        return choose(scope, scalar(left).expr, () => ({ expr: TRUE }), right);
      return applyBinary(scope, e.operator, left, right(), e.span);
    }
    case "conditional":
      return choose(
        scope,
        lowerCondition(scope, e.condition),
        () => lowerExpression(scope, e.whenTrue),
        () => lowerExpression(scope, e.whenFalse),
      );
    case "matches": {
      const value = lowerExpression(scope, e.subject);
      const subject =
        isTuple(value) || e.patterns.length < 2 || value.expr.op === "ref"
          ? value
          : { ...value, expr: scope.builder.hold(value.expr) };
      return {
        expr: e.patterns
          .map((pattern) => matches(scope, subject, pattern, e.span))
          .reduce(any, FALSE),
      };
    }
    case "state":
    case "slice":
    case "index":
    case "member":
      return lowerSelection(scope, e).read();
    case "tuple":
      return e.elements.map((element) => lowerExpression(scope, element));
    case "record": {
      const sort = scalar(zeroValue(scope, e.type, e.span)).expr.sort as Aggregate;
      return {
        expr: make(
          sort,
          e.values.map((value) => pack(scope, lowerExpression(scope, value))),
        ),
      };
    }
    case "call":
      return lowerCall(scope, e.call)!;
    case "argumentWidth":
      return { expr: scalar(scope.arguments[e.index]).width! };
    case "localWidth":
      return { expr: scalar(readLocal(scope, e.local, e.span)).width! };
    case "fault":
      return reachFault(scope, e.fault);
  }
}
