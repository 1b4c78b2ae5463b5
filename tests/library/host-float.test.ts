// The natives against IEEE 754 rounding of exact rationals.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as c from "../../runtime/float/control.js";
import * as host from "../../runtime/float/index.js";
import * as r from "../../runtime/real.js";
import { effort } from "./effort.js";
import { bitPattern, float, floatNear, formats, widths, type Width } from "./floats.js";

const numRuns = 4000 * effort;
const fpcrModes = [c.TIES_EVEN, c.UPWARD, c.DOWNWARD, c.TOWARD_ZERO];
const power = (exponent: bigint) => r.realPower(r.real(2n), exponent);
const split = (bits: bigint) =>
  [Number(BigInt.asIntN(32, bits)), Number(BigInt.asIntN(32, bits >> 32n))] as const;

/** A value with the sign that it has if it is zero. */
type Signed = { value: r.Real; negative: boolean };
/** Undefined where the native has to decline. */
type Outcome = { bits: bigint; inexact: boolean } | undefined;

/** Undefined for a NaN, or a subnormal that may be flushed. Infinity is a value beyond all others. */
function unpack(bits: bigint, width: Width, mode: number): Signed | undefined {
  const { fractionBits, bias } = formats[width];
  const negative = bits >> BigInt(width - 1) === 1n;
  const exponent = BigInt.asUintN(width - 1, bits) >> fractionBits;
  const fraction = BigInt.asUintN(Number(fractionBits), bits);
  const infinite = exponent > 2n * bias;
  if (fraction !== 0n && (infinite || (exponent === 0n && mode & c.FLUSHING))) return undefined;
  const significand = exponent === 0n ? 2n * fraction : (1n << fractionBits) + fraction;
  const scale = power(infinite ? 9000n : exponent - bias - fractionBits);
  return { value: r.realMultiply(r.real(negative ? -significand : significand), scale), negative };
}

const isInfinite = (a: Signed) => r.realCompare(r.realMultiply(a.value, a.value), power(8000n)) > 0;

function toInteger(value: r.Real, mode: number) {
  const floor = r.realFloor(value);
  const rest = r.realSubtract(value, r.real(floor));
  if (rest.numerator === 0n) return { integer: floor, inexact: false };
  const half = r.realCompare(rest, r.real(1n, 2n));
  const up = {
    [c.TIES_EVEN]: half > 0 || (half === 0 && (floor & 1n) === 1n),
    [c.TIES_AWAY]: half > 0 || (half === 0 && floor >= 0n),
    [c.UPWARD]: true,
    [c.DOWNWARD]: false,
    [c.TOWARD_ZERO]: floor < 0n,
    [c.TO_ODD]: (floor & 1n) === 0n,
  }[mode & c.ROUNDING];
  return { integer: up ? floor + 1n : floor, inexact: true };
}

function pack({ value, negative }: Signed, width: Width, mode: number): Outcome {
  const { fractionBits, bias } = formats[width];
  const signBit = 1n << BigInt(width - 1);
  if (value.numerator === 0n) return { bits: negative ? signBit : 0n, inexact: false };
  const sign = value.numerator < 0n ? signBit : 0n;
  if (isInfinite({ value, negative })) {
    return { bits: sign | ((2n * bias + 1n) << fractionBits), inexact: false };
  }
  const tiny = r.realLog2(value) < 1n - bias;
  const exponent = tiny ? 1n - bias : r.realLog2(value);
  const { integer, inexact } = toInteger(r.realDivide(value, power(exponent - fractionBits)), mode);
  const magnitude = ((exponent + bias - 1n) << fractionBits) + (integer < 0n ? -integer : integer);
  if (tiny && (inexact || mode & c.FLUSHING)) return undefined;
  return magnitude >> fractionBits > 2n * bias ? undefined : { bits: sign | magnitude, inexact };
}

const sum = (a: Signed, b: Signed, mode: number) => ({
  value: r.realAdd(a.value, b.value),
  negative: a.negative === b.negative ? a.negative : (mode & c.ROUNDING) === c.DOWNWARD,
});
const product = (a: Signed, b: Signed) => ({
  value: r.realMultiply(a.value, b.value),
  negative: a.negative !== b.negative,
});

