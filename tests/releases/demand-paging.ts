// Runs each encoding that reaches memory with nothing mapped, and maps a few bytes at each fault.
import type { Build } from "../../generator/build/load.js";
import { Runner, sampleEncoding, window, type Sample } from "../../generator/states/index.js";
import {
  execute,
  loadRegisters,
  newMachine,
  saveRegisters,
} from "../../generator/states/machine.js";

/** Odd, so that faults fall inside accesses as well as between them. */
const GRANULE = 7;
const recordsProgress = /^(cpy|set)/;
/** These do not fault on all that they would read, so they end differently. */
const suppressesFaults = /^ld[fn]f1/;

function page(build: Build, id: string, { word, state, outcome }: Sample) {
  const cpu = newMachine(state.layout.mode);
  const memory = Buffer.from(state.memory);
  loadRegisters(cpu, state.layout, state.registers);
  for (let faults = 0; ; faults++) {
    const { ending, address } = execute(build, cpu, word);
    const { registers } = saveRegisters(cpu);
    if (address === undefined) {
      const same = registers.equals(outcome.state.registers) && memory.equals(outcome.state.memory);
      const right = ending === "completed" && (same || suppressesFaults.test(id));
      return { faults, problem: right ? undefined : "the retry ends differently" };
    }
    if (!recordsProgress.test(id) && (!registers.equals(state.registers) || cpu.exclusiveSize)) {
      return { faults, problem: "the fault changed registers" };
    }
    const offset = Number(BigInt.asUintN(56, address) - window.address);
    cpu.memory.map(window.address + BigInt(offset), memory.subarray(offset, offset + GRANULE));
  }
}

export function changedOnFaults(build: Build) {
  const runner = new Runner(build);
  const changed = new Set<string>();
  let faults = 0;
  for (const each of build.pages) {
    for (const encoding of each.encodings) {
      const sample = (trials: number) =>
        sampleEncoding(runner, each, encoding, { trials, vectorLengths: [128, 256] }).samples;
      if (!sample(2).some((trial) => runner.needsMemory(trial))) continue;
      for (const trial of sample(6).filter(({ outcome }) => outcome.ending === "completed")) {
        const result = page(build, each.id, trial);
        faults += result.faults;
        if (result.problem) changed.add(`${each.id}: ${result.problem}`);
      }
    }
  }
  return { changed: [...changed], faults };
}
