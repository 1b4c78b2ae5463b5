// From a value in slot 0, and its error in slot 1, to the bits of a result. The low word is returned
// and the high word left in `cpu.highWord`. Only zeros and normal numbers come out: a result that
// could underflow or overflow is declined.
import {
  DOWNWARD,
  ROUNDING,
  TIES_AWAY,
  TIES_EVEN,
  TO_ODD,
  UPWARD,
  decline,
  nearestSuffices,
  signalInexact,
  type FloatState,
} from "./control.js";
import { errorIsOutward, makeSticky } from "./exact.js";
import { single, singleBits, slots, step, words } from "./slots.js";

/**
 * 1 if a truncated magnitude must go up, else 0. `last` is its last bit. `quarters` is what was cut
 * off, in quarters of that bit rounded to odd: 1, 2 or 3.
 */
export function increment(control: number, sign: number, last: number, quarters: number): number {
  const mode = control & ROUNDING;
  if (mode === TIES_EVEN) return (quarters + last + 1) >> 2;
  if (mode === TIES_AWAY) return quarters >> 1;
  if (mode === TO_ODD) return last ^ 1;
  return mode === (sign === 0 ? UPWARD : DOWNWARD) ? 1 : 0;
}

/** Slot 0 as it is. The outermost binades are left out, as rounding may have led into them. */
export function packDouble(cpu: FloatState): number {
  const exponent = (words[1] >>> 20) & 0x7ff;
  if ((exponent < 2 || exponent > 0x7fd) && slots[0] !== 0) return decline(cpu);
  cpu.highWord = words[1];
  return words[0];
}

/** For the four rounding modes of FPCR. */
export function roundDouble(cpu: FloatState, control: number): number {
  if (slots[1] === 0) return packDouble(cpu);
  const magnitude = Math.abs(slots[0]);
  const ordinary = magnitude > 2 ** -1021 && magnitude < 2 ** 1022 && Number.isFinite(slots[1]);
  if (!ordinary || !signalInexact(cpu, control)) return decline(cpu);
  if ((control & ROUNDING) !== TIES_EVEN) {
    const outward = increment(control, words[1] >>> 31, 0, 1) === 1;
    if (outward === errorIsOutward(0)) step(0, outward);
  }
  return packDouble(cpu);
}

/** Rounds slot 0 alone to half or single precision. */
export function roundNarrow(cpu: FloatState, width: number, control: number): number {
  if (width === 32 && nearestSuffices(cpu, control)) {
    single[0] = slots[0];
    const exponent = (singleBits[0] >>> 23) & 0xff;
    cpu.highWord = 0;
    if (exponent >= 2 && exponent < 0xff) return singleBits[0];
  }
  return roundByWords(cpu, width, control);
}

function roundByWords(cpu: FloatState, width: number, control: number): number {
  const fractionBits = width === 32 ? 23 : 10;
  const bias = width === 32 ? 127 : 15;
  const low = words[0];
  const high = words[1];
  const sign = high >>> 31;
  const exponent = ((high >>> 20) & 0x7ff) - 1023 + bias;
  cpu.highWord = 0;
  if (exponent < 1 || exponent > 2 * bias) {
    return slots[0] === 0 ? sign << (width - 1) : decline(cpu);
  }
  const fraction = (high << 12) | (low >>> 20);
  let magnitude = (exponent << fractionBits) | (fraction >>> (32 - fractionBits));
  const rest = (fraction << fractionBits) | (low & 0xfffff);
  if (rest !== 0) {
    const quarters = ((rest >>> 31) << 1) | ((0 - (rest & 0x7fffffff)) >>> 31);
    magnitude += increment(control, sign, magnitude & 1, quarters);
    if (magnitude >> fractionBits > 2 * bias || !signalInexact(cpu, control)) return decline(cpu);
  }
  return (sign << (width - 1)) | magnitude;
}

export function round(cpu: FloatState, width: number, control: number): number {
  if (width === 64) return roundDouble(cpu, control);
  makeSticky(0);
  return roundNarrow(cpu, width, control);
}
