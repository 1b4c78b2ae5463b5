// The loops that fetch and execute.
import { MemoryFault } from "../errors.js";
import { advancePc } from "../exceptions.js";
import type { Machine } from "../machine.js";
import { PC_HIGH, PC_LOW } from "../registers.js";
import type { OperationCache, SLOT_MASK } from "./operation-cache.js";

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
 *
 * The loop is written for V8: it would load a module's constants and check its functions in every
 * round, test a boolean against every falsy value, and check each number that `| 0` has not typed.
 */
export function stepMany(
  cpu: Machine,
  cache: OperationCache,
  budget: number,
  untilLow: number,
): number {
  const pcLow: typeof PC_LOW = 66;
  const pcHigh: typeof PC_HIGH = 67;
  const slotMask: typeof SLOT_MASK = 0xffff;
  const x = cpu.x.i32;
  const high = x[pcHigh];
  const region = cpu.memory.find(x[pcLow], high);
  const { view } = region;
  const start = region.low | 0;
  // The last word below a multiple of 4 GB carries into the high word, which `stepOnce` handles.
  const last = (region.size - (((start + region.size) | 0) === 0 ? 8 : 4)) | 0;
  let offset = (x[pcLow] - start) | 0;
  if (x[pcLow] & 3 || offset < 0 || offset > last) {
    stepOnce(cpu, cache);
    return 1;
  }
  const { slots } = cache;
  const stopAt = (untilLow - start) | 0;
  let left = budget | 0;
  let slot = slots[(x[pcLow] >>> 2) & slotMask];
  cpu.branched = cpu.hookRan = false;
  do {
    const word = view.getInt32(offset, true);
    if (slot.word !== word) cache.fill(slot, word);
    const { operation } = slot;
    operation(cpu);
    left = (left - 1) | 0;
    if ((cpu.branched as boolean) === false) {
      offset = (offset + 4) | 0;
      x[pcLow] = (start + offset) | 0;
      slot = slot.next;
    } else {
      cpu.branched = false;
      const pc = x[pcLow];
      offset = (pc - start) | 0;
      if (offset < 0 || pc & 3 || x[pcHigh] !== high || cpu.hookRan !== false) break;
      slot = slots[(pc >>> 2) & slotMask];
    }
  } while (offset <= last && offset !== stopAt && left !== 0);
  return budget - left;
}
