import { describe, expect, test } from "vitest";
import { accessTrap, Machine } from "../../runtime/index.js";
import { thrownBy } from "./toy.js";

describe("options", () => {
  test("a new machine is what a Linux process sees", () => {
    const cpu = new Machine();
    expect(cpu).toMatchObject({ vectorLength: 128, hasSve: true, hasSve2: true, hasSme: true });
    expect([cpu.streaming, cpu.zaActive, cpu.ffr]).toEqual([false, false, 0xffffn]);
    expect([cpu.nzcv, cpu.fpcr, cpu.fpsr, cpu.pc, cpu.sp]).toEqual([0, 0, 0, 0n, 0n]);
  });

  test.each([
    [{ sve: false }, [false, false, false]],
    [{ sve2: false }, [true, false, false]],
    [{ sme: false }, [true, true, false]],
    [{ sve: false, sme: true }, [false, false, true]],
  ])("%j leaves SVE, SVE2 and SME as %j", (options, expected) => {
    const cpu = new Machine(options);
    expect([cpu.hasSve, cpu.hasSve2, cpu.hasSme]).toEqual(expected);
  });

  test.each([
    [{ vectorLength: 384 }, "vectorLength must be the number 128, 256, 512, 1024 or 2048"],
    [{ streamingVectorLength: "512" }, "streamingVectorLength must be the number"],
    [{ vectorlength: 512 }, "unknown option vectorlength"],
    [{ sve: 0 }, "sve must be a boolean"],
    [{ sve: false, sve2: true }, "sve2 needs sve"],
    [{ onSupervisorCall: 1 }, "onSupervisorCall must be a function"],
    [512, "options must be an object"],
  ])("%j is refused", (options, message) => {
    expect(() => new Machine(options)).toThrow(message);
  });
});

describe("modes", () => {
  test("entering or leaving streaming mode changes the length and resets the vector state", () => {
    const cpu = new Machine({ vectorLength: 256, streamingVectorLength: 1024 });
    for (const [streaming, length] of [
      [true, 1024],
      [false, 256],
    ] as const) {
      cpu.z.set(31, 5n);
      cpu.p.set(15, 5n);
      cpu.ffr = cpu.fpmr = 1n;
      cpu.fpsr = 0;
      cpu.streaming = !streaming;
      expect(cpu.z.get(31)).toBe(5n);
      cpu.streaming = streaming;
      expect([cpu.vectorLength, cpu.z.width, cpu.p.width]).toEqual([length, length, length / 8]);
      expect([cpu.z.get(31), cpu.p.get(15), cpu.ffr, cpu.fpmr]).toEqual([0n, 0n, 0n, 0n]);
      expect(cpu.fpsr).toBe(0x0800009f);
    }
  });

  test("switching ZA zeroes it and ZT0, and leaves Z", () => {
    const cpu = new Machine({ streamingVectorLength: 512 });
    cpu.za.set(63, 1n << 511n);
    cpu.zt.set(0, 1n);
    cpu.z.set(0, 1n);
    cpu.zaActive = true;
    expect([cpu.za.get(63), cpu.zt.get(0), cpu.z.get(0)]).toEqual([0n, 0n, 1n]);
  });

  test("a machine without SME has neither mode", () => {
    const cpu = new Machine({ sme: false });
    expect(() => (cpu.streaming = true)).toThrow("streaming needs a machine with SME");
    expect(() => (cpu.zaActive = true)).toThrow("zaActive needs a machine with SME");
  });

  const checks = ["fp", "simd", "sve", "nonStreamingSve", "streaming", "za"] as const;

  test.each([
    [{}, false, "- - - - not-streaming za-inactive"],
    [{}, true, "- - - - - -"],
    [{ smeFa64: false }, true, "- streaming - streaming - -"],
    [{ fpEnabled: false }, false, "fp fp fp fp fp fp"],
    [{ sveEnabled: false }, false, "- - sve sve not-streaming za-inactive"],
    [{ sveEnabled: false }, true, "- - - - - -"],
    [{ sveEnabled: false, fpEnabled: false }, false, "fp fp sve sve fp fp"],
    [{ smeEnabled: false }, false, "- - - - sme sme"],
    [{ smeEnabled: false }, true, "- - sme sme sme sme"],
    [{ sve: false, sme: true }, false, "- - not-streaming not-streaming not-streaming za-inactive"],
  ])("%j, with streaming and ZA %s, traps as: %s", (options, on, expected) => {
    const cpu = new Machine(options);
    cpu.streaming = cpu.zaActive = on;
    const traps = checks.map((check) =>
      cpu[`${check}Usable`] ? "-" : thrownBy(() => accessTrap(cpu, check)).kind,
    );
    expect(traps.join(" ")).toBe(expected);
  });
});
