// ASL's `real`: exact rationals. Floating-point pseudocode deals mostly in powers of two, some of
// them huge, so those are kept apart as an exponent.
import { assert } from "./bits.js";
import { bitLength, trailingZeros } from "./counts.js";

/**
 * `numerator / denominator * 2 ** exponent`, with a positive denominator. It is not in lowest
 * terms: compare with `realCompare`.
 */
export interface Real {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponent: bigint;
}

function scaled(numerator: bigint, denominator: bigint, exponent: bigint): Real {
  return { numerator, denominator, exponent };
}

/** The same value with an odd numerator, unless it is zero. */
function withoutTwos(x: Real): Real {
  if (x.numerator === 1n || x.numerator === 0n || (x.numerator & 1n) === 1n) return x;
  const twos = BigInt(trailingZeros(x.numerator));
  return scaled(x.numerator >> twos, x.denominator, x.exponent + twos);
}

function reciprocal(x: Real): Real {
  assert(x.numerator !== 0n, "the divisor is not zero");
  const { numerator, denominator, exponent } = withoutTwos(x);
  return numerator < 0n
    ? scaled(-denominator, -numerator, -exponent)
    : scaled(denominator, numerator, -exponent);
}

export function real(numerator: bigint, denominator = 1n): Real {
  if (denominator === 1n) return scaled(numerator, 1n, 0n);
  const x = realDivide(withoutTwos(scaled(numerator, 1n, 0n)), scaled(denominator, 1n, 0n));
  // A decimal literal such as 0.5 is often a power of two in disguise.
  return x.numerator % x.denominator === 0n
    ? scaled(x.numerator / x.denominator, 1n, x.exponent)
    : x;
}

export function realNegate(x: Real): Real {
  return scaled(-x.numerator, x.denominator, x.exponent);
}

export function realAdd(a: Real, b: Real): Real {
  if (a.numerator === 0n) return b;
  if (b.numerator === 0n) return a;
  const common = a.denominator === b.denominator;
  const left = common ? a.numerator : a.numerator * b.denominator;
  const right = common ? b.numerator : b.numerator * a.denominator;
  const denominator = common ? a.denominator : a.denominator * b.denominator;
  return a.exponent < b.exponent
    ? scaled(left + (right << (b.exponent - a.exponent)), denominator, a.exponent)
    : scaled((left << (a.exponent - b.exponent)) + right, denominator, b.exponent);
}

export function realSubtract(a: Real, b: Real): Real {
  return realAdd(a, realNegate(b));
}

/** Most factors here are one, and every bigint operation allocates. */
function times(a: bigint, b: bigint): bigint {
  return b === 1n ? a : a === 1n ? b : a * b;
}

export function realMultiply(a: Real, b: Real): Real {
  const denominator = times(a.denominator, b.denominator);
  return scaled(times(a.numerator, b.numerator), denominator, a.exponent + b.exponent);
}

export function realDivide(a: Real, b: Real): Real {
  return realMultiply(a, reciprocal(b));
}

export function realPower(base: Real, exponent: bigint): Real {
  const x = withoutTwos(base);
  if (x.numerator === 1n && x.denominator === 1n)
    return scaled(1n, 1n, times(exponent, x.exponent));
  if (exponent < 0n) return realPower(reciprocal(x), -exponent);
  return scaled(x.numerator ** exponent, x.denominator ** exponent, x.exponent * exponent);
}

function order(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function realCompare(a: Real, b: Real): number {
  if (a.numerator === 0n || b.numerator === 0n) return order(a.numerator, b.numerator);
  if (a.exponent > b.exponent) return 0 - realCompare(b, a);
  // Only ever shift right: the gap between the exponents may be too large to shift left by.
  const gap = b.exponent - a.exponent;
  const left = times(a.numerator, b.denominator);
  const right = times(b.numerator, a.denominator);
  return order(left >> gap, right) || (trailingZeros(left) < gap ? 1 : 0);
}

export function realFloor({ numerator, denominator, exponent }: Real): bigint {
  const whole = numerator << exponent;
  if (denominator === 1n) return whole;
  return (whole < 0n ? whole - denominator + 1n : whole) / denominator;
}

/** The base-2 logarithm of the magnitude, rounded down. `x` must not be zero. */
export function realLog2({ numerator, denominator, exponent }: Real): bigint {
  const magnitude = numerator < 0n ? -numerator : numerator;
  if (denominator === 1n) return exponent + BigInt(bitLength(magnitude) - 1);
  const lead = BigInt(bitLength(magnitude) - bitLength(denominator));
  return exponent + (magnitude >> lead < denominator ? lead - 1n : lead);
}

/** Newton's method from above, rounded down. */
function integerSqrt(value: bigint): bigint {
  const half = BigInt(Math.max(0, bitLength(value) - 51) >> 1);
  let root = BigInt(Math.floor(Math.sqrt(Number(value >> (2n * half)))) + 1) << half;
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** The root of `x >= 0` with `fractionBits` bits after its leading one, rounded to odd. */
export function realSqrt(x: Real, fractionBits: bigint): Real {
  if (x.numerator === 0n) return x;
  const unit = (realLog2(x) >> 1n) - fractionBits;
  const square = scaled(x.numerator, x.denominator, x.exponent - 2n * unit);
  const root = integerSqrt(realFloor(square));
  const exact = realCompare(square, scaled(root * root, 1n, 0n)) === 0;
  return scaled(exact ? root : root | 1n, 1n, unit);
}
