// From a value in slot 0, and its error in slot 1, to the bits of a single, a half or a BFloat16, as
// the control word says. A result that could underflow or overflow is declined.
import {
  DECLINED,
  TO_BFLOAT,
  TO_HALF,
  increment,
  nearestSuffices,
  signalInexact,
  type FloatState,
} from "./control.js";
import { makeSticky } from "./exact.js";
import { views } from "./slots.js";

const { slots, words, single, singleBits } = views;

export function roundNarrow(cpu: FloatState, control: number): number {
  single[0] = slots[0];
  const size = Math.abs(slots[0]);
  // To round twice is wrong only where the first rounding made a tie.
  return nearestSuffices(cpu, control) &&
    size >= 2 ** -125 &&
    size < 2 ** 127 &&
    (slots[1] === 0 || words[0] << 3 !== 1 << 31)
    ? singleBits[0]
    : roundByWords(cpu, control);
}

function roundByWords(cpu: FloatState, control: number): number {
  const fractionBits = control & TO_HALF ? 10 : control & TO_BFLOAT ? 7 : 23;
  const bias = control & TO_HALF ? 15 : 127;
  makeSticky(0);
  const low = words[0];
  const high = words[1];
  const sign = high >>> 31;
  const signBit = sign << (fractionBits === 23 ? 31 : 15);
  const exponent = ((high >>> 20) & 0x7ff) - 1023 + bias;
  if (exponent < 1 || exponent > 2 * bias) {
    if (Math.abs(slots[0]) === Infinity) return signBit | ((2 * bias + 1) << fractionBits);
    return slots[0] === 0 ? signBit : DECLINED;
  }
  const fraction = (high << 12) | (low >>> 20);
  let magnitude = (exponent << fractionBits) | (fraction >>> (32 - fractionBits));
  const rest = fraction << fractionBits;
  const sticky = (rest & 0x7fffffff) | (low & 0xfffff);
  if ((rest | sticky) !== 0) {
    const quarters = ((rest >>> 31) << 1) | ((0 - sticky) >>> 31);
    magnitude += increment(control, sign, magnitude & 1, quarters);
    if (magnitude >> fractionBits > 2 * bias) return DECLINED;
    signalInexact(cpu, control);
  }
  return signBit | magnitude;
}
