import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { instructionSet, Machine } from "../../runtime/index.js";
import * as t from "./toy.js";

const { add, branchUnlessZero, bytesOf, loaded, svc, thrownBy } = t;
const { run, decode } = t.toy;
const countdown = [add(1, 3), add(0, -1), branchUnlessZero(0, -2)];

describe("run", () => {
  test("stops at `until`, which need not be mapped", () => {
    const { cpu, until } = loaded(countdown);
    cpu.x.set(0, 20000n);
    expect(run(cpu, { until })).toEqual({ reason: "until", steps: 60000 });
    expect([cpu.x.get(1), cpu.pc]).toEqual([60000n, until]);
    expect(run(cpu, { until })).toEqual({ reason: "until", steps: 0 });
  });

  test("compares the whole of `until`", () => {
    const { cpu } = loaded(countdown);
    expect(run(cpu, { until: 0x100001004n, maxSteps: 9 }).reason).toBe("maxSteps");
  });

  test.each([0, 1, 16384, 40001])("stops after exactly %d steps", (maxSteps) => {
    const { cpu } = loaded(countdown);
    expect(run(cpu, { maxSteps })).toEqual({ reason: "maxSteps", steps: maxSteps });
    expect(cpu.x.get(1)).toBe(BigInt(Math.ceil(maxSteps / 3) * 3));
  });

  test("does what decoding and executing each word would, on programs that rewrite themselves", () => {
    const register = fc.nat(3);
    const word = fc.oneof(
      fc.tuple(register, fc.integer({ min: -2, max: 2 })).map(([r, i]) => add(r, i)),
      fc.tuple(register, fc.integer({ min: -3, max: 3 })).map(([r, i]) => branchUnlessZero(r, i)),
      fc.tuple(register, fc.constantFrom(4, 5)).map(([r, base]) => t.load(r, base)),
      fc.tuple(register, fc.constantFrom(4, 5)).map(([r, base]) => t.store(r, base)),
      fc.constantFrom(add(4, 4), add(5, -4), add(5, 1), t.branchTo(5)),
    );
    const words = fc.array(word, { minLength: 12, maxLength: 12 });
    const edge = fc.constantFrom(0x40000n, 1n << 30n, 1n << 31n, 1n << 32n);
    fc.assert(
      fc.property(
        words,
        edge,
        fc.nat(48),
        fc.nat(14),
        fc.boolean(),
        (program, at, cut, stop, traced) => {
          const start = at - 24n;
          const until = start + BigInt(stop * 4 + 8);
          const outcome = (go: (cpu: Machine) => void) => {
            const { cpu, code } = loaded(program, start);
            cpu.memory.map(start + BigInt(cut), code.subarray(cut));
            [0, 1, 2, 3].forEach((n) => cpu.x.set(n, BigInt(add(n, 7))));
            [4, 5].forEach((n) => cpu.x.set(n, at));
            let error;
            try {
              go(cpu);
            } catch (thrown) {
              error = (thrown as Error).name;
            }
            return { error, code, x: cpu.x.i32 };
          };
          const expected = outcome((cpu) => {
            for (let steps = 0; steps < 60 && cpu.pc !== until; steps++) {
              if (cpu.pc & 3n) throw { name: "MemoryFault" };
              const [fetched] = new Uint32Array(cpu.memory.read(cpu.pc, 4).buffer);
              (decode(fetched) ?? decode(t.reserved)!).execute(cpu);
            }
          });
          const onStep = traced ? () => {} : undefined;
          expect(outcome((cpu) => run(cpu, { until, maxSteps: 60, onStep }))).toEqual(expected);
        },
      ),
      { seed: 1, numRuns: 600 },
    );
  });

  test("runs off the top of the address space into the bottom", () => {
    const { cpu } = loaded([add(0, 1), add(0, 1)], 2n ** 64n - 8n);
    cpu.memory.map(0n, bytesOf([add(0, 1)]));
    expect(run(cpu, { until: 4n }).steps).toBe(3);
  });

  test.each([
    [
      [add(0, 1), t.unallocated],
      "no encoding in this build matches 0x0a000000 (pc 0x1004)",
      0x1004n,
    ],
    [[add(0, 1), 0], "no encoding in this build matches 0x00000000 (pc 0x1004)", 0x1004n],
    [[add(0, 1), t.reserved], "UNDEFINED on this machine (pc 0x1004)", 0x1004n],
    [[add(0, 1), t.load(1, 0)], "cannot read unmapped address 0x1 (pc 0x1004)", 0x1004n],
    [[add(0, 1)], "cannot fetch unmapped address 0x1004 (pc 0x1004)", 0x1004n],
    [
      [add(0, 0x1002), t.branchTo(0)],
      "cannot fetch misaligned address 0x1002 (pc 0x1002)",
      0x1002n,
    ],
    [[svc(5)], "svc #0x5 needs a hook", 0x1000n],
  ])("%j fails with: %s", (words, message, pc) => {
    const { cpu } = loaded(words);
    const error = thrownBy(() => run(cpu));
    expect(error.message).toContain(message);
    expect([error.pc, cpu.pc]).toEqual([pc, pc]);
  });

  test.each([
    [{ until: 4096 }, "until must be a bigint"],
    [{ maxSteps: -1 }, "maxSteps must be an integer"],
    [{ maxSteps: 5n }, "maxSteps must be a number"],
    [{ maxsteps: 5 }, "unknown option maxsteps"],
    [{ traceMemory: true }, "onStep must be a function"],
  ])("%o is refused", (options, message) => {
    expect(() => run(new Machine(), options)).toThrow(message);
  });
});

