// Arithmetic on 16-, 32- and 64-bit floats, each given as two words. A double holds the product of
// two narrower floats exactly, and their quotient or root closely enough to round again.
import { DOWNWARD, ROUNDING, decline, nearestSuffices, type FloatState } from "./control.js";
import { addExactly, multiplyExactly, makeSticky } from "./exact.js";
import { packDouble, round, roundDouble, roundNarrow } from "./round.js";
import { load, slots } from "./slots.js";

/** The sum of slots 0 and 1. */
export function roundSum(cpu: FloatState, width: number, control: number): number {
  if (width === 64 && nearestSuffices(cpu, control)) {
    slots[0] += slots[1];
    return packDouble(cpu);
  }
  if ((control & ROUNDING) === DOWNWARD && slots[0] === -slots[1]) {
    // In this mode alone, operands that cancel give minus zero.
    slots[0] = -(-slots[0] - slots[1]);
    slots[1] = 0;
  } else {
    addExactly(0);
  }
  return round(cpu, width, control);
}

export function hostAdd(
  cpu: FloatState,
  width: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  load(0, width, aLow, aHigh);
  load(1, width, bLow, bHigh);
  return roundSum(cpu, width, control);
}

export function hostMultiply(
  cpu: FloatState,
  width: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  load(0, width, aLow, aHigh);
  load(1, width, bLow, bHigh);
  const product = slots[0] * slots[1];
  // A zero may be an underflow, which the exact product tells.
  if (width === 64 && (product === 0 || !nearestSuffices(cpu, control))) {
    multiplyExactly(0);
    return roundDouble(cpu, control);
  }
  slots[0] = product;
  return width === 64 ? packDouble(cpu) : roundNarrow(cpu, width, control);
}

/** Slot 0 is the nearest double to `slots[2] / slots[1]`. */
function roundQuotient(cpu: FloatState, width: number, control: number): number {
  if (width !== 64) return roundNarrow(cpu, width, control);
  const quotient = slots[0];
  if (quotient === 0) return slots[2] === 0 ? packDouble(cpu) : decline(cpu);
  if (nearestSuffices(cpu, control)) return packDouble(cpu);
  const divisor = slots[1];
  multiplyExactly(0);
  const remainder = slots[2] - slots[0] - slots[1];
  slots[0] = quotient;
  slots[1] = divisor < 0 ? -remainder : remainder;
  return roundDouble(cpu, control);
}

export function hostDivide(
  cpu: FloatState,
  width: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  load(2, width, aLow, aHigh);
  load(1, width, bLow, bHigh);
  slots[0] = slots[2] / slots[1];
  return roundQuotient(cpu, width, control);
}

export function hostSqrt(
  cpu: FloatState,
  width: number,
  low: number,
  high: number,
  control: number,
): number {
  load(2, width, low, high);
  slots[0] = slots[1] = Math.sqrt(slots[2]);
  return roundQuotient(cpu, width, control);
}

/** `addend + a * b`, rounded once. The factors may be narrower than the addend. */
export function hostMultiplyAdd(
  cpu: FloatState,
  width: number,
  factorWidth: number,
  addendLow: number,
  addendHigh: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  load(0, width, addendLow, addendHigh);
  load(1, factorWidth, aLow, aHigh);
  load(2, factorWidth, bLow, bHigh);
  if (factorWidth !== 64) {
    slots[1] *= slots[2];
    return roundSum(cpu, width, control);
  }
  multiplyExactly(1);
  if (slots[2] !== 0) {
    // Boldo and Melquiond's method: three terms become two, the smaller made sticky.
    addExactly(0);
    addExactly(1);
    makeSticky(1);
  }
  return roundSum(cpu, width, control);
}
