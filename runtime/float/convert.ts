// Conversions between float formats, and to and from integers with 0 to 64 fraction bits. A float
// that is not `wide` is in the low word alone: a single as an operand, any narrow format as a result.
import {
  ROUNDING,
  TOWARD_ZERO,
  decline,
  increment,
  signalInexact,
  type FloatState,
} from "./control.js";
import { addExactly } from "./exact.js";
import { packDouble, roundDouble } from "./round-double.js";
import { roundNarrow } from "./round-narrow.js";
import { loadDouble, loadSingle, views } from "./slots.js";

const { slots, words } = views;
const powersOfTwo = Float64Array.from({ length: 65 }, (_, n) => Number(1n << BigInt(n)));

function load(wide: boolean, low: number, high: number): void {
  if (wide) loadDouble(0, low, high);
  else loadSingle(0, low);
}

/** Slot 0 has no error, and is no subnormal. */
function store(cpu: FloatState, wide: boolean, control: number): number {
  if (wide) return Number.isNaN(slots[0]) ? decline(cpu) : packDouble(cpu);
  slots[1] = 0;
  return roundNarrow(cpu, control);
}

export function convertFloat(
  cpu: FloatState,
  toWide: boolean,
  wide: boolean,
  low: number,
  high: number,
  control: number,
): number {
  load(wide, low, high);
  return store(cpu, toWide, control);
}

/** Rounds slot 0 to an integer of the same sign, and says whether that changed it. */
function makeIntegral(control: number): boolean {
  const value = slots[0];
  const whole = Math.trunc(value);
  const rest = Math.abs(value - whole);
  if (!(rest > 0)) return false;
  slots[0] = whole;
  if ((control & ROUNDING) !== TOWARD_ZERO) {
    const sign = words[1] >>> 31;
    const quarters = 1 + Number(rest >= 0.5) + Number(rest > 0.5);
    slots[0] = (Math.abs(whole) + increment(control, sign, whole & 1, quarters)) * (1 - 2 * sign);
  }
  return true;
}

export function roundToIntegral(
  cpu: FloatState,
  wide: boolean,
  low: number,
  high: number,
  control: number,
): number {
  load(wide, low, high);
  if (makeIntegral(control)) signalInexact(cpu, control);
  // The integer fits the format, so the mode no longer matters.
  return store(cpu, wide, control & ~ROUNDING);
}

/** The result is extended to 64 bits. One that would saturate is declined. */
export function floatToFixed(
  cpu: FloatState,
  resultWidth: number,
  wide: boolean,
  low: number,
  high: number,
  fractionBits: number,
  unsigned: boolean,
  control: number,
): number {
  load(wide, low, high);
  slots[0] *= powersOfTwo[fractionBits];
  const inexact = makeIntegral(control);
  const result = slots[0];
  const limit = powersOfTwo[unsigned ? resultWidth : resultWidth - 1];
  if (!(result < limit && result >= (unsigned ? 0 : -limit))) return decline(cpu);
  if (inexact) signalInexact(cpu, control);
  cpu.highWord = Math.floor(result * 2 ** -32) | 0;
  return result | 0;
}

/** The operand is extended to 64 bits. */
export function fixedToFloat(
  cpu: FloatState,
  toWide: boolean,
  low: number,
  high: number,
  fractionBits: number,
  unsigned: boolean,
  control: number,
): number {
  slots[0] = (unsigned ? high >>> 0 : high | 0) * 2 ** 32;
  slots[1] = low >>> 0;
  addExactly(0);
  if (fractionBits !== 0) slots[0] /= powersOfTwo[fractionBits];
  return toWide ? roundDouble(cpu, control) : roundNarrow(cpu, control);
}
