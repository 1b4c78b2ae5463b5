// Rewrites expressions through their constructors, so that each rewrite folds again.
import { make, member, withMember } from "./aggregates.js";
import {
  abs,
  add,
  div,
  divExact,
  max,
  min,
  mul,
  neg,
  pow,
  shl,
  shr,
  sub,
  within,
} from "./arithmetic.js";
import { and, concat, insert, load, mod, or, replicate, signed, slice, xor } from "./bitwise.js";
import { all, any, compare, not, select } from "./logic.js";
import { narrowed, type Aggregate, type Expr, type Operator } from "./nodes.js";
import { borrow, carry, join, mulHigh, mulLow, wordAt } from "./word-operations.js";

const CONSTRUCTORS: Partial<Record<Expr["op"], (...args: Expr[]) => Expr>> = {
  add,
  sub,
  mul,
  neg,
  pow,
  min,
  max,
  abs,
  div,
  mod,
  divExact,
  shl,
  shr,
  and,
  or,
  xor,
  slice,
  signed,
  insert,
  concat,
  replicate,
  within,
  mulLow,
  mulHigh,
  carry,
  borrow,
  not,
  all,
  any,
  select,
  member,
  with: withMember,
  wordAt: (position, ...words) => wordAt(position, words),
  join: (...words) => join(words),
  eq: (a, b) => compare("eq", a, b),
  ne: (a, b) => compare("ne", a, b),
  lt: (a, b) => compare("lt", a, b),
  le: (a, b) => compare("le", a, b),
  gt: (a, b) => compare("gt", a, b),
  ge: (a, b) => compare("ge", a, b),
} satisfies Record<Exclude<Operator, "make" | "filled">, (...args: Expr[]) => Expr>;

/** The same operation on other arguments. */
export function withArguments(e: Expr, args: readonly Expr[]): Expr {
  if (args.every((arg, i) => arg === e.args[i])) return e;
  if (e.op === "load") return load(e.bank, args[0], args[1]);
  if (e.op === "make") return make(e.sort as Aggregate, args);
  return narrowed(CONSTRUCTORS[e.op]?.(...args) ?? { ...e, args }, e.range);
}

/** Applies `change` to every node, from the leaves up. */
export function rewrite(e: Expr, change: (node: Expr) => Expr): Expr {
  if (e.args.length === 0) return change(e);
  return change(
    withArguments(
      e,
      e.args.map((arg) => rewrite(arg, change)),
    ),
  );
}
