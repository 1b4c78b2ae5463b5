// Arithmetic on numbers, and on wide integers held as 32-bit words from the lowest up.
// Words cross these calls as int32, which V8 passes without allocating.
import { assert } from "./bits.js";

/** Has the sign of the divisor. */
export function moduloNumber(a: number, b: number): number {
  assert(b !== 0, "the divisor is not zero");
  const rest = a % b;
  return rest === 0 ? 0 : rest < 0 !== b < 0 ? rest + b : rest;
}

export function divideFloorNumber(a: number, b: number): number {
  assert(b !== 0, "the divisor is not zero");
  return Math.floor(a / b);
}

export function divideExactlyNumber(a: number, b: number): number {
  assert(a % b === 0, "DIV leaves no remainder");
  return a / b;
}

/** The carry out of `a + b`, with or without a carry in, given the word that they sum to. */
export function carry(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

/** The borrow out of `a - b`, with or without a borrow in, given the word that is left. */
export function borrow(a: number, b: number, difference: number): number {
  return ((~a & b) | (~(a ^ b) & difference)) >>> 31;
}

/** The high word of the unsigned product of two words. */
export function multiplyHigh(a: number, b: number): number {
  const a0 = a & 0xffff;
  const a1 = a >>> 16;
  const b0 = b & 0xffff;
  const b1 = b >>> 16;
  const middle = (Math.imul(a1, b0) + (Math.imul(a0, b0) >>> 16)) | 0;
  const other = (Math.imul(a0, b1) + (middle & 0xffff)) | 0;
  return (Math.imul(a1, b1) + (middle >>> 16) + (other >>> 16)) | 0;
}

/** The 32 bits from `position` up of a signed three-word number. Bits below bit 0 are zero. */
export function wordAt(position: number, w0: number, w1: number, w2: number): number {
  const shift = position & 31;
  if (position < 0) return position > -32 ? w0 << -position : 0;
  if (position < 32) return (w0 >>> shift) | ((w1 << 1) << (31 - shift));
  if (position < 64) return (w1 >>> shift) | ((w2 << 1) << (31 - shift));
  return w2 >> (position < 96 ? shift : 31);
}

export function lowWord(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** The signed number that the words make. */
export function joinWords(...words: number[]): bigint {
  let value = BigInt(words[words.length - 1]);
  for (let i = words.length - 2; i >= 0; i--) value = (value << 32n) | BigInt(words[i] >>> 0);
  return value;
}

/** 2 to the power of a count that is not negative. */
export function powerOfTwo(exponent: number): number {
  return exponent < 31 ? 1 << exponent : 2 ** Math.min(exponent, 64);
}

/** The high word of the unsigned quotient of two 64-bit numbers. */
export function quotientHigh(_a0: number, a1: number, b0: number, b1: number): number {
  assert((b0 | b1) !== 0, "the divisor is not zero");
  return b1 === 0 ? ((a1 >>> 0) / (b0 >>> 0)) | 0 : 0;
}

/** The low word of the unsigned quotient of two 64-bit numbers. */
export function quotientLow(a0: number, a1: number, b0: number, b1: number): number {
  assert((b0 | b1) !== 0, "the divisor is not zero");
  if (b1 === 0) {
    // Long division, 16 bits at a time, keeps each step exact in a double.
    const divisor = b0 >>> 0;
    const upper = ((a1 >>> 0) % divisor) * 0x10000 + (a0 >>> 16);
    const digit = Math.floor(upper / divisor);
    return (digit << 16) | (((upper - digit * divisor) * 0x10000 + (a0 & 0xffff)) / divisor);
  }
  const divisor = (b1 >>> 0) * 2 ** 32 + (b0 >>> 0);
  // The rounded quotient is within one of the true one, so this is at most two short of it.
  const least = Math.max(0, Math.floor(((a1 >>> 0) * 2 ** 32 + (a0 >>> 0)) / divisor) - 1) | 0;
  let low = (a0 >>> 0) - (Math.imul(least, b0) >>> 0);
  let high = (a1 - multiplyHigh(least, b0) - Math.imul(least, b1) - (low < 0 ? 1 : 0)) >>> 0;
  for (let quotient = least; ; quotient = (quotient + 1) | 0) {
    low = (low >>> 0) - (b0 >>> 0);
    high -= (b1 >>> 0) + (low < 0 ? 1 : 0);
    if (high < 0) return quotient;
  }
}
