// Slices of bits and integers, and indices of arrays.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection } from "../faults.js";
import { arithmetic, integerLiteral, integerValue } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { Expression, Slice, Type } from "../typed.js";
import { booleanType, describeType, integerType, type ArrayType } from "../types.js";
import { checkAs, checkInteger } from "./expressions.js";

export function checkSlices(scope: Scope, slices: readonly ast.Slice[], base: Type): Slice[] {
  if (base.kind !== "bits" && base.kind !== "integer") {
    const message = `Only bits and integers can be sliced, and this is ${describeType(base)}.`;
    throw new Rejection(slices[0].span, "type-mismatch", message);
  }
  return slices.map((slice) => checkSlice(scope, slice));
}

function checkSlice(scope: Scope, slice: ast.Slice): Slice {
  const one = integerLiteral(1n, slice.span);
  switch (slice.kind) {
    case "bit":
      return { low: checkInteger(scope, slice.index), width: one };
    case "range": {
      const high = checkInteger(scope, slice.high);
      const low = checkInteger(scope, slice.low);
      return { low, width: arithmetic("add", arithmetic("subtract", high, low), one) };
    }
    case "length":
      return { low: checkInteger(scope, slice.low), width: checkInteger(scope, slice.width) };
    case "scaled": {
      const index = checkInteger(scope, slice.index);
      const width = checkInteger(scope, slice.width);
      return { low: arithmetic("multiply", index, width), width };
    }
  }
}

export function slicesWithin(outer: Slice, inner: readonly Slice[]): Slice[] {
  return inner.map(({ low, width }) => ({ low: arithmetic("add", outer.low, low), width }));
}

/** An array's index, counted from 0. */
export function checkIndex(
  scope: Scope,
  array: ArrayType,
  args: readonly ast.Expression[] | undefined,
  span: Span,
): Expression {
  if (args?.length !== 1) throw new Rejection(span, "type-mismatch", "An array takes one index.");
  if (array.indexedBy) {
    const { indexedBy } = array;
    return scope.below(indexedBy.labels.length, span, () =>
      positionOfLabel(checkAs(scope, args[0], indexedBy), indexedBy.labels),
    );
  }
  const index = checkInteger(scope, args[0]);
  const { firstIndex } = array;
  return firstIndex && integerValue(firstIndex) !== 0n
    ? arithmetic("subtract", index, firstIndex)
    : index;
}

function positionOfLabel(subject: Expression, labels: readonly string[]): Expression {
  const { span, type } = subject;
  const position = (label: string): Expression =>
    integerLiteral(BigInt(labels.indexOf(label)), span);
  if (subject.kind === "string") return position(subject.value);
  return labels.slice(0, -1).reduceRight<Expression>(
    (whenFalse, label) => {
      const value: Expression = { kind: "string", value: label, type, span };
      const patterns = [{ kind: "value", value } as const];
      const condition: Expression = { kind: "matches", subject, patterns, type: booleanType, span };
      const whenTrue = position(label);
      return { kind: "conditional", condition, whenTrue, whenFalse, type: integerType, span };
    },
    position(labels[labels.length - 1]),
  );
}

type Brackets =
  | { readonly kind: "index"; readonly args: readonly ast.Expression[]; readonly span: Span }
  | { readonly kind: "slice"; readonly slices: readonly ast.Slice[]; readonly span: Span };

/** What stands in the brackets, read as arguments. Undefined where it can only be slices. */
export function asArguments(brackets: Brackets): readonly ast.Expression[] | undefined {
  if (brackets.kind === "index") return brackets.args;
  const args = brackets.slices.flatMap((slice) => (slice.kind === "bit" ? [slice.index] : []));
  return args.length === brackets.slices.length ? args : undefined;
}

export function asSlices(brackets: Brackets): readonly ast.Slice[] {
  if (brackets.kind === "slice") return brackets.slices;
  if (brackets.args.length === 0) {
    throw new Rejection(brackets.span, "type-mismatch", "Only an accessor takes empty brackets.");
  }
  return brackets.args.map((index) => ({ kind: "bit", index, span: index.span }));
}
