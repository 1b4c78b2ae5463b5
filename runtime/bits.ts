// ASL's operations on exact integers. A bits(N) value is a bigint in [0, 2^N).
import { AssertionFailure } from "./errors.js";

export function assert(condition: boolean, where: string): void {
  if (!condition) throw new AssertionFailure(where);
}

/** `value<low+width-1:low>`. */
export function slice(value: bigint, low: bigint, width: bigint): bigint {
  return BigInt.asUintN(Number(width), value >> low);
}

/** The low `width` bits, read as two's complement. */
export function signed(value: bigint, width: bigint): bigint {
  return BigInt.asIntN(Number(width), value);
}

/** `value` with `width` bits from `low` up replaced by `part`. */
export function insert(value: bigint, low: bigint, width: bigint, part: bigint): bigint {
  return value ^ ((slice(value, low, width) ^ part) << low);
}

/** Copies of a `width`-bit value, filling `total` bits. */
export function replicate(value: bigint, width: bigint, total: bigint): bigint {
  if (total === 0n) return 0n;
  assert(width > 0n && total % width === 0n, "Replicate fills its result exactly");
  return value * (((1n << total) - 1n) / ((1n << width) - 1n));
}

/** Rounds down, where JavaScript's `/` rounds towards zero. */
export function divideFloor(a: bigint, b: bigint): bigint {
  return (a - modulo(a, b)) / b;
}

export function divideExactly(a: bigint, b: bigint): bigint {
  assert(modulo(a, b) === 0n, "DIV leaves no remainder");
  return a / b;
}

/** Has the sign of the divisor, where JavaScript's `%` has that of the dividend. */
export function modulo(a: bigint, b: bigint): bigint {
  assert(b !== 0n, "the divisor is not zero");
  const rest = a % b;
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

export function power(base: bigint, exponent: bigint): bigint {
  assert(exponent >= 0n, "the exponent is not negative");
  return base ** exponent;
}

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** An index or bit position, which must lie in `[0, limit]`. */
export function within<T extends number | bigint>(value: T, limit: T): T {
  assert(value >= 0 && value <= limit, "the index is in range");
  return value;
}

/** A copy of an array with one element replaced: ASL's arrays are values. */
export function replaced<T>(array: readonly T[], index: number, element: T): readonly T[] {
  const copy = array.slice();
  copy[index] = element;
  return copy;
}
