// Constructors for records, tuples and arrays, which are immutable values.
import { node, smallValue, type Aggregate, type Expr } from "./nodes.js";
import { UNBOUNDED } from "./range.js";

export const make = (sort: Aggregate, members: readonly Expr[]): Expr =>
  node("make", members, { sort, range: UNBOUNDED });

export const filled = (sort: Aggregate, element: Expr, length: Expr): Expr =>
  node("filled", [element, length], { sort, range: UNBOUNDED });

export function member(base: Expr, index: Expr): Expr {
  const { kind, members } = base.sort as Aggregate;
  if (kind === "array") return node("member", [base, index], members[0]);
  const position = smallValue(index)!;
  return base.op === "make"
    ? base.args[position]
    : node("member", [base, index], members[position]);
}

export function withMember(base: Expr, index: Expr, value: Expr): Expr {
  if (base.op !== "make") return node("with", [base, index, value], base);
  return make(base.sort as Aggregate, base.args.with(smallValue(index)!, value));
}
