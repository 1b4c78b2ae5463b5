// Runs a static AArch64 Linux executable to its end.
import type * as asl2ts from "asl2ts";
import { loadElf } from "./elf.js";
import { Heap } from "./heap.js";
import { setUpStack } from "./stack.js";
import { errors, type Streams, systemCalls } from "./system-calls.js";

/** The index of a generated folder. A C library needs that of a whole release. */
export type Semantics = Pick<typeof asl2ts, "Machine" | "MemoryFault" | "run">;

export interface ProcessOptions extends Streams {
  /** From `argv[0]`. */
  readonly args: readonly string[];
  /** Each is `NAME=value`. */
  readonly environment?: readonly string[];
  readonly vectorLength?: number;
}

/** Throws what an instruction throws. */
export function runExecutable(
  { Machine, MemoryFault, run }: Semantics,
  executable: Uint8Array,
  options: ProcessOptions,
): { status: number; steps: number } {
  const cpu = new Machine({ vectorLength: options.vectorLength });
  const image = loadElf(cpu, executable);
  setUpStack(cpu, image, options.args, options.environment ?? []);
  cpu.pc = image.entry;

  let status = 0;
  const calls = systemCalls(cpu, new Heap(cpu, image.end), options, (code) => {
    status = code;
    cpu.stop();
  });
  cpu.onSupervisorCall = () => {
    const call = calls[Number(cpu.x.get(8))];
    let result: bigint | number;
    try {
      result = call ? call(...[0, 1, 2, 3, 4, 5].map((n) => cpu.x.get(n))) : errors.ENOSYS;
    } catch (error) {
      if (!(error instanceof MemoryFault)) throw error;
      result = errors.EFAULT;
    }
    cpu.x.set(0, BigInt.asUintN(64, BigInt(result)));
  };
  const { steps } = run(cpu);
  return { status, steps };
}
