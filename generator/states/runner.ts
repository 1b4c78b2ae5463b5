import { type Instruction, type InstructionSet, type Machine, MemoryFault } from "../../runtime/index.js";
import type { Mode } from "./layout.js";
import { endingOfError, loadRegisters, newMachine, saveRegisters } from "./machine.js";
import type { Outcome } from "./outcome.js";
import { type Trial, window } from "./state.js";

/** Runs single words on a build, reusing its machines. */
export class Runner {
  private readonly machines = new Map<number, Machine>();
  private readonly memory = Buffer.alloc(window.size);

  constructor(private readonly build: Pick<InstructionSet, "decode">) {}

  /** Undefined if no encoding matches, or if decoding is broken: `run` then says how. */
  decode(word: number): Instruction | undefined {
    try {
      return this.build.decode(word);
    } catch {
      return undefined;
    }
  }

  run(trial: Trial): Outcome {
    const { mode } = trial.state.layout;
    return this.runOn(this.machineFor(mode), trial);
  }

  /** Whether the word faults when nothing is mapped. */
  needsMemory(trial: Trial): boolean {
    return this.runOn(newMachine(trial.state.layout.mode), trial).ending === "memory-fault";
  }

  private runOn(cpu: Machine, { word, state }: Trial): Outcome {
    loadRegisters(cpu, state.layout, state.registers);
    this.memory.set(state.memory);
    const result = this.execute(cpu, word);
    const memory = this.memory.equals(state.memory) ? state.memory : Buffer.from(this.memory);
    return { ...result, state: { ...saveRegisters(cpu), memory } };
  }

  private execute(cpu: Machine, word: number): Omit<Outcome, "state"> {
    try {
      const instruction = this.build.decode(word);
      instruction?.execute(cpu);
      return { ending: instruction ? "completed" : "unmatched" };
    } catch (error) {
      return {
        ending: endingOfError(error),
        message: error instanceof Error ? error.message : String(error),
        ...(error instanceof MemoryFault && { address: error.address }),
      };
    }
  }

  private machineFor(mode: Mode): Machine {
    const key = mode.vectorLength * 4096 + mode.streamingVectorLength;
    let cpu = this.machines.get(key);
    if (cpu === undefined) {
      this.machines.set(key, (cpu = newMachine(mode)));
      cpu.memory.map(window.address, this.memory);
    }
    return cpu;
  }
}
