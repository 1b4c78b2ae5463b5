// Moves a vector to or from memory in one go. Generated code asks first, and otherwise makes each
// access in turn, so a fault or a journal of stores sees them one by one.
import type { Machine } from "../machine.js";
import { tlbSlot } from "./address-space.js";

export function canLoadWords(cpu: Machine, low: number, high: number, count: number): boolean {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  return high === region.high && offset >= 0 && offset <= region.size - count * 4;
}

export function canStoreWords(cpu: Machine, low: number, high: number, count: number): boolean {
  const region = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - region.low) | 0;
  return high === region.high && offset >= 0 && offset <= region.writableSize - count * 4;
}

export function loadWords(
  cpu: Machine,
  low: number,
  to: Int32Array,
  at: number,
  count: number,
): void {
  const { view, low: start } = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - start) | 0;
  for (let i = 0; i < count; i++) to[at + i] = view.getInt32(offset + i * 4, true);
}

export function storeWords(
  cpu: Machine,
  low: number,
  from: Int32Array,
  at: number,
  count: number,
): void {
  const { view, low: start } = cpu.memory.tlb[tlbSlot(low)];
  const offset = (low - start) | 0;
  for (let i = 0; i < count; i++) view.setInt32(offset + i * 4, from[at + i], true);
}
