// Exact rationals are the runtime's business: each operator is a call.
import { int, integerShape, pureCall, REAL, type Expr } from "../ir/nodes.js";
import { between, UNBOUNDED } from "../ir/range.js";

const BIGINT = integerShape(UNBOUNDED);

export function realConstant(numerator: bigint, denominator: bigint): Expr {
  const parts =
    numerator % denominator === 0n ? [numerator / denominator] : [numerator, denominator];
  return pureCall("real", [BIGINT, BIGINT], parts.map(int), REAL);
}

export const asReal = (e: Expr): Expr =>
  e.sort === "real" ? e : pureCall("real", [BIGINT], [e], REAL);

export const realOperation = (name: string, ...args: Expr[]): Expr =>
  pureCall(name, [REAL, REAL], args.map(asReal), REAL);

export const realPower = (base: Expr, exponent: Expr): Expr =>
  pureCall("realPower", [REAL, BIGINT], [base, exponent], REAL);

/** Negative, zero or positive. */
export const realCompare = (a: Expr, b: Expr): Expr =>
  pureCall("realCompare", [REAL, REAL], [asReal(a), asReal(b)], integerShape(between(-1n, 1n)));
