// Conversions between float formats, and to and from integers with 0 to 64 fraction bits.
import { roundSum } from "./arithmetic.js";
import { decline, signalInexact, type FloatState } from "./control.js";
import { increment, packDouble, roundNarrow } from "./round.js";
import { load, slots, words } from "./slots.js";

const powersOfTwo = /* @__PURE__ */ Float64Array.from({ length: 65 }, (_, n) =>
  Number(1n << BigInt(n)),
);

export function hostConvert(
  cpu: FloatState,
  resultWidth: number,
  width: number,
  low: number,
  high: number,
  control: number,
): number {
  load(0, width, low, high);
  return resultWidth === 64 ? packDouble(cpu) : roundNarrow(cpu, resultWidth, control);
}

/** Rounds slot 0 to an integer of the same sign, and says whether that changed it. */
function makeIntegral(control: number): boolean {
  const magnitude = Math.abs(slots[0]);
  const whole = Math.floor(magnitude);
  const rest = magnitude - whole;
  if (!(rest > 0)) return false;
  const sign = words[1] >>> 31;
  const quarters = rest < 0.5 ? 1 : rest > 0.5 ? 3 : 2;
  const rounded = whole + increment(control, sign, whole & 1, quarters);
  slots[0] = sign === 0 ? rounded : -rounded;
  return true;
}

export function hostRoundToIntegral(
  cpu: FloatState,
  width: number,
  low: number,
  high: number,
  control: number,
): number {
  load(0, width, low, high);
  if (makeIntegral(control) && !signalInexact(cpu, control)) return decline(cpu);
  return width === 64 ? packDouble(cpu) : roundNarrow(cpu, width, control);
}

/** The result is extended to 64 bits. One that would saturate is declined. */
export function hostToFixed(
  cpu: FloatState,
  resultWidth: number,
  width: number,
  low: number,
  high: number,
  fractionBits: number,
  unsigned: boolean,
  control: number,
): number {
  load(0, width, low, high);
  slots[0] *= powersOfTwo[fractionBits];
  const inexact = makeIntegral(control);
  const result = slots[0];
  const limit = powersOfTwo[unsigned ? resultWidth : resultWidth - 1];
  const fits = result < limit && result >= (unsigned ? 0 : -limit);
  if (!fits || (inexact && !signalInexact(cpu, control))) return decline(cpu);
  cpu.highWord = Math.floor(result / 2 ** 32) | 0;
  return result | 0;
}

/** The operand is extended to 64 bits. */
export function hostFromFixed(
  cpu: FloatState,
  width: number,
  low: number,
  high: number,
  fractionBits: number,
  unsigned: boolean,
  control: number,
): number {
  const unit = 1 / powersOfTwo[fractionBits];
  slots[0] = (unsigned ? high >>> 0 : high | 0) * 2 ** 32 * unit;
  slots[1] = (low >>> 0) * unit;
  return roundSum(cpu, width, control);
}
