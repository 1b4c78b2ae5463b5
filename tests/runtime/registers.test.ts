import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { elem, Machine, satQ, withElem } from "../../runtime/index.js";

const seeded = { seed: 1, numRuns: 200 };
const vectorLength = fc.constantFrom(128, 256, 512, 1024, 2048);
const ones = (bits: number) => (1n << BigInt(bits)) - 1n;
const wide = fc.bigInt(0n, ones(2048));

describe("register files", () => {
  test("each register keeps the last value set, and V is the bottom of Z", () => {
    const write = fc.tuple(fc.constantFrom("x", "v", "z", "p", "za", "zt"), fc.nat(255), wide);
    fc.assert(
      fc.property(vectorLength, fc.array(write), (length, writes) => {
        const cpu = new Machine({ vectorLength: length });
        const model = new Map<string, bigint>();
        for (const [name, number, bits] of writes) {
          const [n, value] = [number % cpu[name].count, bits & ones(cpu[name].width)];
          cpu[name].set(n, value);
          model.set((name === "v" ? "z" : name) + n, value);
        }
        for (const name of ["x", "z", "p", "za", "zt"] as const) {
          const numbers = Array.from({ length: cpu[name].count }, (_, n) => n);
          const expected = numbers.map((n) => model.get(name + n) ?? 0n);
          expect(numbers.map((n) => cpu[name].get(n))).toEqual(expected);
        }
        for (let n = 0; n < 32; n++) expect(cpu.v.get(n)).toBe(cpu.z.get(n) & ones(128));
        expect([cpu.sp, cpu.pc, cpu.ffr]).toEqual([0n, 0n, ones(length / 8)]);
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  test("lanes are a live view, with lane 0 lowest", () => {
    const types = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
    fc.assert(
      fc.property(vectorLength, fc.nat(31), wide, fc.nat(3), (length, n, bits, log) => {
        const cpu = new Machine({ vectorLength: length });
        const lanes = cpu.z.lanes(n, types[log]);
        const [value, size] = [bits & ones(length), 8 << log];
        cpu.z.set(n, value);
        expect(Array.from(lanes, BigInt)).toEqual(
          Array.from({ length: length / size }, (_, e) => elem(value, e, size)),
        );
        lanes[1] = log === 3 ? 7n : 7;
        expect(cpu.z.get(n)).toBe(withElem(value, 1, size, 7n));
      }),
      seeded,
    );
  });

  test("the 64-bit registers are apart from each other and from X", () => {
    const names = ["sp", "pc", "fpmr", "tpidr", "tpidrro", "tpidr2", "counter"] as const;
    const cpu = new Machine();
    names.forEach((name, i) => (cpu[name] = ones(64) - BigInt(i)));
    expect(names.map((name) => ones(64) - cpu[name])).toEqual([0n, 1n, 2n, 3n, 4n, 5n, 6n]);
    expect(cpu.x.i32.subarray(0, 64).some(Boolean)).toBe(false);
  });

  test("FPCR and FPSR keep their defined bits alone", () => {
    const cpu = new Machine();
    cpu.fpcr = cpu.fpsr = 0xffffffff;
    expect([cpu.fpcr, cpu.fpsr]).toEqual([0x07ff2007, 0xf800009f]);
  });

  test.each([
    [(cpu) => cpu.x.get(31), RangeError, "from 0 to 30, not 31"],
    [(cpu) => cpu.p.set(16, 0n), RangeError, "from 0 to 15, not 16"],
    [(cpu) => cpu.z.get(1.5), RangeError, "not 1.5"],
    [(cpu) => cpu.z.get("1"), TypeError, "must be a number"],
    [(cpu) => cpu.x.set(0, 1), TypeError, "x0 must be a bigint"],
    [(cpu) => cpu.x.set(0, -1n), RangeError, "must be unsigned"],
    [(cpu) => cpu.z.set(2, 1n << 128n), RangeError, "z2 must be unsigned and fit in 128 bits"],
    [(cpu) => cpu.p.set(0, 1n << 16n), RangeError, "fit in 16 bits"],
    [(cpu) => cpu.p.lanes(0, Uint32Array), RangeError, "lanes fit in 16 bits"],
    [(cpu) => (cpu.pc = 4), TypeError, "pc must be a bigint"],
    [(cpu) => (cpu.nzcv = 16), RangeError, "from 0 to 15"],
    [(cpu) => (cpu.fpcr = 1n), TypeError, "fpcr must be a number"],
  ])("%s is refused", (misuse, type, message) => {
    expect(() => misuse(new Machine())).toThrow(type);
    expect(() => misuse(new Machine())).toThrow(message);
  });
});

test("satQ gives the nearest integer that fits", () => {
  const size = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(fc.integer({ min: -600, max: 600 }), size, fc.boolean(), (n, bits, unsigned) => {
      const min = unsigned ? 0 : -(2 ** (bits - 1));
      const nearest = Math.max(min, Math.min(n, min + 2 ** bits - 1));
      const expected = [BigInt(nearest) & ones(bits), nearest !== n];
      expect(satQ(BigInt(n), bits, unsigned)).toEqual(expected);
    }),
    seeded,
  );
});
