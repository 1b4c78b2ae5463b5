// Widths as expressions, for the places where one value's width must come from another's.
import { arithmetic, integerLiteral } from "./integers.js";
import type { Call, Expression, Local, Slice, Type } from "./typed.js";
import { literalWidth, mapWidths } from "./types.js";

export function widthOfSlices(slices: readonly Slice[]): Expression {
  return slices.map((slice) => slice.width).reduce((sum, width) => arithmetic("add", sum, width));
}

/** An expression for the width of a value of type bits, where one can be written. */
export function widthOf(value: Expression): Expression | undefined {
  const { type, span } = value;
  if (type.kind !== "bits") return undefined;
  const literal = literalWidth(type);
  if (literal !== undefined) return integerLiteral(literal, span);
  switch (value.kind) {
    case "local":
      return { kind: "localWidth", local: value.local, type: { kind: "integer" }, span };
    case "slice":
      return widthOfSlices(value.slices);
    case "unary":
      return widthOf(value.operand);
    case "binary": {
      if (value.operator !== "concat") return widthOf(value.left) ?? widthOf(value.right);
      const [left, right] = [widthOf(value.left), widthOf(value.right)];
      return left && right && arithmetic("add", left, right);
    }
    case "conditional":
      return widthOf(value.whenTrue) ?? widthOf(value.whenFalse);
    case "call": {
      const result = value.call.callee.result;
      return result?.kind === "bits" && result.width
        ? atCallSite(result.width, value.call)
        : undefined;
    }
    default:
      return type.width;
  }
}

/** The type that a neighbour of this value is expected to have. */
export function typeLike(value: Expression): Type {
  return value.type.kind === "bits" ? { ...value.type, width: widthOf(value) } : value.type;
}

type PartialCall = Pick<Call, "callee"> & {
  readonly widths: readonly (Expression | undefined)[];
  readonly args: readonly (Expression | undefined)[];
};

/** A type of the callee's signature, in the caller's terms. */
export function typeAtCallSite(type: Type, call: PartialCall): Type {
  return mapWidths(type, (width) => atCallSite(width, call));
}

function atCallSite(width: Expression, call: PartialCall): Expression | undefined {
  const inCallersTerms = replaceLeaves(width, (leaf) =>
    leaf.kind === "local" ? actualFor(leaf.local, call) : undefined,
  );
  return (
    inCallersTerms &&
    replaceLeaves(inCallersTerms, (leaf) => {
      if (leaf.kind !== "argumentWidth") return leaf;
      const argument = call.args[leaf.index];
      return argument && widthOf(argument);
    })
  );
}

/** What a call gives for one of its callee's widths or parameters. */
export function actualFor(local: Local, call: PartialCall): Expression | undefined {
  const width = call.callee.widths.indexOf(local);
  if (width >= 0) return call.widths[width];
  return call.args[call.callee.parameters.findIndex((parameter) => parameter.local === local)];
}

/** Rebuilds arithmetic over new leaves. Undefined if `replace` gives up on any. */
export function replaceLeaves(
  expression: Expression,
  replace: (leaf: Expression) => Expression | undefined,
): Expression | undefined {
  const visit = (child: Expression): Expression | undefined => replaceLeaves(child, replace);
  switch (expression.kind) {
    case "integer":
    case "constant":
      return expression;
    case "unary": {
      const operand = visit(expression.operand);
      return operand && { ...expression, operand };
    }
    case "binary": {
      const [left, right] = [visit(expression.left), visit(expression.right)];
      return left && right && { ...expression, left, right };
    }
    case "conditional": {
      const { condition, whenTrue, whenFalse } = expression;
      const [a, b, c] = [condition, whenTrue, whenFalse].map(visit);
      return a && b && c && { ...expression, condition: a, whenTrue: b, whenFalse: c };
    }
    default:
      return replace(expression);
  }
}
