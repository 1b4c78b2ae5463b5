// What docs/machine.md says, and results that other tools got wrong, on both releases.
import { beforeAll, describe, expect, test } from "vitest";
import type { Build } from "../../generator/build/load.js";
import { lacks } from "../support/needs.js";
import { changedOnFaults } from "./demand-paging.js";
import { ungated } from "./gates.js";
import { completeReleases, ending, execute, loadRelease, machine } from "./support.js";

const UNDEFINED = "UndefinedInstruction";

describe.skipIf(lacks("shared")).each(completeReleases)("%s", (release) => {
  let build: Build;
  beforeAll(async () => {
    build = await loadRelease(release);
    // Hundreds of thousands of errors are thrown, and their stacks would be most of the time.
    Error.stackTraceLimit = 0;
  });
  const after = (cpu, ...texts) => execute(build, cpu, ...texts);

  describe("results", () => {
    test("FDIV rounds a quotient by a subnormal once", () => {
      const cpu = machine();
      cpu.v.set(1, 0x03250f416dcdc6d0n);
      cpu.v.set(2, 0x00029f4e5837c977n);
      expect(after(cpu, "fdiv d0, d1, d2").v.get(0)).toBe(0x43300fde9cbcf023n);
    });

    test.each([
      ["sdiv x0, x1, x2", 64n],
      ["sdiv w0, w1, w2", 32n],
    ])("%s of the most negative number gives it for -1, and 0 for 0", (text, bits) => {
      const most = 1n << (bits - 1n);
      const cpu = machine(most, 2n * most - 1n);
      expect(after(cpu, text).x.get(0)).toBe(most);
      cpu.x.set(2, 0n);
      expect(after(cpu, text).x.get(0)).toBe(0n);
    });

    test("PMULL of doublewords is present", () => {
      const cpu = machine();
      [1, 2].forEach((n) => cpu.v.set(n, 0x8000000000000001n));
      expect(after(cpu, "pmull v0.1q, v1.1d, v2.1d").v.get(0)).toBe((1n << 126n) | 1n);
    });

    test("ADCS of 2^63-2, 0 and a carry does not overflow", () => {
      const cpu = machine(2n ** 63n - 2n, 0n);
      cpu.nzcv = 2;
      after(cpu, "adcs x0, x1, x2");
      expect([cpu.x.get(0), cpu.nzcv]).toEqual([2n ** 63n - 1n, 0]);
    });

    test.each([
      "nop",
      "bti c",
      "paciasp",
      "autiasp",
      "chkfeat x16",
      "wfi",
      "dmb ish",
      "isb",
      "prfm pldl1keep, [x1]",
      "dc civac, x1",
      "ic ivau, x1",
    ])("%s only advances the PC", (text) => {
      const [cpu, expected] = [machine(0xdead0000n), machine(0xdead0000n)];
      for (const each of [cpu, expected]) [16, 30].forEach((n) => each.x.set(n, 0x1235n));
      expected.pc = 4n;
      expect(after(cpu, text).x.i32).toEqual(expected.x.i32);
    });
  });

  describe("the exclusive monitor", () => {
    const [load, store] = ["ldaxr x0, [x1]", "stlxr w3, x2, [x1]"];

    test.each([
      [[load, store], true],
      [[load, "ldr x0, [x1]", store], true],
      [[store], false],
      [[load, "clrex", store], false],
      [[load, "svc #0x7", store], false],
    ])("%j succeeds: %s", (texts, succeeds) => {
      const cpu = after(machine(0x1000n, 0x55n, { onSupervisorCall: () => {} }), ...texts);
      const stored = cpu.memory.read(0x1000n, 1)[0];
      expect([cpu.x.get(3), stored]).toEqual(succeeds ? [0n, 0x55] : [1n, 0]);
    });

    test("a second store fails, and so does one to another address", () => {
      expect(after(machine(), load, store, store).x.get(3)).toBe(1n);
      const cpu = after(machine(), load);
      cpu.x.set(1, 0x1008n);
      expect(after(cpu, store).x.get(3)).toBe(1n);
    });
  });

  describe("memory", () => {
    test.each([
      ["ldr x0, [x1]", "executes"],
      ["ldr x0, [sp]", "executes"],
      ["ldar x0, [x1]", "MemoryFault misaligned"],
      ["ldaxr x0, [x1]", "MemoryFault misaligned"],
      ["stlxr w3, x2, [x1]", "MemoryFault misaligned"],
      ["casal x0, x2, [x1]", "MemoryFault misaligned"],
    ])("%s at an odd address: %s", (text, expected) => {
      const cpu = machine(0x1001n);
      cpu.sp = 0x1001n;
      expect(ending(build, cpu, text)).toBe(expected);
    });

    test.each(["str x2, [x1]", "casal x0, x2, [x1]", "dc zva, x1"])("%s needs to write", (text) => {
      const cpu = machine();
      cpu.memory.map(0x1000n, new Uint8Array(512).fill(1), { readOnly: true });
      expect(ending(build, cpu, text)).toBe("MemoryFault read-only");
    });

    test("the top byte is ignored by loads and branches", () => {
      const cpu = after(machine(0x5a00000000001000n), "ldr x0, [x1]", "br x1");
      expect([cpu.x.get(0), cpu.pc]).toEqual([0x0706050403020100n, 0x1000n]);
    });

    test("DC ZVA zeroes its block of 512 bytes", () => {
      const bytes = after(machine(0x1234n), "dc zva, x1").memory.read(0x11ffn, 513);
      expect([...bytes]).toEqual([255, ...Array(512).fill(0)]);
    });

    test("a pair of Q registers gets all 32 bytes", () => {
      const cpu = after(machine(), "ldp q0, q1, [x1]");
      const bytes = [0, 1].flatMap((n) => [...cpu.v.lanes(n, Uint8Array)]);
      expect(bytes).toEqual([...cpu.memory.read(0x1000n, 32)]);
    });

    test("a first-fault load stops at the end of memory, and faults on its first element", () => {
      const text = "ldff1b { z0.b }, p0/z, [x1, x2]";
      const cpu = machine(0x13fdn);
      cpu.p.set(0, 0xffffn);
      expect([after(cpu, text).z.get(0), cpu.ffr]).toEqual([0xfffefdn, 7n]);
      cpu.x.set(2, 3n);
      expect(ending(build, cpu, text)).toBe("MemoryFault unmapped");
    });

    test("CPY goes on from where it faulted", () => {
      const [prologue, main, epilogue] = [..."pme"].map((s) => `cpyf${s} [x0]!, [x1]!, x2!`);
      const cpu = machine(0x1001n, 6n);
      const target = new Uint8Array(6);
      cpu.x.set(0, 0x8000n);
      cpu.memory.map(0x8000n, target.subarray(0, 4));
      expect(ending(build, cpu, prologue, main)).toBe("MemoryFault unmapped");
      expect([cpu.pc, ...target]).toEqual([4n, 1, 2, 3, 4, 0, 0]);
      cpu.memory.map(0x8000n, target);
      after(cpu, main, epilogue);
      expect([...target]).toEqual([1, 2, 3, 4, 5, 6]);
      expect([0, 1, 2].map((n) => cpu.x.get(n))).toEqual([0x8006n, 0x1007n, 0n]);
    });

    test("CPY refuses a size that no prologue leaves", () => {
      const cpu = machine(0x1000n, 2n ** 63n);
      cpu.nzcv = 2;
      expect(ending(build, cpu, "cpyfm [x0]!, [x1]!, x2!")).toBe(UNDEFINED);
    });

    test("an ordered load of a Q register is no pair, and needs all of its alignment", () => {
      expect(ending(build, machine(0x1008n), "ldapur q0, [x1]")).toBe("MemoryFault misaligned");
    });

    test("a fault changes no register, and a retry ends as if there had been none", () => {
      const { changed, faults } = changedOnFaults(build);
      expect(changed).toEqual([]);
      expect(faults).toBeGreaterThan(10_000);
    });
  });

  describe("choices", () => {
    test("write-back gives way to a load, and follows a store", () => {
      expect(after(machine(), "ldr x1, [x1], #8").x.get(1)).toBe(0x0706050403020100n);
      const cpu = after(machine(), "str x1, [x1], #8");
      expect([cpu.x.get(1), ...cpu.memory.read(0x1000n, 2)]).toEqual([0x1008n, 0x00, 0x10]);
    });

    test("should-be bits are ignored", () => {
      const cpu = after(machine(), "ldaxr x0, [x1] with its should-be-one bits clear");
      expect(cpu.x.get(0)).toBe(0x0706050403020100n);
    });

    test.each([
      "ldp x0, x0, [x1]",
      "stlxr w1, x2, [x1]",
      "udf #0",
      "hlt #0",
      "hvc #0",
      "smc #0",
      "eret",
      "msr DAIFSet, #2",
      "mrs x0, SCTLR_EL1",
      "msr TPIDRRO_EL0, x1",
      "dc ivac, x1",
      "pacia x0, x1",
      "addg x0, x1, #0, #0",
    ])("%s is UNDEFINED", (text) => {
      expect(ending(build, machine(), text)).toBe(UNDEFINED);
    });

    test("every hint executes, and every other system word executes or is UNDEFINED", () => {
      const cpu = machine();
      const refused = new Map<number, string>();
      // L, op0, op1, CRn, CRm and op2. Only hints and barriers need register 31.
      for (let fields = 0; fields < 1 << 17; fields++) {
        const word = (0xd5000000 | (fields << 5) | (fields < 1 << 14 ? 31 : 1)) >>> 0;
        cpu.x.set(1, 0x1000n);
        try {
          build.decode(word)?.execute(cpu);
        } catch (error) {
          const isHint = (word & 0xfffff01f) >>> 0 === 0xd503201f;
          if (isHint || (error as Error).name !== UNDEFINED) refused.set(word, String(error));
        }
      }
      expect(refused).toEqual(new Map());
    });

    test("BRK, and SVC without a hook, throw with their immediates", () => {
      expect(() => after(machine(), "brk #0x7")).toThrow("brk #0x7");
      expect(() => after(machine(), "svc #0x7")).toThrow("svc #0x7 needs a hook");
    });
  });

  describe("system registers", () => {
    test.each([
      ["CNTFRQ_EL0", 62_500_000n],
      ["CTR_EL0", 0x80038003n],
      ["DCZID_EL0", 7n],
      ["MIDR_EL1", 0x000f0000n],
      ["MPIDR_EL1", 0x80000000n],
    ])("%s reads as %d", (name, value) => {
      expect(after(machine(), `mrs x0, ${name}`).x.get(0)).toBe(value);
    });

    test("they are the machine's properties", () => {
      const cpu = after(machine(2n ** 64n - 1n), "msr TPIDR_EL0, x1", "msr FPCR, x1");
      expect([cpu.tpidr, cpu.fpcr]).toEqual([2n ** 64n - 1n, 0x07ff2007]);
      [cpu.tpidrro, cpu.counter] = [5n, 9n];
      const names = ["TPIDRRO_EL0", "CNTVCT_EL0", "CNTVCT_EL0"];
      expect(names.map((name) => after(cpu, `mrs x0, ${name}`).x.get(0))).toEqual([5n, 9n, 10n]);
    });

    test("the ID registers follow the options", () => {
      const read = (name, options) => after(machine(0n, 0n, options), `mrs x0, ${name}`).x.get(0);
      const sve = (options) => (read("ID_AA64PFR0_EL1", options) >> 32n) & 15n;
      expect([sve({}), sve({ sve: false })]).toEqual([1n, 0n]);
      const sve2 = (options) => read("ID_AA64ZFR0_EL1", options) & 15n;
      expect([sve2({}), sve2({ sve2: false })]).toEqual([3n, 0n]);
    });

    test("SMSTART and SMSTOP change the vector length", () => {
      const cpu = machine(0n, 0n, { vectorLength: 256, streamingVectorLength: 1024 });
      const lengths = [
        ["rdvl x0, #1"],
        ["rdsvl x0, #1"],
        ["smstart", "rdvl x0, #1"],
        ["smstop", "rdvl x0, #1"],
      ].map((texts) => after(cpu, ...texts).x.get(0));
      expect(lengths).toEqual([32n, 128n, 128n, 32n]);
    });
  });

  describe("gates", () => {
    const probes = [
      "add x0, x1, x2",
      "fadd d0, d1, d2",
      "add v0.16b, v1.16b, v2.16b",
      "add z0.b, z1.b, z2.b",
      "usublt z0.h, z1.b, z2.b",
      "rdffr p0.b",
      "zero {za}",
      "addha za0.s, p0/m, p1/m, z2.s",
    ] as const;

    test.each([
      [{}, false, "- - - - - - za-inactive not-streaming"],
      [{}, true, "- - - - - - - -"],
      [{ sve: false }, false, "- - - U U U U U"],
      [{ sve2: false }, false, "- - - - U - U U"],
      [{ sme: false }, false, "- - - - - - U U"],
      [
        { sve: false, sme: true },
        false,
        "- - - not-streaming not-streaming U za-inactive not-streaming",
      ],
      [{ sve: false, sme: true }, true, "- - streaming - - U - -"],
      [{ smeFa64: false }, true, "- - streaming - - streaming - -"],
      [{ fpEnabled: false }, false, "- fp fp fp fp fp fp fp"],
      [{ sveEnabled: false }, false, "- - - sve sve sve za-inactive not-streaming"],
      [{ sveEnabled: false }, true, "- - - - - - - -"],
      [{ smeEnabled: false }, false, "- - - - - - sme sme"],
    ])("%j, with streaming and ZA %s: %s", (options, on, expected) => {
      const endings = probes.map((text) => {
        const cpu = machine(0n, 0n, options);
        cpu.streaming = cpu.zaActive = on;
        return ending(build, cpu, text);
      });
      const short = endings.join(" ").replaceAll("executes", "-").replaceAll(UNDEFINED, "U");
      expect(short.replaceAll("AccessTrap ", "")).toBe(expected);
    });

    test.each([
      [{ smeEnabled: false }, "smstart", "AccessTrap sme"],
      [{ sme: false }, "smstart", UNDEFINED],
      [{ fpEnabled: false }, "mrs x0, FPCR", "AccessTrap fp"],
    ])("%j: %s gives %s", (options, text, expected) => {
      expect(ending(build, machine(0n, 0n, options), text)).toBe(expected);
    });

    test("no SIMD&FP, SVE or SME page gets past a machine that lacks its unit", () => {
      expect(ungated(build)).toEqual([]);
    });
  });
});
