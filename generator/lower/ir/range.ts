// Sound bounds on integers: an interval, and a count of low bits known to be zero.

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
  readonly zeros: number;
}

/** Bounds of this many bits or more count as infinite. */
const HORIZON_BITS = 400;
const INFINITY = 1n << BigInt(HORIZON_BITS);
const MAX_ZEROS = 64;
/** One bit short of a double's precision, so that a floored quotient is exact too. */
const NUMBER_LIMIT = 1n << 52n;

export const UNBOUNDED: Range = { min: -INFINITY, max: INFINITY, zeros: 0 };
export const INT32: Range = { min: -(1n << 31n), max: (1n << 31n) - 1n, zeros: 0 };
export const UINT32: Range = { min: 0n, max: (1n << 32n) - 1n, zeros: 0 };

export const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function between(min: bigint, max: bigint, zeros = 0): Range {
  return {
    min: min <= -INFINITY ? -INFINITY : lesser(min, INFINITY - 1n),
    max: max >= INFINITY ? INFINITY : greater(max, 1n - INFINITY),
    zeros: Math.max(0, Math.min(zeros, MAX_ZEROS)),
  };
}

export function trailingZeros(value: bigint): number {
  const low = Number(BigInt.asIntN(32, value));
  if (low !== 0) return 31 - Math.clz32(low & -low);
  const high = Number(BigInt.asIntN(32, value >> 32n));
  return high === 0 ? MAX_ZEROS : 63 - Math.clz32(high & -high);
}

/** The bits needed for a value that is not negative. */
export function bitLength(value: bigint): number {
  if (value <= 0xffffffffn) return 32 - Math.clz32(Number(value));
  return value.toString(2).length;
}

export const exactly = (value: bigint): Range => between(value, value, trailingZeros(value));

export const isBounded = (range: Range): boolean => range.min > -INFINITY && range.max < INFINITY;

export const contains = (outer: Range, inner: Range): boolean =>
  inner.min >= outer.min && inner.max <= outer.max;

/** Whether a JavaScript number holds every value exactly. */
export const fitsNumber = (range: Range): boolean =>
  range.min >= -NUMBER_LIMIT && range.max <= NUMBER_LIMIT;

export const fits32 = (range: Range): boolean => contains(INT32, range) || contains(UINT32, range);

/** Whether every value lies in `[0, 2^width)`. */
export const fitsUnsigned = (range: Range, width: bigint): boolean =>
  range.min >= 0n && range.max < INFINITY && bitLength(range.max) <= width;

/** The bits needed beside the sign. */
export const magnitudeBits = (range: Range): number =>
  bitLength(greater(greater(range.max, 0n), -range.min - 1n));

const powerOfTwo = (exponent: bigint): bigint =>
  exponent >= HORIZON_BITS ? INFINITY : 1n << greater(exponent, 0n);

export const unsignedRange = (width: bigint, zeros = 0): Range =>
  between(0n, width >= HORIZON_BITS ? INFINITY : powerOfTwo(width) - 1n, zeros);

export const signedRange = (width: bigint, zeros = 0): Range =>
  between(-powerOfTwo(width - 1n), unsignedRange(width - 1n).max, zeros);

export const union = (a: Range, b: Range): Range =>
  a === b ? a : between(lesser(a.min, b.min), greater(a.max, b.max), Math.min(a.zeros, b.zeros));

/** Disjoint ranges arise only in code that cannot run, where `a` serves as well as any. */
export function intersection(a: Range, b: Range): Range {
  if (contains(b, a) && a.zeros >= b.zeros) return a;
  const min = greater(a.min, b.min);
  const max = lesser(a.max, b.max);
  return min > max ? a : { min, max, zeros: Math.max(a.zeros, b.zeros) };
}

export const negated = (a: Range): Range => ({ min: -a.max, max: -a.min, zeros: a.zeros });

export const sum = (a: Range, b: Range): Range =>
  between(
    a.min === -INFINITY || b.min === -INFINITY ? -INFINITY : a.min + b.min,
    a.max === INFINITY || b.max === INFINITY ? INFINITY : a.max + b.max,
    Math.min(a.zeros, b.zeros),
  );

export function product(a: Range, b: Range): Range {
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  return between(corners.reduce(lesser), corners.reduce(greater), a.zeros + b.zeros);
}

export function shiftedLeft(a: Range, amount: Range): Range {
  if (amount.min < 0n) return a.min >= 0n ? between(0n, INFINITY) : UNBOUNDED;
  const zeros = Number(lesser(amount.min, BigInt(MAX_ZEROS)));
  return product(a, between(powerOfTwo(amount.min), powerOfTwo(amount.max), zeros));
}

export function shiftedRight(a: Range, amount: Range): Range {
  if (amount.min < 0n) return shiftedLeft(a, amount);
  const most = amount.max === INFINITY ? BigInt(HORIZON_BITS) : amount.max;
  return between(
    a.min === -INFINITY ? a.min : a.min >> (a.min < 0n ? amount.min : most),
    a.max === INFINITY ? a.max : a.max >> (a.max < 0n ? most : amount.min),
    a.zeros - Number(most),
  );
}

export function quotient(a: Range, b: Range): Range {
  if (a.min >= 0n && b.min >= 0n) {
    const least = b.max === INFINITY || b.max === 0n ? 0n : a.min / b.max;
    return between(least, a.max === INFINITY ? a.max : a.max / greater(b.min, 1n));
  }
  const size = greater(a.max, -a.min);
  return between(-size, size);
}

export function remainder(a: Range, b: Range): Range {
  if (b.min < 0n) return between(b.min, greater(b.max, 0n));
  const most = b.max === INFINITY ? b.max : greater(b.max - 1n, 0n);
  return between(0n, a.min >= 0n ? lesser(a.max, most) : most);
}

/** Holds the result of any bitwise operation on the two. */
export function envelope(a: Range, b: Range): Range {
  const both = union(a, b);
  const bits = BigInt(magnitudeBits(both));
  return both.min >= 0n ? unsignedRange(bits, both.zeros) : signedRange(bits + 1n, both.zeros);
}

export function conjunction(a: Range, b: Range): Range {
  const zeros = Math.max(a.zeros, b.zeros);
  if (a.min < 0n && b.min < 0n) return { ...envelope(a, b), zeros };
  return between(0n, a.min < 0n ? b.max : b.min < 0n ? a.max : lesser(a.max, b.max), zeros);
}