describe("the decode cache", () => {
  test("decodes each word once", () => {
    const decoded: number[] = [];
    const counting = t.toyPages.map((page) => {
      const [encoding] = page.encodings;
      const count = (word: number) => (decoded.push(word), encoding.decode(word));
      return { ...page, encodings: [{ ...encoding, decode: count }] };
    });
    instructionSet(counting).run(loaded(countdown).cpu, { maxSteps: 100 });
    expect(decoded).toEqual(countdown);
  });

  const replacement = bytesOf([add(0, 100)]);

  test.each([
    ["a write by the host", ({ cpu }) => cpu.memory.write(0x1008n, replacement)],
    ["a write to the shared buffer", ({ code }) => code.set(replacement, 8)],
    ["a new mapping", ({ cpu }) => cpu.memory.map(0x1008n, replacement)],
  ])("sees %s, between runs and from a hook", (_, change) => {
    for (const hooked of [false, true]) {
      const program = loaded([add(1, 1), svc(0), add(0, 1)]);
      const { cpu, until } = program;
      cpu.onSupervisorCall = () => {};
      run(cpu, { until });
      if (hooked) cpu.onSupervisorCall = () => change(program);
      else change(program);
      cpu.pc = 0x1000n;
      run(cpu, { until });
      expect(cpu.x.get(0)).toBe(101n);
    }
  });

  test("sees a store through a second mapping of the code", () => {
    const { cpu, code, until } = loaded([
      add(0, 1),
      t.store(1, 2),
      add(3, -1),
      branchUnlessZero(3, -3),
    ]);
    cpu.memory.map(0x9000n, code);
    [BigInt(add(0, 100)), 0x9000n, 2n].forEach((value, i) => cpu.x.set(i + 1, value));
    run(cpu, { until });
    expect(cpu.x.get(0)).toBe(101n);
  });

  test("sees code unmapped by a hook", () => {
    const { cpu } = loaded([svc(0), add(0, 1)]);
    cpu.onSupervisorCall = () => cpu.memory.unmap(0x1000n, 8);
    expect(() => run(cpu)).toThrow("cannot fetch unmapped address 0x1004");
  });
});

describe("the hook for SVC", () => {
  test("gets the immediate and the next PC, and can stop the run", () => {
    const calls: unknown[] = [];
    const onSupervisorCall = (cpu: Machine, immediate: number) => {
      calls.push([immediate, cpu.pc]);
      if (immediate === 2) cpu.stop();
    };
    const { cpu, until } = loaded([svc(1), svc(2), add(0, 1)], 0x1000n, { onSupervisorCall });
    expect(run(cpu, { until })).toEqual({ reason: "stopped", steps: 2 });
    expect(calls).toEqual([
      [1, 0x1004n],
      [2, 0x1008n],
    ]);
    expect(run(cpu, { until })).toEqual({ reason: "until", steps: 1 });
  });

  test("can redirect the program, and run a call of its own", () => {
    const { cpu, until } = loaded([svc(0), add(0, 1), add(0, 10), add(0, 100)]);
    cpu.onSupervisorCall = () => {
      run(cpu, { onStep: () => cpu.stop() });
      cpu.pc = 0x100cn;
    };
    expect(run(cpu, { until })).toEqual({ reason: "until", steps: 2 });
    expect(cpu.x.get(0)).toBe(101n);
  });

  test("can stop the run before it runs a call of its own", () => {
    const { cpu, until } = loaded([svc(0), add(0, 1), add(0, 10)]);
    cpu.onSupervisorCall = () => {
      cpu.stop();
      run(cpu, { maxSteps: 1 });
    };
    expect(run(cpu, { until }).reason).toBe("stopped");
    expect(cpu.x.get(0)).toBe(1n);
  });

  test("leaves the PC at the SVC if it throws", () => {
    const { cpu } = loaded([svc(0)]);
    cpu.onSupervisorCall = () => {
      throw new Error("no such call");
    };
    expect(thrownBy(() => run(cpu)).message).toBe("no such call");
    expect(cpu.pc).toBe(0x1000n);
  });
});
