import * as runtime from "asl2ts/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const settings = { seed: 1, numRuns: 2000 };
const word = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, 0x7fffffff, -0x80000000, 0xffff));
const unsigned = (...words: number[]) =>
  words.reduceRight((high, low) => (high << 32n) | BigInt(low >>> 0), 0n);

test("carry, borrow and multiplyHigh give the word above", () => {
  fc.assert(
    fc.property(word, word, fc.nat(1), (a, b, extra) => {
      const [x, y] = [unsigned(a), unsigned(b)];
      expect(runtime.carry(a, b, (a + b + extra) | 0)).toBe(Number((x + y + BigInt(extra)) >> 32n));
      expect(runtime.borrow(a, b, (a - b - extra) | 0)).toBe(x < y + BigInt(extra) ? 1 : 0);
      expect(unsigned(runtime.multiplyHigh(a, b))).toBe((x * y) >> 32n);
    }),
    settings,
  );
});

test("the quotient of 64-bit numbers is exact, also next to a multiple of the divisor", () => {
  fc.assert(
    fc.property(word, word, word, word, fc.option(fc.bigInt(-1n, 1n)), (a0, a1, b0, b1, near) => {
      const [whole, divisor] = [unsigned(a0, a1), unsigned(b0, b1)];
      fc.pre(divisor !== 0n);
      const dividend = near === null ? whole : BigInt.asUintN(64, whole - (whole % divisor) + near);
      const operands = [
        Number(BigInt.asIntN(32, dividend)),
        Number(dividend >> 32n) | 0,
        b0,
        b1,
      ] as const;
      expect(unsigned(runtime.quotientLow(...operands), runtime.quotientHigh(...operands))).toBe(
        dividend / divisor,
      );
    }),
    settings,
  );
});

test("wordAt takes 32 bits from any position", () => {
  fc.assert(
    fc.property(word, word, word, fc.integer({ min: -70, max: 140 }), (w0, w1, w2, position) => {
      expect(runtime.wordAt(position, w0, w1, w2)).toBe(
        Number(BigInt.asIntN(32, runtime.joinWords(w0, w1, w2) >> BigInt(position))),
      );
    }),
    settings,
  );
});

test("division rounds down, and the remainder follows the divisor", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer().filter(Boolean), (a, b) => {
      const quotient = Math.floor(a / b);
      expect(runtime.divideFloor(BigInt(a), BigInt(b))).toBe(BigInt(quotient));
      expect(runtime.modulo(BigInt(a), BigInt(b))).toBe(BigInt(a - quotient * b));
      expect(BigInt(runtime.moduloNumber(a, b))).toBe(BigInt(a - quotient * b));
    }),
    settings,
  );
  expect(() => runtime.divideExactly(7n, 2n)).toThrow("remainder");
});

test("a run of bits is read and written at any offset, and its neighbours stay", () => {
  const words = fc.array(word, { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(
      words,
      fc.nat(90),
      fc.integer({ min: 1, max: 32 }),
      word,
      (before, offset, width, value) => {
        const part = BigInt.asUintN(width, BigInt(value));
        const expected = runtime.insert(unsigned(...before), BigInt(offset), BigInt(width), part);
        const [narrow, wide] = [Int32Array.from(before), Int32Array.from(before)];
        runtime.writeWord(narrow, offset, width, value);
        runtime.writeBits(wide, offset, width, part);
        expect([unsigned(...narrow), unsigned(...wide)]).toEqual([expected, expected]);
        expect(runtime.readBits(wide, offset, width)).toBe(part);
        expect(BigInt.asUintN(width, BigInt(runtime.readWord(wide, offset)))).toBe(part);
      },
    ),
    settings,
  );
});

test.each([8, 16])("each %i-bit lane of a word is computed on its own", (bits) => {
  const tops = bits === 8 ? 0x80808080 | 0 : 0x80008000 | 0;
  const Lanes = bits === 8 ? Uint8Array : Uint16Array;
  const lanesOf = (value: number) => new Lanes(Int32Array.of(value).buffer);
  const edgy = fc
    .array(fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff)), {
      minLength: 4,
      maxLength: 4,
    })
    .map((bytes) => new Int32Array(Uint8Array.from(bytes).buffer)[0]);
  fc.assert(
    fc.property(edgy, edgy, (a, b) => {
      const each = (operation: (x: number, y: number) => number) =>
        new Int32Array(lanesOf(a).map((x, i) => operation(x, lanesOf(b)[i])).buffer)[0];
      expect(runtime.addLanes(a, b, tops)).toBe(each((x, y) => x + y));
      expect(runtime.subtractLanes(a, b, tops)).toBe(each((x, y) => x - y));
      expect((bits === 8 ? runtime.multiplyByteLanes : runtime.multiplyHalfwordLanes)(a, b)).toBe(
        each((x, y) => x * y),
      );
      expect(runtime.meanOfLanes(a, b, tops)).toBe(each((x, y) => (x + y) >> 1));
      expect(runtime.roundedMeanOfLanes(a, b, tops)).toBe(each((x, y) => (x + y + 1) >> 1));
      expect(runtime.blend(runtime.lessLanes(a, b, tops, bits), a, b)).toBe(each(Math.min));
    }),
    { seed: 1, numRuns: 500 },
  );
});
