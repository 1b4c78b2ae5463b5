import { expect, test } from "vitest";
import type { Machine, Step } from "../../runtime/index.js";
import * as t from "./toy.js";

function stepsOf(words: number[], options: object, prepare = (_cpu: Machine) => {}) {
  const { cpu, until } = t.loaded(words, 0x1000n, { vectorLength: 256 });
  cpu.memory.map(0n, new Uint8Array(16));
  prepare(cpu);
  const steps: Step[] = [];
  t.toy.run(cpu, { until, onStep: (step) => steps.push(step), ...options });
  return steps;
}

test("each step gives its own PC and word, and nothing that was not asked for", () => {
  const words = [t.add(0, 1), t.branchUnlessZero(0, 2), t.reserved, t.store(0, 1)];
  expect(stepsOf(words, {})).toStrictEqual([
    { pc: 0x1000n, word: words[0] },
    { pc: 0x1004n, word: words[1] },
    { pc: 0x100cn, word: words[3] },
  ]);
});

test("registers are those that changed", () => {
  const words = [t.add(30, -1), t.add(1, 0), t.setVector(31, 1), t.startStreaming];
  expect(stepsOf(words, { traceRegisters: true }).map((step) => step.registers)).toEqual([
    { x30: 2n ** 64n - 1n },
    {},
    { z31: 1n << 240n },
    { z31: 0n, ffr: 0n, fpsr: 0x0800009fn, streaming: 1n },
  ]);
});

test("memory is every store, even of the same value and to a page that was just read", () => {
  const words = [t.add(0, 0x102), t.add(1, 3), t.store(0, 1), t.load(2, 1), t.store(0, 1)];
  const write = { address: 3n, bytes: new Uint8Array([2, 1, 0, 0]) };
  const stores = stepsOf(words, { traceMemory: true }).map((step) => step.memory);
  expect(stores).toEqual([[], [], [write], [], [write]]);
});

test("what a hook writes belongs to its SVC", () => {
  const [step] = stepsOf([t.svc(0)], { traceMemory: true, traceRegisters: true }, (cpu) => {
    cpu.onSupervisorCall = () => {
      cpu.memory.write(8n, new Uint8Array([7]));
      cpu.sp = 16n;
      cpu.zaActive = true;
      cpu.za.set(1, 5n);
    };
  });
  expect(step.memory).toEqual([{ address: 8n, bytes: new Uint8Array([7]) }]);
  expect(step.registers).toEqual({ sp: 16n, zaActive: 1n, za1: 5n });
});

test("a step that faults is not reported, and ends the recording", () => {
  const { cpu } = t.loaded([t.add(0, 1), t.store(0, 0)]);
  const seen: bigint[] = [];
  const options = { onStep: ({ pc }: Step) => void seen.push(pc), traceMemory: true };
  expect(() => t.toy.run(cpu, options)).toThrow("cannot write unmapped");
  expect(seen).toEqual([0x1000n]);
  expect(cpu.memory.recording).toBe(false);
});

test("the callback can stop the run", () => {
  const { cpu } = t.loaded([t.add(0, 1), t.add(0, 1)]);
  expect(t.toy.run(cpu, { onStep: (_, machine) => machine.stop() })).toEqual({
    reason: "stopped",
    steps: 1,
  });
});
