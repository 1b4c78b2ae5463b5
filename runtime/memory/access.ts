// Loads and stores for generated code. An address is two int32 words. Each fast path is small
// enough to inline, and a miss allocates only if the access spans regions or faults.
import { MemoryFault } from "../errors.js";
import type { Machine } from "../machine.js";
import { tlbSlot } from "./address-space.js";
import { joinAddress } from "./region.js";

/** Holds a value on its way to or from the slow path. */
const staged = /* @__PURE__ */ new Uint8Array(16);
const stage = /* @__PURE__ */ (() => new DataView(staged.buffer))();

function loadSlowly(cpu: Machine, low: number, high: number, size: number): DataView {
  const region = cpu.memory.find(low, high);
  const offset = (low - region.low) | 0;
  if (offset >= 0 && offset <= region.size - size) {
    for (let i = 0; i < size; i++) staged[i] = region.view.getUint8(offset + i);
  } else {
    staged.set(cpu.memory.gather(joinAddress(low, high), size, "read"));
  }
  return stage;
}

/** Stores the first `size` staged bytes. */
function storeSlowly(cpu: Machine, low: number, high: number, size: number): void {
  const region = cpu.memory.find(low, high);
  const offset = (low - region.low) | 0;
  if (offset >= 0 && offset <= region.writableSize - size && !cpu.memory.recording) {
    for (let i = 0; i < size; i++) region.view.setUint8(offset + i, staged[i]);
  } else {
    cpu.memory.scatter(joinAddress(low, high), staged.slice(0, size));
  }
}

export function load8(cpu: Machine, low: number, high: number): number {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  return high === region.high && offset >= 0 && offset <= region.size - 1
    ? region.view.getUint8(offset)
    : loadSlowly(cpu, low, high, 1).getUint8(0);
}

export function load16(cpu: Machine, low: number, high: number): number {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  return high === region.high && offset >= 0 && offset <= region.size - 2
    ? region.view.getUint16(offset, true)
    : loadSlowly(cpu, low, high, 2).getUint16(0, true);
}

export function load32(cpu: Machine, low: number, high: number): number {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  return high === region.high && offset >= 0 && offset <= region.size - 4
    ? region.view.getInt32(offset, true)
    : loadSlowly(cpu, low, high, 4).getInt32(0, true);
}

/** Returns the low word and leaves the high one in `cpu.highWord`. */
export function load64(cpu: Machine, low: number, high: number): number {
  const region = cpu.memory.tlb[tlbSlot(low)];
  let offset = (low - region.low) | 0;
  let view = region.view;
  if (high !== region.high || offset < 0 || offset > region.size - 8) {
    view = loadSlowly(cpu, low, high, 8);
    offset = 0;
  }
  cpu.highWord = view.getInt32(offset + 4, true);
  return view.getInt32(offset, true);
}

/** As `load64`, with the upper eight bytes in `cpu.thirdWord` and `cpu.fourthWord`. */
export function load128(cpu: Machine, low: number, high: number): number {
  const region = cpu.memory.tlb[tlbSlot(low)];
  let offset = (low - region.low) | 0;
  let view = region.view;
  if (high !== region.high || offset < 0 || offset > region.size - 16) {
    view = loadSlowly(cpu, low, high, 16);
    offset = 0;
  }
  cpu.highWord = view.getInt32(offset + 4, true);
  cpu.thirdWord = view.getInt32(offset + 8, true);
  cpu.fourthWord = view.getInt32(offset + 12, true);
  return view.getInt32(offset, true);
}

export function store8(cpu: Machine, low: number, high: number, value: number): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  if (high === region.high && offset >= 0 && offset <= region.writableSize - 1) {
    region.view.setUint8(offset, value);
  } else {
    stage.setUint8(0, value);
    storeSlowly(cpu, low, high, 1);
  }
}

export function store16(cpu: Machine, low: number, high: number, value: number): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  if (high === region.high && offset >= 0 && offset <= region.writableSize - 2) {
    region.view.setUint16(offset, value, true);
  } else {
    stage.setUint16(0, value, true);
    storeSlowly(cpu, low, high, 2);
  }
}

export function store32(cpu: Machine, low: number, high: number, value: number): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  if (high === region.high && offset >= 0 && offset <= region.writableSize - 4) {
    region.view.setInt32(offset, value, true);
  } else {
    stage.setInt32(0, value, true);
    storeSlowly(cpu, low, high, 4);
  }
}

export function store64(
  cpu: Machine,
  low: number,
  high: number,
  word0: number,
  word1: number,
): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  const hit = high === region.high && offset >= 0 && offset <= region.writableSize - 8;
  const view = hit ? region.view : stage;
  const at = hit ? offset : 0;
  view.setInt32(at, word0, true);
  view.setInt32(at + 4, word1, true);
  if (!hit) storeSlowly(cpu, low, high, 8);
}

export function store128(
  cpu: Machine,
  low: number,
  high: number,
  word0: number,
  word1: number,
  word2: number,
  word3: number,
): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  const hit = high === region.high && offset >= 0 && offset <= region.writableSize - 16;
  const view = hit ? region.view : stage;
  const at = hit ? offset : 0;
  view.setInt32(at, word0, true);
  view.setInt32(at + 4, word1, true);
  view.setInt32(at + 8, word2, true);
  view.setInt32(at + 12, word3, true);
  if (!hit) storeSlowly(cpu, low, high, 16);
}

/** Whether a load of `size` bytes would succeed. */
export function isReadable(cpu: Machine, low: number, high: number, size: number): boolean {
  const cached = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - cached.low) | 0;
  if (high === cached.high && offset >= 0 && offset <= cached.size - size) return true;
  for (let i = 0; i < size; i++) {
    if (cpu.memory.find(low, high).size === 0) return false;
    low = (low + 1) | 0;
    if (low === 0) high = (high + 1) | 0;
  }
  return true;
}

/** Faults as a store of `size` bytes would, and writes nothing. */
export function checkWritable(cpu: Machine, low: number, high: number, size: number): void {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  if (high !== region.high || offset < 0 || offset > region.writableSize - size) {
    cpu.memory.pieces(joinAddress(low, high), size, "write");
  }
}

export function alignmentFault(_cpu: Machine, low: number, high: number, write: boolean): never {
  throw new MemoryFault(joinAddress(low, high), write ? "write" : "read", "misaligned");
}

/** Whether a store of one byte would succeed. */
export function isWritable(cpu: Machine, low: number, high: number): boolean {
  return cpu.memory.find(low, high).writableSize > 0;
}
