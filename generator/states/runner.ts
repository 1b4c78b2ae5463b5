import type { Instruction, InstructionSet, Machine } from "../../runtime/index.js";
import type { Mode } from "./layout.js";
import { execute, loadRegisters, newMachine, saveRegisters } from "./machine.js";
import type { Outcome } from "./outcome.js";
import { type Trial, window } from "./state.js";

/** Runs single words on a build, reusing its machines. */
export class Runner {
  /** The trial that is running. It stays set if time ran out. */
  unfinished: Trial | undefined;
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
    this.unfinished = trial;
    const outcome = this.runOn(this.machineFor(trial.state.layout.mode), trial);
    this.unfinished = undefined;
    return outcome;
  }

  /** Whether the word faults when nothing is mapped. */
  needsMemory(trial: Trial): boolean {
    return this.runOn(newMachine(trial.state.layout.mode), trial).ending === "memory-fault";
  }

  private runOn(cpu: Machine, { word, state }: Trial): Outcome {
    loadRegisters(cpu, state.layout, state.registers);
    this.memory.set(state.memory);
    const { ending, message, address } = execute(this.build, cpu, word);
    const memory = this.memory.equals(state.memory) ? state.memory : Buffer.from(this.memory);
    const { layout, registers } = saveRegisters(cpu);
    return { ending, message, address, state: { layout, registers, memory } };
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
