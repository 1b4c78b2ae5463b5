// Seeded floats that crowd the edges: subnormals, ties, cancellation, overflow, NaNs.
import fc from "fast-check";

export const formats = {
  16: { fractionBits: 10n, bias: 15n },
  32: { fractionBits: 23n, bias: 127n },
  64: { fractionBits: 52n, bias: 1023n },
};
export type Width = keyof typeof formats;
export const widths = [16, 32, 64] as const;

/** Long runs of zeros or ones at either end are what make ties and exact results. */
export function bitPattern(width: number) {
  const ones = (1n << BigInt(width)) - 1n;
  const any = fc.noBias(fc.bigInt(0n, ones));
  const shift = fc.noBias(fc.bigInt(0n, BigInt(width)));
  const sparse = fc.oneof(
    fc.tuple(any, shift).map(([bits, by]) => (bits << by) & ones),
    fc.tuple(any, shift).map(([bits, by]) => bits >> by),
    fc.tuple(shift, shift).map(([i, j]) => ((1n << i) | (1n << j)) & ones),
    fc.bigInt(0n, 1n),
  );
  return fc.oneof(
    any,
    sparse,
    sparse,
    sparse.map((bits) => bits ^ ones),
  );
}

export function float(width: Width) {
  const { fractionBits, bias } = formats[width];
  const top = 2n * bias + 1n;
  const near = (centre: bigint, spread: bigint) =>
    fc
      .noBias(fc.bigInt(centre - spread, centre + spread))
      .map((exponent) => (exponent < 0n ? 0n : exponent > top ? top : exponent));
  const exponent = fc.oneof(
    { arbitrary: near(bias, 2n), weight: 5 },
    { arbitrary: near(bias, fractionBits + 14n), weight: 5 },
    near(bias, bias),
    near(1n, 2n),
    near(top - 1n, 2n),
    fc
      .constantFrom(bias / 2n, bias + bias / 2n, bias - 126n, bias + 127n, bias - 14n, bias + 15n)
      .chain((edge) => near(edge, 2n)),
  );
  const sign = fc.noBias(fc.bigInt(0n, 1n)).map((bit) => bit << BigInt(width - 1));
  return fc.oneof(
    {
      arbitrary: fc
        .tuple(sign, exponent, bitPattern(Number(fractionBits)))
        .map(([s, e, fraction]) => s | (e << fractionBits) | fraction),
      weight: 20,
    },
    sign,
    sign.map((s) => s | (top << fractionBits)),
  );
}

/** Zero, the ends of the subnormal and normal ranges, one, infinity and both kinds of NaN. */
export function landmark(width: Width) {
  const { fractionBits, bias } = formats[width];
  const unit = 1n << fractionBits;
  const infinity = (2n * bias + 1n) * unit;
  const nans = [infinity + 1n, infinity + unit / 2n];
  const sizes = [0n, 0n, 1n, unit - 1n, unit, bias * unit, infinity - 1n, infinity, ...nans];
  return fc.noBias(fc.constantFrom(...sizes, ...sizes.map((x) => x | (1n << BigInt(width - 1)))));
}

/** Sometimes `other` or a neighbour of it, with either sign, so that sums cancel. */
export function floatNear(width: Width) {
  return fc
    .tuple(float(width), fc.noBias(fc.bigInt(-2n, 12n)), fc.noBias(fc.bigInt(0n, 1n)))
    .map(([own, offset, sign]) => (other: bigint) => {
      const neighbour = BigInt.asUintN(width, other + offset) ^ (sign << BigInt(width - 1));
      return offset <= 2n ? neighbour : own;
    });
}
