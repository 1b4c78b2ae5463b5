// Arithmetic on singles, and so on the narrower formats, which widen to them exactly. A double holds
// their product exactly, and their quotient or root closely enough to round again. It never
// overflows, so an infinity in it is exact.
import { DECLINED, type FloatState } from "./control.js";
import { addInMode } from "./exact.js";
import { roundNarrow } from "./round-narrow.js";
import { loadSingle, views } from "./slots.js";

const { slots } = views;

export function add(cpu: FloatState, a: number, b: number, control: number): number {
  loadSingle(0, a);
  loadSingle(1, b);
  addInMode(control);
  return roundNarrow(cpu, control);
}

export function multiply(cpu: FloatState, a: number, b: number, control: number): number {
  loadSingle(0, a);
  loadSingle(1, b);
  slots[0] *= slots[1];
  slots[1] = 0;
  return roundNarrow(cpu, control);
}

export function divideSingles(cpu: FloatState, a: number, b: number, control: number): number {
  loadSingle(0, a);
  loadSingle(1, b);
  if (slots[1] === 0) return DECLINED;
  slots[0] /= slots[1];
  slots[1] = 0;
  return roundNarrow(cpu, control);
}

export function sqrtSingle(cpu: FloatState, a: number, control: number): number {
  loadSingle(0, a);
  slots[0] = Math.sqrt(slots[0]);
  slots[1] = 0;
  return roundNarrow(cpu, control);
}

/** `addend + a * b`, rounded once. */
export function multiplyAdd(
  cpu: FloatState,
  addend: number,
  a: number,
  b: number,
  control: number,
): number {
  loadSingle(0, addend);
  loadSingle(1, a);
  loadSingle(2, b);
  slots[1] *= slots[2];
  addInMode(control);
  return roundNarrow(cpu, control);
}

/** `a * b + c * d`, rounded once. */
export function dotSingles(
  cpu: FloatState,
  a: number,
  b: number,
  c: number,
  d: number,
  control: number,
): number {
  loadSingle(0, a);
  loadSingle(2, b);
  slots[0] *= slots[2];
  loadSingle(1, c);
  loadSingle(2, d);
  slots[1] *= slots[2];
  addInMode(control);
  return roundNarrow(cpu, control);
}
