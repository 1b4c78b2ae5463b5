// Two or four lanes in one int32. `tops` has the top bit of each lane, such as 0x80808080.

export function addLanes(a: number, b: number, tops: number): number {
  return ((a & ~tops) + (b & ~tops)) ^ ((a ^ b) & tops);
}

export function subtractLanes(a: number, b: number, tops: number): number {
  return ((a | tops) - (b & ~tops)) ^ (~(a ^ b) & tops);
}

export function multiplyHalfwordLanes(a: number, b: number): number {
  return (Math.imul(a, b) & 0xffff) | Math.imul(a & ~0xffff, b >>> 16);
}

export function multiplyByteLanes(a: number, b: number): number {
  return (
    (Math.imul(a, b) & 0xff) |
    (Math.imul(a & 0xff00, b >>> 8) & 0xff00) |
    (Math.imul(a & 0xff0000, b >>> 16) & 0xff0000) |
    Math.imul(a & ~0xffffff, b >>> 24)
  );
}

/** `(a + b) >> 1` of unsigned lanes. */
export function meanOfLanes(a: number, b: number, tops: number): number {
  return ((a & b) + (((a ^ b) >>> 1) & ~tops)) | 0;
}

/** `(a + b + 1) >> 1` of unsigned lanes. */
export function roundedMeanOfLanes(a: number, b: number, tops: number): number {
  return ((a | b) - (((a ^ b) >>> 1) & ~tops)) | 0;
}

/** All ones in each unsigned lane, of `bits` bits, where `a` is less than `b`. */
export function lessLanes(a: number, b: number, tops: number, bits: number): number {
  const less = ((~a & b) | ~((a ^ b) | ((a | tops) - (b & ~tops)))) & tops;
  return ((less << 1) - (less >>> (bits - 1))) | 0;
}

/** The bits of `a` where `mask` has ones, and those of `b` elsewhere. */
export function blend(mask: number, a: number, b: number): number {
  return b ^ ((a ^ b) & mask);
}
