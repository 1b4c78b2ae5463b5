// Counting, finding and reordering bits. The `32` forms take a word, signed or not; the others take
// a natural number.
import { lowWord } from "./words.js";

export function bitCount32(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitLength32(word: number): number {
  return 32 - Math.clz32(word);
}

/** 32 for zero. */
export function trailingZeros32(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

export function reverseBits32(word: number): number {
  word = ((word >>> 1) & 0x55555555) | ((word & 0x55555555) << 1);
  word = ((word >>> 2) & 0x33333333) | ((word & 0x33333333) << 2);
  word = ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4);
  return (word >>> 24) | ((word >>> 8) & 0xff00) | ((word & 0xff00) << 8) | (word << 24);
}

/** The bits of `word` that `mask` selects, packed at the bottom. */
export function extractBits32(word: number, mask: number): number {
  let packed = 0;
  for (let i = 0; mask !== 0; i++, mask &= (mask - 1) | 0) {
    packed |= Number((word & mask & (0 - mask)) !== 0) << i;
  }
  return packed;
}

/** The lowest bits of `word`, spread over the places that `mask` selects. */
export function depositBits32(word: number, mask: number): number {
  let spread = 0;
  for (; mask !== 0; word >>= 1, mask &= (mask - 1) | 0) {
    spread |= mask & (0 - mask) & (0 - (word & 1));
  }
  return spread;
}

export function bitCount(value: bigint): number {
  let count = 0;
  for (; value > 0n; value >>= 32n) count += bitCount32(Number(value & 0xffffffffn));
  return count;
}

export function bitLength(value: bigint): number {
  const nearest = Number(value);
  if (nearest < 2 ** 32) return bitLength32(nearest);
  // Either estimate is a little short, so that the rest fits a word.
  const skipped =
    nearest < Infinity ? Math.floor(Math.log2(nearest)) - 8 : value.toString(16).length * 4 - 8;
  return skipped + bitLength32(Number(value >> BigInt(skipped)));
}

/** The value may be negative, but not zero. */
export function trailingZeros(value: bigint): number {
  const low = lowWord(value);
  return low !== 0 ? trailingZeros32(low) : bitLength(value & -value) - 1;
}
