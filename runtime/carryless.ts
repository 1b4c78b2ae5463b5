// Arithmetic on 32-bit polynomials over GF(2).
import { reverseBits32 } from "./counts.js";

/**
 * Ordinary products of every fourth bit. At most eight terms meet in a column, so its carries stay
 * in the three spare bits above it.
 */
export function carrylessLow32(a: number, b: number): number {
  let product = 0;
  for (let i = 0; i < 4; i++) {
    const part = a & (0x11111111 << i);
    product ^=
      (Math.imul(part, b & 0x11111111) & (0x11111111 << i)) ^
      (Math.imul(part, b & 0x22222222) & (0x11111111 << ((i + 1) & 3))) ^
      (Math.imul(part, b & 0x44444444) & (0x11111111 << ((i + 2) & 3))) ^
      (Math.imul(part, b & 0x88888888) & (0x11111111 << ((i + 3) & 3)));
  }
  return product;
}

export function carrylessHigh32(a: number, b: number): number {
  return reverseBits32(carrylessLow32(reverseBits32(a), reverseBits32(b))) >>> 1;
}

/** The 64-bit polynomial `high:low` modulo `divisor`, which has an implied x^32 term. */
export function carrylessRemainder32(high: number, low: number, divisor: number): number {
  const zeros = Math.clz32(high);
  let remainder = high << zeros;
  for (let i = zeros; i < 32; i++) remainder = (remainder << 1) ^ (divisor & (remainder >> 31));
  return remainder ^ low;
}
