// Moves between banks of registers and scratch space. Offsets and counts are in the view's units.
// Plain loops beat `set` and `fill` at the size of a vector, and allocate nothing.
import { assert } from "./bits.js";
import { lowWord } from "./words.js";

type Lanes = Uint8Array | Uint16Array;

/** The size of `cpu.scratch`. */
export const SCRATCH_BYTES = 1 << 19;

/** For a multiple of four words. In every copy, the two runs are the same or do not overlap. */
export function copyQuadwords(
  to: Int32Array,
  at: number,
  from: Int32Array,
  start: number,
  count: number,
): void {
  for (let i = 0; i < count; i += 4) {
    to[at + i] = from[start + i];
    to[at + i + 1] = from[start + i + 1];
    to[at + i + 2] = from[start + i + 2];
    to[at + i + 3] = from[start + i + 3];
  }
}

export function copyLanes(to: Lanes, at: number, from: Lanes, start: number, count: number): void {
  for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** For an even number of doubles, which are the widest stores that JavaScript has. */
export function clearQuadwords(to: Float64Array, at: number, count: number): void {
  let i = at | 0;
  if (count & 2) {
    to[i] = to[i + 1] = 0;
    i += 2;
  }
  for (const end = (at + count) | 0; i < end; i += 4) to[i] = to[i + 1] = to[i + 2] = to[i + 3] = 0;
}

export function clearLanes(to: Lanes, at: number, count: number): void {
  for (let i = 0; i < count; i++) to[at + i] = 0;
}

/** Sets a run of bits that lies inside one byte. */
export function setBits(bytes: Uint8Array, offset: number, width: number, value: number): void {
  const mask = ((1 << width) - 1) << (offset & 7);
  bytes[offset >> 3] = (bytes[offset >> 3] & ~mask) | ((value << (offset & 7)) & mask);
}

/** Any run of bits, as an unsigned number. */
export function readBits(words: Int32Array, offset: number, width: number): bigint {
  let value = 0n;
  for (let i = (offset + width - 1) >> 5; i >= offset >> 5; i--) {
    value = (value << 32n) | BigInt(words[i] >>> 0);
  }
  return BigInt.asUintN(width, value >> BigInt(offset & 31));
}

export function writeBits(words: Int32Array, offset: number, width: number, value: bigint): void {
  const end = offset + width;
  let rest = value << BigInt(offset & 31);
  for (let i = offset >> 5; i * 32 < end; i++, rest >>= 32n) {
    let mask = i * 32 < offset ? -1 << (offset & 31) : -1;
    if (end - i * 32 < 32) mask &= ~(-1 << (end & 31));
    words[i] = (words[i] & ~mask) | (lowWord(rest) & mask);
  }
}

/** The 32 bits from any offset up. */
export function readWord(words: Int32Array, offset: number): number {
  const shift = offset & 31;
  const low = words[offset >> 5];
  return shift === 0 ? low : (low >>> shift) | (words[(offset >> 5) + 1] << (32 - shift));
}

/** Sets a run of 1 to 32 bits at any offset. */
export function writeWord(words: Int32Array, offset: number, width: number, value: number): void {
  const at = offset >> 5;
  const shift = offset & 31;
  const mask = -1 >>> (32 - width);
  words[at] ^= (words[at] ^ (value << shift)) & (mask << shift);
  if (shift + width > 32)
    words[at + 1] ^= (words[at + 1] ^ (value >>> (32 - shift))) & (mask >>> (32 - shift));
}

/** The most bits that a scan may be given: a predicate for each of eight vectors. */
const MAX_PREDICATE_BITS = 2048;

/** A predicate that is held as a bigint, for the functions that scan halfwords. */
export function toHalfwords(predicate: bigint): Uint16Array {
  const halfwords = new Uint16Array(MAX_PREDICATE_BITS / 16);
  assert(predicate >> BigInt(MAX_PREDICATE_BITS) === 0n, "a predicate is at most 2048 bits wide");
  for (let i = 0, rest = predicate; rest > 0n; i++, rest >>= 16n)
    halfwords[i] = Number(rest & 0xffffn);
  return halfwords;
}
