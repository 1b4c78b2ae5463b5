import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { instructionSet, Machine, UnsupportedInstruction } from "../../runtime/index.js";
import { add, branchTo, load, reserved, thrownBy, toy, unallocated } from "./toy.js";

const nothing = () => {};
const pageOf = (id: string, encoding: object) => ({
  id,
  title: `Page ${id}`,
  group: "base" as const,
  encodings: [{ name: id, pattern: [0, 0] as const, decode: () => nothing, ...encoding }],
});

describe("decode", () => {
  test("the tree finds what a scan would: the most specific match that keeps the word", () => {
    const bits = fc.integer().map((n) => n >>> 0);
    const sparse = fc.tuple(bits, bits).map(([a, b]) => (a & b) >>> 0);
    const pattern = (masks) =>
      fc.tuple(masks, bits).map(([mask, value]) => [mask, (mask & value) >>> 0]);
    const encoding = fc.record({
      pattern: pattern(fc.oneof(bits, sparse, fc.constantFrom(0xf0000000, 0xff, 0xffffffff))),
      excluded: fc.array(pattern(fc.constantFrom(3, 0x300, 0xc0000000)), { maxLength: 2 }),
      handsOn: fc.nat(4).map((n) => n === 0),
    });
    const encodings = fc.array(encoding, { minLength: 1, maxLength: 80, size: "max" });
    fc.assert(
      fc.property(encodings, bits, (all, noise) => {
        const { decode } = instructionSet(
          all.map((e, i) =>
            pageOf(`${i}`, { ...e, decode: () => (e.handsOn ? undefined : nothing) }),
          ),
        );
        const rank = (e) => e.pattern[0].toString(2).split("1").length + (e.excluded[0] ? 0.5 : 0);
        for (const { pattern } of all) {
          const word = (pattern[1] | (noise & ~pattern[0])) >>> 0;
          const fits = ([mask, value]) => (word & mask) >>> 0 === value;
          const [best] = all
            .filter((e) => fits(e.pattern) && !e.excluded.some(fits) && !e.handsOn)
            .sort((a, b) => rank(b) - rank(a));
          expect(decode(word)?.page).toBe(best && `${all.indexOf(best)}`);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("a word may be signed or unsigned, and nothing else", () => {
    const { decode } = instructionSet([pageOf("top", { pattern: [0xf0000000, 0xf0000000] })]);
    expect([decode(-1)?.word, decode(0xffffffff)?.word]).toEqual([0xffffffff, 0xffffffff]);
    for (const word of [2 ** 32, -(2 ** 31) - 1, 0.5, NaN]) {
      expect(() => decode(word)).toThrow(RangeError);
    }
    expect(() => decode(1n)).toThrow("an instruction word must be a number");
  });

  test("a word that nothing matches gives undefined", () => {
    expect(toy.decode(unallocated)).toBeUndefined();
    expect(instructionSet([]).decode(0)).toBeUndefined();
  });

  test("a reserved word decodes, and throws a new error each time that it executes", () => {
    const instruction = toy.decode(reserved)!;
    const [first, second] = [0, 1].map(() => thrownBy(() => instruction.execute(new Machine())));
    expect(first.name).toBe("UndefinedInstruction");
    expect(second).not.toBe(first);
  });

  test("an unsupported word throws when it executes, and a fault of the decoder at once", () => {
    const throwing = (error: Error) => {
      const decode = () => {
        throw error;
      };
      return instructionSet([pageOf("a", { decode })]);
    };
    const instruction = throwing(new UnsupportedInstruction("no tags")).decode(0)!;
    expect(thrownBy(() => instruction.execute(new Machine())).reason).toBe("no tags");
    expect(() => throwing(new TypeError("broken")).decode(0)).toThrow("broken");
  });

  test("text comes from the page, or else names it", () => {
    const format = (word: number) => (word === 1 ? "one" : undefined);
    const { decode } = instructionSet([pageOf("a", { format })]);
    expect([`${decode(1)}`, `${decode(2)}`]).toEqual(["one", ".inst 0x00000002 // Page a"]);
  });
});

describe("execute", () => {
  test.each([
    [0n, 4n],
    [0x7ffffffcn, 0x80000000n],
    [0xfffffffcn, 0x100000000n],
    [0xfffffffffffffffcn, 0n],
  ])("steps from %d to %d", (from, to) => {
    const cpu = new Machine();
    cpu.pc = from;
    toy.decode(add(0, 1))!.execute(cpu);
    expect(cpu.pc).toBe(to);
  });

  test("a branch sets the PC, and the next instruction steps again", () => {
    const cpu = new Machine();
    toy.decode(branchTo(0))!.execute(cpu);
    expect(cpu.pc).toBe(0n);
    toy.decode(add(0, 1))!.execute(cpu);
    expect(cpu.pc).toBe(4n);
  });

  test("a fault leaves the PC", () => {
    const cpu = new Machine();
    expect(thrownBy(() => toy.decode(load(0, 1))!.execute(cpu)).name).toBe("MemoryFault");
    expect(cpu.pc).toBe(0n);
  });
});
