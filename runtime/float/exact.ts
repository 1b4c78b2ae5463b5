// Error-free transformations. Each leaves the nearest double in one slot and what that misses the
// exact result by in the next.
import { DOWNWARD, ROUNDING } from "./control.js";
import { step, views } from "./slots.js";

const { slots, words } = views;

/** Knuth's two-sum of `slot` and the next. */
export function addExactly(slot: number): void {
  const a = slots[slot];
  const b = slots[slot + 1];
  const sum = a + b;
  const share = sum - a;
  slots[slot] = sum;
  slots[slot + 1] = a - (sum - share) + (b - share);
}

/** The two-sum of slots 0 and 1, where a zero has the sign that the rounding mode gives it. */
export function addInMode(control: number): void {
  if ((control & ROUNDING) === DOWNWARD && slots[0] === -slots[1]) {
    slots[0] = -(-slots[0] - slots[1]);
    slots[1] = 0;
  } else {
    addExactly(0);
  }
}

const SPLITTER = 2 ** 27 + 1;
/** Below this, a product's error may be too small for a double. */
const SMALLEST_PRODUCT = 2 ** -960;

/** Dekker's product of `slot` and the next. Where it fails, the error is infinite or NaN. */
export function multiplyExactly(slot: number): void {
  const a = slots[slot];
  const b = slots[slot + 1];
  const product = a * b;
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  slots[slot] = product;
  slots[slot + 1] = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  if (Math.abs(product) < SMALLEST_PRODUCT && a !== 0 && b !== 0) slots[slot + 1] = NaN;
}

/** Whether the error in the next slot points from the value in `slot` away from zero. */
export function errorIsOutward(slot: number): boolean {
  return (words[2 * slot + 1] ^ words[2 * slot + 3]) >= 0;
}

/**
 * Makes sure that an inexact value has a bit set among its last 24, on the side of its error, so
 * that rounding it again to a coarser grid gives what rounding the exact value would.
 */
export function makeSticky(slot: number): void {
  if ((words[2 * slot] & 0xffffff) === 0 && slots[slot + 1] !== 0 && Number.isFinite(slots[slot])) {
    step(slot, errorIsOutward(slot));
  }
}
