// What spec/prelude/host-float.asl and the natives tell each other.

/** The part of the machine that the natives touch. */
export interface FloatState {
  fpsrBits: number;
  highWord: number;
}

// The control word. Zero is the usual case: to nearest, with flags, in the operands' own format.
// The first four rounding modes lie as they do in FPCR, and so do FIZ, AH and FZ.
export const FLUSHING = 1 | 2 | (1 << 24);
export const TO_HALF = 1 << 2;
export const TO_BFLOAT = 1 << 3;
/** Raise no flag. */
export const QUIET = 1 << 4;
export const ROUNDING = 7 << 21;
export const TIES_EVEN = 0;
export const UPWARD = 1 << 22;
export const DOWNWARD = 2 << 22;
export const TOWARD_ZERO = 3 << 22;
export const TIES_AWAY = 1 << 21;
export const TO_ODD = 3 << 21;

/** FPSR.IXC, the only flag that the natives set. */
export const INEXACT = 1 << 4;

/**
 * As a narrow result, or as the high word of a wide one, this is no result: the transpiled function
 * must work it out. It is a NaN in every format, and the natives give no other.
 */
export const DECLINED = 0x7ff77fc1;

export function decline(cpu: FloatState): number {
  return (cpu.highWord = DECLINED);
}

export function signalInexact(cpu: FloatState, control: number): void {
  if ((control & QUIET) === 0) cpu.fpsrBits = (cpu.fpsrBits | INEXACT) >>> 0;
}

/** Whether the nearest value is all there is to know, exact or not. */
export function nearestSuffices(cpu: FloatState, control: number): boolean {
  return ((control | (cpu.fpsrBits & INEXACT)) & ~FLUSHING) === QUIET;
}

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
