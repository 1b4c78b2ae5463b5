// The loops that fetch and execute.
import { MemoryFault } from "../errors.js";
import { advancePc } from "../exceptions.js";
import type { Machine } from "../machine.js";
import { PC_HIGH, PC_LOW } from "../registers.js";
import { cacheSlot, type OperationCache } from "./operation-cache.js";

function fetch(cpu: Machine): number {
  const low = cpu.x.i32[PC_LOW];
  if (low & 3) throw new MemoryFault(cpu.pc, "fetch", "misaligned");
  const region = cpu.memory.find(low, cpu.x.i32[PC_HIGH]);
  const offset = (low - region.low) | 0;
  return offset >= 0 && offset <= region.size - 4
    ? region.view.getInt32(offset, true)
    : new DataView(cpu.memory.gather(cpu.pc, 4, "fetch").buffer).getInt32(0, true);
}

/** Executes one instruction, wherever it lies, and returns its word. */
export function stepOnce(cpu: Machine, cache: OperationCache): number {
  const word = fetch(cpu);
  cpu.branched = false;
  cache.lookUp(word)(cpu);
  if (!cpu.branched) advancePc(cpu);
  return word >>> 0;
}

/**
 * Executes from 1 to `budget` instructions and returns how many. It returns early when the PC
 * leaves its region or has `untilLow` as its low word, and after a hook, which may change anything.
 */
export function stepMany(
  cpu: Machine,
  cache: OperationCache,
  budget: number,
  untilLow: number,
): number {
  const x = cpu.x.i32;
  const high = x[PC_HIGH];
  let pc = x[PC_LOW];
  const { view, low: start, size } = cpu.memory.find(pc, high);
  // The last word below a multiple of 4 GB carries into the high word, which `stepOnce` handles.
  const last = size - (((start + size) | 0) === 0 ? 8 : 4);
  let offset = (pc - start) | 0;
  if (pc & 3 || offset < 0 || offset > last) {
    stepOnce(cpu, cache);
    return 1;
  }
  const { words, operations } = cache;
  const stopAt = untilLow | 0;
  let left = budget | 0;
  cpu.branched = cpu.hookRan = false;
  do {
    const word = view.getInt32(offset, true);
    const slot = cacheSlot(pc);
    if (words[slot] !== word) cache.fill(slot, word);
    const operation = operations[slot];
    operation(cpu);
    left = (left - 1) | 0;
    if (cpu.branched) {
      cpu.branched = false;
      pc = x[PC_LOW];
      offset = (pc - start) | 0;
      if (offset < 0 || pc & 3 || x[PC_HIGH] !== high || cpu.hookRan) return budget - left;
    } else {
      x[PC_LOW] = pc = (pc + 4) | 0;
      offset = (offset + 4) | 0;
    }
  } while (offset <= last && pc !== stopAt && left !== 0);
  return budget - left;
}
