// From a value in slot 0, and its error in slot 1, to the bits of a double. The low word is returned
// and the high word left in `cpu.highWord`. A result that could underflow or overflow is declined.
import { ROUNDING, decline, increment, signalInexact, type FloatState } from "./control.js";
import { errorIsOutward } from "./exact.js";
import { step, views } from "./slots.js";

const { slots, words } = views;

/** Slot 0 as it is. */
export function packDouble(cpu: FloatState): number {
  cpu.highWord = words[1];
  return words[0];
}

/** Whether slot 0 is a normal number outside the outermost binades, where rounding may have led. */
export function isOrdinary(): boolean {
  return ((words[1] - 0x300000) & 0x7ff00000) < 0x7fb00000;
}

/** For the four rounding modes of FPCR. */
export function roundDouble(cpu: FloatState, control: number): number {
  if (slots[1] === 0 && (isOrdinary() || slots[0] === 0)) return packDouble(cpu);
  return roundInexact(cpu, control);
}

function roundInexact(cpu: FloatState, control: number): number {
  if (!isOrdinary() || !Number.isFinite(slots[1])) return decline(cpu);
  signalInexact(cpu, control);
  if ((control & ROUNDING) !== 0) {
    const outward = increment(control, words[1] >>> 31, 0, 1) === 1;
    if (outward === errorIsOutward(0)) step(0, outward);
  }
  return packDouble(cpu);
}
