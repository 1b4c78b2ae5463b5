import fc from "fast-check";
import { expect, test } from "vitest";
import * as syntax from "../../runtime/syntax.js";

const seeded = { seed: 1, numRuns: 300 };

test("wordBits joins slices, the first on top", () => {
  const slice = fc
    .tuple(fc.nat(31), fc.nat(15))
    .map(([high, span]) => [high, Math.max(0, high - span)]);
  const property = fc.property(
    fc.integer(),
    fc.array(slice, { minLength: 1, maxLength: 3 }),
    (word, slices) => {
      const digits = (word >>> 0).toString(2).padStart(32, "0");
      const joined = slices.map(([high, low]) => digits.slice(31 - high, 32 - low)).join("");
      expect(syntax.wordBits(word, ...slices.flat())).toBe(parseInt(joined, 2));
    },
  );
  fc.assert(property, seeded);
});

test("shift amounts and indices are read back from their encodings", () => {
  const property = fc.property(fc.constantFrom(8, 16, 32, 64), fc.nat(63), (size, any) => {
    const amount = any % size;
    expect(syntax.leftShiftAmount(size + amount)).toBe(amount);
    expect(syntax.rightShiftAmount(2 * size - (amount + 1))).toBe(amount + 1);
    expect(syntax.elementIndex(((2 * any + 1) * size) / 8)).toBe(any);
  });
  fc.assert(property, seeded);
});

test("there are 5334 bitmasks of 64 bits", () => {
  const masks = Array.from({ length: 8192 }, (_, encoded) => syntax.bitmaskImmediate(encoded, 64));
  expect(new Set(masks.filter((mask) => mask !== undefined)).size).toBe(5334);
});

test.each([
  [syntax.asm`a${1}b${"c"}`, "a1bc"],
  [syntax.asm`a${undefined}`, undefined],
  [syntax.asSigned(0b100, 3), -4],
  [syntax.tableRow(0b101, { "0xx": "a", "1x1": "b" }), "b"],
  [syntax.zRegisterRange(30, 3, ".b"), "z30.b, z31.b, z0.b"],
  [syntax.shiftedImmediate(-2, 8), -512],
  [syntax.shiftedImmediate(0, 8), "0, lsl #8"],
  [syntax.hexImmediate(syntax.bitmaskImmediate(0b0_000001_111001, 32)), "0x99999999"],
  [syntax.signedImmediate(0xffff0000n, 32), "-65536"],
  [syntax.isWideImmediate(0xffff00ffn, 32), true],
  [syntax.isWideImmediate(0x00ffff00n, 32), false],
  [syntax.movedMaskImmediate(0b0_010101_101101), "-1537"],
  [syntax.movedMaskImmediate(0b0_000000_000011), undefined],
  [syntax.byteMaskImmediate(0b10000001), "0xff000000000000ff"],
  [syntax.floatImmediate(0x70), "1.00000000"],
  [syntax.floatImmediate(0xc0), "-0.12500000"],
])("%s is %s", (actual, expected) => {
  expect(actual).toBe(expected);
});
