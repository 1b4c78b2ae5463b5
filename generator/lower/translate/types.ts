// From ASL's types to the IR's shapes, and between values and their form across a call.
import type { Span } from "../../../grammar/span.js";
import type { Type } from "../../check/typed.js";
import { filled, make, member } from "../ir/aggregates.js";
import { mul } from "../ir/arithmetic.js";
import { bitsRange } from "../ir/bitwise.js";
import {
  BOOLEAN,
  FALSE,
  int,
  integerShape,
  text,
  ZERO,
  type Aggregate,
  type Expr,
  type Shape,
} from "../ir/nodes.js";
import { UNBOUNDED } from "../ir/range.js";
import { lowerInteger } from "./expressions.js";
import { realConstant } from "./reals.js";
import type { Scope } from "./scope.js";
import { isTuple, scalar, type Scalar, type Value } from "./value.js";
import { asWidth } from "./widths.js";

/** The shape that holds every value of the same type and widths. */
export function shapeLike(scope: Scope, value: Value): Shape {
  if (isTuple(value)) {
    const members = value.map((element, i) => ({ ...shapeLike(scope, element), name: String(i) }));
    return { sort: { kind: "tuple", name: "", members }, range: UNBOUNDED };
  }
  if (value.width && scope.builder.useRanges) return integerShape(bitsRange(value.width));
  return value.expr.sort === "boolean" ? BOOLEAN : { sort: value.expr.sort, range: UNBOUNDED };
}

/** One expression for a value that is stored in an aggregate or crosses a call. */
export function pack(scope: Scope, value: Value): Expr {
  if (!isTuple(value)) return value.expr;
  return make(
    shapeLike(scope, value).sort as Aggregate,
    value.map((element) => pack(scope, element)),
  );
}

/** The reverse of `pack`, with the widths of `model`. */
export function unpack(e: Expr, model: Value): Value {
  return isTuple(model)
    ? model.map((element, i) => unpack(member(e, int(i)), element))
    : { ...model, expr: e };
}

function zeroRecord(scope: Scope, type: Type & { kind: "record" }, span: Span): Scalar {
  const { records } = scope.job.library;
  let zero = records.get(type.name);
  if (!zero) {
    const values = type.fields.map((field) => zeroValue(scope, field.type, span));
    const members = values.map((value, i) => ({
      ...shapeLike(scope, value),
      name: type.fields[i].name,
    }));
    zero = {
      expr: make(
        { kind: "record", name: type.name, members },
        values.map((value) => pack(scope, value)),
      ),
    };
    records.set(type.name, zero);
  }
  return zero;
}

function zeroArray(scope: Scope, type: Type & { kind: "array" }, span: Span): Scalar {
  const element = zeroValue(scope, type.element, span);
  const length = asWidth(scope, lowerInteger(scope, type.length), span);
  if (type.element.kind === "bits") {
    const elementWidth = scalar(element).width!;
    return { expr: ZERO, width: asWidth(scope, mul(length, elementWidth), span), elementWidth };
  }
  const sort: Aggregate = {
    kind: "array",
    name: "",
    members: [{ ...shapeLike(scope, element), name: "" }],
  };
  return { expr: filled(sort, pack(scope, element), length) };
}

/** The value that a variable starts with, and that UNKNOWN has. It also carries the type's widths. */
export function zeroValue(scope: Scope, type: Type, span: Span): Value {
  switch (type.kind) {
    case "integer":
      return { expr: int(type.initial ?? 0n) };
    case "boolean":
      return { expr: FALSE };
    case "real":
      return { expr: realConstant(0n, 1n) };
    case "string":
      return { expr: text("") };
    case "enumeration":
      return { expr: text(type.labels[0]) };
    case "bits":
      return {
        expr: ZERO,
        width: type.width && asWidth(scope, lowerInteger(scope, type.width), type.width.span),
      };
    case "tuple":
      return type.elements.map((element) => zeroValue(scope, element, span));
    case "record":
      return zeroRecord(scope, type, span);
    case "array":
      return zeroArray(scope, type, span);
    case "unknown":
      return scope.stop({
        kind: "throw",
        error: "unsupported",
        text: `${scope.title} needs a type that this machine lacks`,
      });
  }
}
