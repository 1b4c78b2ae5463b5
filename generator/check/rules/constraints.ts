// What the constraint of an integer type says of its values.
import type * as ast from "../../../grammar/ast.js";
import { Rejection, attempt } from "../faults.js";
import { integerValue } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { IntegerConstraint, Type } from "../typed.js";
import { checkInteger } from "./expressions.js";

/** An end is missing where it is no literal number. */
interface Interval {
  readonly min?: bigint;
  readonly max?: bigint;
}

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function constrainedInteger(scope: Scope, constraints: readonly ast.Constraint[]): Type {
  const valueOf = (bound: ast.Expression): bigint | undefined => {
    const checked = attempt(() => checkInteger(scope, bound));
    return checked instanceof Rejection ? undefined : integerValue(checked);
  };
  const intervals = constraints.map(({ min, max = min }) => ({
    min: valueOf(min),
    max: valueOf(max),
  }));
  const [constraint, initial] = [hull(intervals), nearestToZero(intervals)];
  return { kind: "integer", ...(constraint && { constraint }), ...(initial ? { initial } : {}) };
}

function hull(intervals: readonly Interval[]): IntegerConstraint | undefined {
  const bounds: bigint[] = [];
  let multipleOf = 0n;
  for (const { min, max } of intervals) {
    if (min === undefined || max === undefined) return undefined;
    bounds.push(min, max);
    multipleOf = min === max ? greatestCommonDivisor(multipleOf, magnitude(min)) : 1n;
  }
  if (bounds.length === 0) return undefined;
  const min = bounds.reduce((a, b) => (a < b ? a : b));
  const max = bounds.reduce((a, b) => (a > b ? a : b));
  return { min, max, multipleOf: multipleOf || 1n };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Of two that are as near, the positive one. */
function nearestToZero(intervals: readonly Interval[]): bigint | undefined {
  let nearest: bigint | undefined;
  for (const { min, max } of intervals) {
    if (min === undefined && max === undefined) continue;
    const value = min !== undefined && min > 0n ? min : max !== undefined && max < 0n ? max : 0n;
    const margin = nearest === undefined ? 1n : magnitude(nearest) - magnitude(value);
    if (margin > 0n || (margin === 0n && value > 0n)) nearest = value;
  }
  return nearest;
}
