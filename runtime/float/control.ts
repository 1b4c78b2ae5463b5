// What spec/prelude/host-float.asl and the natives tell each other.

/** The part of the machine that the natives touch. */
export interface FloatState {
  fpsrBits: number;
  highWord: number;
}

// The control word. The trap enable and the first four rounding modes lie as they do in FPCR.
export const QUIET = 1;
export const TRAP_INEXACT = 1 << 12;
export const ROUNDING = 7 << 22;
export const TIES_EVEN = 0;
export const UPWARD = 1 << 22;
export const DOWNWARD = 2 << 22;
export const TOWARD_ZERO = 3 << 22;
export const TIES_AWAY = 4 << 22;
export const TO_ODD = 5 << 22;

/** FPSR.IXC, the only flag that the natives set. */
export const INEXACT = 1 << 4;

/** A result with this high word is no result: the transpiled function must work it out. */
export const DECLINED = 0x7ff7dec1;

export function decline(cpu: FloatState): number {
  cpu.highWord = DECLINED;
  return 0;
}

/** False if an inexact result would trap, and so must be declined. */
export function signalInexact(cpu: FloatState, control: number): boolean {
  if ((control & TRAP_INEXACT) !== 0) return false;
  if ((control & QUIET) === 0) cpu.fpsrBits = (cpu.fpsrBits | INEXACT) >>> 0;
  return true;
}

/** Whether the nearest double is all there is to know, exact or not. */
export function nearestSuffices(cpu: FloatState, control: number): boolean {
  return control === 0 ? (cpu.fpsrBits & INEXACT) !== 0 : control === QUIET;
}
