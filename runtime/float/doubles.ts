// Arithmetic on doubles, each given as two words. The error of a result is worked out only where the
// rounding mode or a clear FPSR.IXC calls for it.
import { decline, nearestSuffices, type FloatState } from "./control.js";
import { addExactly, addInMode, makeSticky, multiplyExactly } from "./exact.js";
import { isOrdinary, packDouble, roundDouble } from "./round-double.js";
import { loadDouble, views } from "./slots.js";

const { slots } = views;

/** Whether slot 0 is infinite because the operand in `slot` is, which is exact and no overflow. */
function inheritsInfinity(slot: number): boolean {
  return Math.abs(slots[0]) === Infinity && Math.abs(slots[slot]) === Infinity;
}

export function add(
  cpu: FloatState,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(2, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  slots[0] = slots[2] + slots[1];
  return nearestSuffices(cpu, control) && isOrdinary() ? packDouble(cpu) : roundSum(cpu, control);
}

function roundSum(cpu: FloatState, control: number): number {
  if (inheritsInfinity(1) || inheritsInfinity(2)) return packDouble(cpu);
  slots[0] = slots[2];
  addInMode(control);
  return roundDouble(cpu, control);
}

export function multiply(
  cpu: FloatState,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(2, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  slots[0] = slots[2] * slots[1];
  if (nearestSuffices(cpu, control) && isOrdinary()) return packDouble(cpu);
  return roundProduct(cpu, control);
}

function roundProduct(cpu: FloatState, control: number): number {
  if (inheritsInfinity(1) || inheritsInfinity(2)) return packDouble(cpu);
  slots[0] = slots[2];
  multiplyExactly(0);
  return roundDouble(cpu, control);
}

export function divideDoubles(
  cpu: FloatState,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(2, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  slots[0] = slots[2] / slots[1];
  if (nearestSuffices(cpu, control) && isOrdinary()) return packDouble(cpu);
  return roundQuotient(cpu, control);
}

export function sqrtDouble(cpu: FloatState, low: number, high: number, control: number): number {
  loadDouble(2, low, high);
  slots[0] = slots[1] = Math.sqrt(slots[2]);
  if (nearestSuffices(cpu, control) && isOrdinary()) return packDouble(cpu);
  return roundQuotient(cpu, control);
}

/** Slot 0 is the nearest double to `slots[2] / slots[1]`. */
function roundQuotient(cpu: FloatState, control: number): number {
  const quotient = slots[0];
  const divisor = slots[1];
  if (inheritsInfinity(2)) return packDouble(cpu);
  if (quotient === 0) {
    return slots[2] === 0 || Math.abs(divisor) === Infinity ? packDouble(cpu) : decline(cpu);
  }
  multiplyExactly(0);
  const remainder = slots[2] - slots[0] - slots[1];
  slots[0] = quotient;
  slots[1] = divisor < 0 ? -remainder : remainder;
  return roundDouble(cpu, control);
}

/** `addend + a * b`, rounded once. */
export function multiplyAdd(
  cpu: FloatState,
  addendLow: number,
  addendHigh: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(0, addendLow, addendHigh);
  loadDouble(1, aLow, aHigh);
  loadDouble(2, bLow, bHigh);
  if (Math.abs(slots[0]) + Math.abs(slots[1]) + Math.abs(slots[2]) === Infinity) {
    return multiplyAddHuge(cpu);
  }
  multiplyExactly(1);
  if (slots[2] !== 0) {
    // Boldo and Melquiond's method: three terms become two, the smaller made sticky.
    addExactly(0);
    addExactly(1);
    makeSticky(1);
  }
  addInMode(control);
  if (nearestSuffices(cpu, control) && isOrdinary()) return packDouble(cpu);
  return roundDouble(cpu, control);
}

function multiplyAddHuge(cpu: FloatState): number {
  slots[3] = slots[0];
  slots[0] += slots[1] * slots[2];
  const isExact = inheritsInfinity(1) || inheritsInfinity(2) || inheritsInfinity(3);
  return isExact ? packDouble(cpu) : decline(cpu);
}
