// The instructions that leave the program for its host.
import { Breakpoint, SupervisorCall } from "./errors.js";
import type { Machine } from "./machine.js";
import { PC_HIGH, PC_LOW } from "./registers.js";

export function advancePc(cpu: Machine): void {
  const x = cpu.x.i32;
  const low = (x[PC_LOW] + 4) | 0;
  x[PC_LOW] = low;
  if (low >>> 2 === 0) x[PC_HIGH]++;
}

export function supervisorCall(cpu: Machine, immediate: number): void {
  const hook = cpu.onSupervisorCall;
  if (!hook) throw new SupervisorCall(immediate);
  const x = cpu.x.i32;
  const low = x[PC_LOW];
  const high = x[PC_HIGH];
  advancePc(cpu);
  try {
    hook(cpu, immediate);
  } catch (error) {
    x[PC_LOW] = low;
    x[PC_HIGH] = high;
    throw error;
  }
  // A return from an exception clears the monitor.
  cpu.exclusiveSize = 0;
  cpu.branched = true;
  cpu.hookRan = true;
}

export function breakpoint(_cpu: Machine, immediate: number): never {
  throw new Breakpoint(immediate);
}
