// What every build of the eleven must do, whichever pages it came from. It needs no QEMU.
import { expect, test } from "vitest";
import { Random } from "../../generator/states/random.js";
import { Runner } from "../../generator/states/runner.js";
import { blankState, copyState, setRegister, type State } from "../../generator/states/state.js";
import { assess } from "../../generator/verify/assess.js";
import { type InstructionSet, Machine, type MachineOptions } from "../../runtime/index.js";
import recorded from "./recorded.json";
import { instructions, modeOf, reservedVariants, type Variant, variants } from "./variants.js";

function withValues(start: State, values: object): State {
  const state = copyState(start);
  for (const [name, value] of Object.entries(values)) setRegister(state, name, BigInt(value));
  return state;
}

export function testTheEleven(build: () => Pick<InstructionSet, "decode">) {
  /** The name of what the variant throws, having checked that it then changed nothing. */
  function ending(variant: Variant, options: MachineOptions, streaming = false) {
    const cpu = new Machine(options);
    cpu.streaming = streaming;
    for (const n of [0, 1, 2]) cpu.z.set(n, 0x1234567n << BigInt(n));
    const instruction = build().decode(variant.word(0, 1, 2))!;
    try {
      instruction.execute(cpu);
      return "runs";
    } catch (error) {
      expect([cpu.pc, cpu.z.get(0)]).toEqual([0n, 0x1234567n]);
      return (error as Error).name;
    }
  }

  test("it gives QEMU's recorded answers", () => {
    const runner = new Runner(build());
    const results = recorded.trials.filter(({ ending }) => ending === "completed");
    expect(results).toHaveLength(2 * 46);
    for (const { word, vectorLength, inputs, ending, changes } of recorded.trials) {
      const state = withValues(blankState(modeOf(vectorLength)), inputs);
      const trial = { word: Number(word), state };
      const answer = { ending: ending as "completed", state: withValues(state, changes) };
      const finding = assess(runner, { ...trial, outcome: runner.run(trial) }, answer);
      expect(finding, word).toMatchObject({ kind: "agrees", ending });
    }
  });

  test("reserved sizes throw UndefinedInstruction", () => {
    expect(reservedVariants).toHaveLength(14);
    for (const variant of reservedVariants) {
      expect(ending(variant, {}), variant.label).toBe("UndefinedInstruction");
    }
  });

  test.each([
    ["UHADD", 0x2e220420],
    ["PMUL", 0x2e229c20],
    ["USUBLB", 0x45421820],
    ["SADALP", 0x0e206820],
    ["UMAXP", 0x2e22a420],
  ])("%s, a sibling, does not decode", (_, word) => {
    expect(build().decode(word)).toBeUndefined();
  });

  test("flipping any fixed bit gives a word of another instruction, or of none", () => {
    for (const { name, bits, unit } of instructions) {
      const free = 0xc003ff | (name === "uadalp" ? 0 : 0x1f0000) | (unit === "simd" ? 1 << 30 : 0);
      for (let bit = 0; bit < 32; bit++) {
        if ((free >>> bit) & 1) continue;
        const flipped = (bits ^ (1 << bit)) >>> 0;
        const owner = instructions.find((other) => other.bits === flipped);
        const text = build()
          .decode(flipped | 0x400000)
          ?.toString();
        expect(text?.split(" ")[0], `${name}, bit ${bit}`).toBe(owner?.name);
      }
    }
  });

  test("a write to V zeroes the rest of Z, and a 64-bit write the top of V too", () => {
    const random = new Random("upper");
    for (const { label, word } of variants.filter(({ unit }) => unit === "simd")) {
      for (const vectorLength of [128, 256, 512, 1024, 2048]) {
        const cpu = new Machine({ vectorLength });
        cpu.z.u32.forEach((_, index) => (cpu.z.u32[index] = random.word()));
        build()
          .decode(word(3, 3, 4))!
          .execute(cpu);
        expect(cpu.z.get(3) >> (label.endsWith("Q=1") ? 128n : 64n), label).toBe(0n);
      }
    }
  });

  const [runs, absent, traps] = ["runs", "UndefinedInstruction", "AccessTrap"];
  test.each([
    [{}, false, runs, runs, runs],
    [{ sve2: false }, false, runs, runs, absent],
    [{ sve: false }, false, runs, absent, absent],
    [{ sveEnabled: false }, false, runs, traps, traps],
    [{ fpEnabled: false }, false, traps, traps, traps],
    [{ sve: false, sme: true }, false, runs, traps, traps],
    [{ sve: false, sme: true }, true, traps, runs, runs],
    [{ smeFa64: false }, true, traps, runs, runs],
  ])("with %j, streaming %s: SIMD %s, SVE %s, SVE2 %s", (options, streaming, simd, sve, sve2) => {
    const expected: Record<string, string> = { simd, sve, sve2 };
    for (const variant of variants) {
      expect(ending(variant, options, streaming), variant.label).toBe(expected[variant.unit]);
    }
  });
}