/** Whatever a native does not decline is right, and it declines few of the cases that it may take. */
function agrees<T>(
  operands: fc.Arbitrary<T>,
  modes: number[],
  resultWidth: number,
  native: (cpu: c.FloatState, operands: T, control: number) => number,
  model: (operands: T, mode: number) => Outcome,
) {
  let [possible, taken] = [0, 0];
  const flags = fc.noBias(fc.constantFrom(0, 0, 0, 0, c.QUIET));
  const mode = fc
    .tuple(fc.constantFrom(0, 0, 0, ...modes), fc.constantFrom(0, 0, 0, 0, 1, 2, 1 << 24))
    .map(([rounding, flushing]) => rounding | flushing);
  fc.assert(
    fc.property(operands, mode, flags, fc.constantFrom(0, c.INEXACT), (x, mode, flags, fpsr) => {
      const cpu = { fpsrBits: fpsr, highWord: 0 };
      const low = native(cpu, x, mode | flags | (resultWidth === 16 ? c.TO_HALF : 0));
      const expected = model(x, mode);
      if (expected) possible++;
      if ((resultWidth === 64 ? cpu.highWord : low) === c.DECLINED) return cpu.fpsrBits === fpsr;
      taken++;
      const bits = BigInt.asUintN(resultWidth, (BigInt(cpu.highWord) << 32n) | BigInt(low >>> 0));
      const raised = expected?.inexact && flags !== c.QUIET ? c.INEXACT : 0;
      return bits === expected?.bits && cpu.fpsrBits === (fpsr | raised);
    }),
    { seed: 3, numRuns },
  );
  expect(taken).toBeGreaterThan(Math.max(possible * 0.75, numRuns / 20));
}

