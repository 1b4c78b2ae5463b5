import fc from "fast-check";
import { expect, test } from "vitest";
import { carrylessHigh32, carrylessLow32, carrylessRemainder32 } from "../../runtime/carryless.js";
import * as counts from "../../runtime/counts.js";
import { elem, satQ, withElem } from "../../runtime/elements.js";

const seeded = { seed: 2, numRuns: 1000 };
const word = fc.oneof(
  fc.integer(),
  fc.constantFrom(0, -1, -(2 ** 31)),
  fc.tuple(fc.integer(), fc.nat(31)).map(([value, shift]) => value << shift),
);
const digits = (value: bigint) => (value === 0n ? "" : value.toString(2));
const ones = (text: string) => text.replaceAll("0", "").length;

test("word counts agree with the binary digits", () => {
  fc.assert(
    fc.property(word, (value) => {
      const text = (value >>> 0).toString(2).padStart(32, "0");
      expect(counts.bitCount32(value)).toBe(ones(text));
      expect(counts.bitLength32(value)).toBe(text.replace(/^0+/, "").length);
      expect(counts.trailingZeros32(value)).toBe(31 - text.lastIndexOf("1"));
      expect(counts.reverseBits32(value) >>> 0).toBe(parseInt([...text].reverse().join(""), 2));
    }),
    seeded,
  );
});

test("bigint counts agree with the binary digits, also next to powers of two", () => {
  const natural = fc
    .tuple(fc.oneof(fc.constant(1n), fc.bigInt(1n, 2n ** 70n)), fc.nat(1100), fc.bigInt(-1n, 1n))
    .map(([value, shift, step]) => (value << BigInt(shift)) + step);
  fc.assert(
    fc.property(natural, (value) => {
      const text = digits(value);
      expect(counts.bitCount(value)).toBe(ones(text));
      expect(counts.bitLength(value)).toBe(text.length);
      if (value === 0n) return;
      expect(counts.trailingZeros(value)).toBe(text.length - 1 - text.lastIndexOf("1"));
      expect(counts.trailingZeros(-value)).toBe(counts.trailingZeros(value));
    }),
    seeded,
  );
});

test("carry-less products equal long multiplication", () => {
  fc.assert(
    fc.property(word, word, (a, b) => {
      let product = 0n;
      for (let i = 0; i < 32; i++) if ((a >>> i) & 1) product ^= BigInt(b >>> 0) << BigInt(i);
      expect(carrylessLow32(a, b) >>> 0).toBe(Number(product & 0xffffffffn));
      expect(carrylessHigh32(a, b)).toBe(Number(product >> 32n));
    }),
    seeded,
  );
});

test("lanes are read and replaced", () => {
  expect(elem(0x11223344n, 2, 8)).toBe(0x22n);
  expect(withElem(0x11223344n, 1, 8, -1n)).toBe(0x1122ff44n);
});

test("saturation clamps at both ends", () => {
  expect(satQ(127n, 8, false)).toEqual([0x7fn, false]);
  expect(satQ(128n, 8, false)).toEqual([0x7fn, true]);
  expect(satQ(-128n, 8, false)).toEqual([0x80n, false]);
  expect(satQ(-129n, 8, false)).toEqual([0x80n, true]);
  expect(satQ(256n, 8, true)).toEqual([0xffn, true]);
  expect(satQ(-1n, 8, true)).toEqual([0n, true]);
});

test("a multiple of the divisor leaves no remainder", () => {
  fc.assert(
    fc.property(word, word, word, (factor, divisor, rest) => {
      const high = carrylessHigh32(factor, divisor) ^ factor;
      const low = carrylessLow32(factor, divisor) ^ rest;
      expect(carrylessRemainder32(high, low, divisor)).toBe(rest);
    }),
    seeded,
  );
});
