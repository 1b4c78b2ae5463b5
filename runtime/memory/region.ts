/** No region crosses a multiple of this, so its high word is fixed and its offsets are small. */
export const REGION_LIMIT = 1n << 30n;

/** A mapping, or a part of one. */
export class Region {
  declare readonly start: bigint;
  declare readonly end: bigint;
  declare readonly bytes: Uint8Array;
  declare readonly view: DataView;
  /** `start` as two int32 words. */
  declare readonly low: number;
  declare readonly high: number;
  declare readonly size: number;
  /** `size`, or 0 if the region is read-only: one comparison then checks bounds and permission. */
  declare readonly writableSize: number;

  constructor(start: bigint, bytes: Uint8Array, writable: boolean) {
    this.start = start;
    this.end = start + BigInt(bytes.length);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.low = Number(start & 0xffffffffn) | 0;
    this.high = Number(start >> 32n) | 0;
    this.size = bytes.length | 0;
    this.writableSize = writable ? this.size : 0;
  }

  part(start: bigint, end: bigint): Region {
    const bytes = this.bytes.subarray(Number(start - this.start), Number(end - this.start));
    return new Region(start, bytes, this.writableSize > 0);
  }
}

export function joinAddress(low: number, high: number): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}