describe.each(widths)("host floats of %i bits", (width) => {
  const wide = width === 64;
  const single = (bits: bigint, from = width) =>
    from === 16 ? host.halfToSingle(Number(bits)) : split(bits)[0];
  const operand = (bits: bigint) => (wide ? split(bits) : ([single(bits), 0] as const));
  const pair = fc.tuple(float(width), floatNear(width)).map(([a, near]) => [a, near(a)]);
  const binary = (
    ofSingles: typeof host.addSingles,
    ofDoubles: typeof host.addDoubles,
    exact: (a: Signed, b: Signed, mode: number) => Signed | undefined,
  ) =>
    agrees(
      pair,
      fpcrModes,
      width,
      (cpu, [a, b], control) =>
        wide
          ? ofDoubles(cpu, ...split(a), ...split(b), control)
          : ofSingles(cpu, single(a), single(b), control),
      (operands, mode) => {
        const [a, b] = operands.map((bits) => unpack(bits, width, mode));
        const result = a && b && exact(a, b, mode);
        return result && pack(result, width, mode);
      },
    );

  test("add", () => binary(host.addSingles, host.addDoubles, sum));

  test("multiply", () => binary(host.multiplySingles, host.multiplyDoubles, product));

  test("divide", () =>
    binary(host.divideSingles, host.divideDoubles, (a, b) => {
      const negative = a.negative !== b.negative;
      if (isInfinite(b)) return isInfinite(a) ? undefined : { value: r.real(0n), negative };
      if (isInfinite(a)) return { value: b.negative ? r.realNegate(a.value) : a.value, negative };
      return b.value.numerator ? { value: r.realDivide(a.value, b.value), negative } : undefined;
    }));

  test("square root", () =>
    agrees(
      float(width),
      fpcrModes,
      width,
      (cpu, a, control) =>
        wide
          ? host.sqrtDouble(cpu, ...split(a), control)
          : host.sqrtSingle(cpu, single(a), control),
      (bits, mode) => {
        const a = unpack(bits, width, mode);
        if (!a || a.value.numerator < 0n) return undefined;
        return pack({ ...a, value: r.realSqrt(a.value, 64n) }, width, mode);
      },
    ));

  test.each(width === 32 ? ([16, 32] as const) : [width])(
    "multiply-add with %i-bit factors",
    (factorWidth) => {
      const factor = float(factorWidth);
      const operands = fc.tuple(floatNear(width), factor, factor).map(([near, a, b]) => {
        const [x, y] = [unpack(a, factorWidth, 0), unpack(b, factorWidth, 0)];
        const rounded = x && y && pack(product(x, y), width, c.TIES_EVEN);
        return [near(rounded?.bits ?? 0n), a, b];
      });
      agrees(
        operands,
        fpcrModes,
        width,
        (cpu, [addend, a, b], control) =>
          wide
            ? host.multiplyAddDoubles(cpu, ...split(addend), ...split(a), ...split(b), control)
            : host.multiplyAddSingles(
                cpu,
                single(addend),
                single(a, factorWidth),
                single(b, factorWidth),
                control,
              ),
        ([addend, a, b], mode) => {
          const [z, x, y] = [
            unpack(addend, width, mode),
            unpack(a, factorWidth, mode),
            unpack(b, factorWidth, mode),
          ];
          return z && x && y && pack(sum(z, product(x, y), mode), width, mode);
        },
      );
    },
  );

  test("compare", () =>
    fc.assert(
      fc.property(pair, ([x, y]) => {
        const [a, b] = [unpack(x, width, c.FLUSHING), unpack(y, width, c.FLUSHING)];
        const flags =
          a && b ? [0b1000, 0b0110, 0b0010][r.realCompare(a.value, b.value) + 1] : 0b0011;
        return (
          (wide
            ? host.compareDoubles(...split(x), ...split(y))
            : host.compareSingles(single(x), single(y))) === flags
        );
      }),
      { seed: 3, numRuns },
    ));

  test.each(widths.filter((other) => other !== width))("convert to %i bits", (to) =>
    agrees(
      float(width),
      [...fpcrModes, c.TO_ODD],
      to,
      (cpu, a, control) => host.convertFloat(cpu, to === 64, wide, ...operand(a), control),
      (bits, mode) => {
        const a = unpack(bits, width, mode);
        return a && pack(a, to, mode);
      },
    ),
  );

  test("round to integral", () =>
    agrees(
      float(width),
      [...fpcrModes, c.TIES_AWAY],
      width,
      (cpu, a, control) => host.roundToIntegral(cpu, wide, ...operand(a), control),
      (bits, mode) => {
        const a = unpack(bits, width, mode);
        if (!a) return undefined;
        const { integer, inexact } = toInteger(a.value, mode);
        const packed = pack({ ...a, value: r.real(integer) }, width, mode);
        return packed && { bits: packed.bits, inexact };
      },
    ));

  const fractionBits = fc.oneof(fc.constant(0), fc.nat(64));

  test("to fixed point", () =>
    agrees(
      fc.tuple(float(width), fc.constantFrom(...widths), fractionBits, fc.boolean()),
      [...fpcrModes, c.TIES_AWAY],
      64,
      (cpu, [a, to, scale, unsigned], control) =>
        host.floatToFixed(cpu, to, wide, ...operand(a), scale, unsigned, control),
      ([bits, to, scale, unsigned], mode) => {
        const a = unpack(bits, width, mode);
        if (!a) return undefined;
        const { integer, inexact } = toInteger(r.realMultiply(a.value, power(BigInt(scale))), mode);
        const fits = integer === (unsigned ? BigInt.asUintN : BigInt.asIntN)(to, integer);
        return fits ? { bits: BigInt.asUintN(64, integer), inexact } : undefined;
      },
    ));

  test("from fixed point", () =>
    agrees(
      fc.tuple(bitPattern(64), fractionBits, fc.boolean()),
      fpcrModes,
      width,
      (cpu, [a, scale, unsigned], control) =>
        host.fixedToFloat(cpu, wide, ...split(a), scale, unsigned, control),
      ([bits, scale, unsigned], mode) => {
        const value = r.real(unsigned ? bits : BigInt.asIntN(64, bits), 1n << BigInt(scale));
        return pack({ value, negative: false }, width, mode);
      },
    ));
});

test("a multiply-add just short of a tie is not rounded twice", () => {
  // (1 + u) + (1 + u)(1 - u)u/2, where u is the unit in the last place of 1.
  const cpu = { fpsrBits: c.INEXACT, highWord: 0 };
  expect(host.multiplyAddSingles(cpu, 0x3f800001, 0x3f800001, 0x337ffffe, 0)).toBe(0x3f800001);
  const odd = split(0x3ff0000000000001n);
  const low = host.multiplyAddDoubles(cpu, ...odd, ...odd, ...split(0x3c9ffffffffffffen), 0);
  expect([low, cpu.highWord]).toEqual(odd);
});
