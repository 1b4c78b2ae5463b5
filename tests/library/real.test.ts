import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as r from "../../runtime/real.js";

const seeded = { seed: 1, numRuns: 500 };
const whole = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(2n ** 90n), 2n ** 90n));
const twos = fc.bigInt(0n, 70n);

/** Plain fractions with a positive denominator are the model. */
const fraction = fc
  .tuple(whole, twos, fc.oneof(fc.constant(1n), fc.bigInt(1n, 2n ** 40n)), twos)
  .map(([n, up, d, down]) => [n << up, d << down] as const);
const nonZero = fraction.filter(([n]) => n !== 0n);

function expectValue(x: r.Real, n: bigint, d: bigint) {
  expect(x.denominator > 0n).toBe(true);
  const [up, down] = x.exponent < 0n ? [0n, -x.exponent] : [x.exponent, 0n];
  expect((x.numerator << up) * d).toBe(n * (x.denominator << down));
}

const power = (exponent: bigint) => r.realPower(r.real(2n), exponent);

describe("reals", () => {
  test("arithmetic and order are those of fractions", () => {
    fc.assert(
      fc.property(fraction, fraction, ([a, b], [c, d]) => {
        const [x, y] = [r.real(a, b), r.real(-c, -d)];
        expectValue(r.realAdd(x, y), a * d + c * b, b * d);
        expectValue(r.realSubtract(x, y), a * d - c * b, b * d);
        expectValue(r.realMultiply(x, y), a * c, b * d);
        if (c !== 0n) expectValue(r.realDivide(x, y), a * d, b * c);
        expect(r.realCompare(x, y)).toBe(Math.sign(Number(a * d - c * b)));
        expect(r.realCompare(x, r.realSubtract(r.realAdd(x, y), y))).toBe(0);
      }),
      seeded,
    );
  });

  test("powers take either sign", () => {
    fc.assert(
      fc.property(nonZero, fc.bigInt(0n, 5n), ([n, d], e) => {
        expectValue(r.realPower(r.real(n, d), e), n ** e, d ** e);
        expectValue(r.realPower(r.real(n, d), -e), d ** e, n ** e);
      }),
      seeded,
    );
  });

  test("floor and logarithm bracket the value", () => {
    fc.assert(
      fc.property(nonZero, ([n, d]) => {
        const floor = r.realFloor(r.real(n, d));
        expect(floor * d <= n && n < (floor + 1n) * d).toBe(true);
        const log = r.realLog2(r.real(n, d));
        const magnitude = r.real(n < 0n ? -n : n, d);
        expect(r.realCompare(power(log), magnitude)).toBeLessThanOrEqual(0);
        expect(r.realCompare(power(log + 1n), magnitude)).toBe(1);
      }),
      seeded,
    );
  });

  test("a root is exact, or odd and within one unit", () => {
    fc.assert(
      fc.property(nonZero, fc.boolean(), fc.bigInt(1n, 120n), ([n, d], square, bits) => {
        const x = square ? r.real(n * n, d * d) : r.real(n < 0n ? -n : n, d);
        const root = r.realSqrt(x, bits);
        const unit = power(r.realLog2(root) - bits);
        const against = (y: r.Real) => r.realCompare(r.realMultiply(y, y), x);
        const units = r.realFloor(r.realDivide(root, unit));
        expect(r.realCompare(r.realMultiply(r.real(units), unit), root)).toBe(0);
        if (against(root) === 0) return;
        expect(units & 1n).toBe(1n);
        expect(against(r.realSubtract(root, unit))).toBe(-1);
        expect(against(r.realAdd(root, unit))).toBe(1);
      }),
      seeded,
    );
    expectValue(r.realSqrt(r.real(9n, 4n), 10n), 3n, 2n);
  });

  test("powers of two beyond any bigint still compare, round and scale", () => {
    const [huge, tiny] = [power(2n ** 63n), power(-(2n ** 63n))];
    expect(r.realCompare(huge, r.real(3n))).toBe(1);
    expect(r.realCompare(r.realNegate(huge), r.real(-3n))).toBe(-1);
    expect(r.realCompare(tiny, r.real(1n, 2n))).toBe(-1);
    expect(r.realFloor(tiny)).toBe(0n);
    expect(r.realFloor(r.realNegate(tiny))).toBe(-1n);
    expect(r.realFloor(r.realMultiply(huge, r.real(0n)))).toBe(0n);
    expect(r.realLog2(r.realMultiply(huge, r.real(5n)))).toBe(2n ** 63n + 2n);
    expectValue(r.realMultiply(huge, tiny), 1n, 1n);
  });

  test("division by zero throws", () => {
    expect(() => r.realDivide(r.real(1n), r.real(0n))).toThrow("the divisor is not zero");
    expect(() => r.realPower(r.real(0n), -1n)).toThrow("the divisor is not zero");
  });
});
