import { checkInteger, checkOptions, checkType, checkUnsigned } from "../arguments.js";
import { ExecutionError, hex } from "../errors.js";
import type { Machine } from "../machine.js";
import { PC_HIGH, PC_LOW } from "../registers.js";
import type { OperationCache } from "./operation-cache.js";
import { stepMany } from "./step.js";
import { traceStep, type TraceOptions } from "./trace.js";

export interface RunOptions extends TraceOptions {
  /** Stop when the PC gets here, before fetching. The address need not be mapped. */
  readonly until?: bigint;
  readonly maxSteps?: number;
}

export interface RunResult {
  /** `stopped`: a hook or a step callback called `cpu.stop()`. */
  readonly reason: "until" | "maxSteps" | "stopped";
  /** How many instructions were completed. */
  readonly steps: number;
}

/** Short enough that the inner loop is entered often, and so is optimised as a whole. */
const BATCH = 1 << 14;

function checkRunOptions(options: RunOptions): void {
  checkOptions(options, ["until", "maxSteps", "onStep", "traceRegisters", "traceMemory"]);
  const { until, maxSteps = Infinity, onStep, traceRegisters, traceMemory } = options;
  if (until !== undefined) checkUnsigned("until", until, 64);
  if (maxSteps !== Infinity) checkInteger("maxSteps", maxSteps, Number.MAX_VALUE);
  checkType("traceRegisters", traceRegisters ?? false, "boolean");
  checkType("traceMemory", traceMemory ?? false, "boolean");
  if (onStep !== undefined || traceRegisters || traceMemory) {
    checkType("onStep", onStep, "function");
  }
}

export function run(cpu: Machine, cache: OperationCache, options: RunOptions): RunResult {
  checkRunOptions(options);
  const { until, maxSteps = Infinity, onStep } = options;
  const untilLow = Number((until ?? 1n) & 0xffffffffn) | 0;
  const untilHigh = until === undefined ? undefined : Number(until >> 32n) | 0;
  const x = cpu.x.i32;
  // A run inside a hook neither stops the run outside it nor keeps it from stopping.
  const outerStop = cpu.stopRequested;
  cpu.stopRequested = false;
  try {
    for (let steps = 0; ;) {
      if (cpu.stopRequested) return { reason: "stopped", steps };
      if (x[PC_LOW] === untilLow && x[PC_HIGH] === untilHigh) return { reason: "until", steps };
      if (steps >= maxSteps) return { reason: "maxSteps", steps };
      if (onStep) {
        onStep(traceStep(cpu, cache, options), cpu);
        steps++;
      } else {
        steps += stepMany(cpu, cache, Math.min(maxSteps - steps, BATCH) | 0, untilLow);
      }
    }
  } catch (error) {
    if (error instanceof ExecutionError && error.pc === undefined) {
      error.pc = cpu.pc;
      error.message += ` (pc ${hex(error.pc)})`;
    }
    throw error;
  } finally {
    cpu.stopRequested = outerStop;
  }
}
