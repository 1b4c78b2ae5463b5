import { MemoryFault, type MemoryAccess } from "../errors.js";
import { Region } from "./region.js";

export interface MemoryWrite {
  readonly address: bigint;
  readonly bytes: Uint8Array;
}

const nothing = /* @__PURE__ */ new Region(0n, /* @__PURE__ */ new Uint8Array(0), false);
const emptyTlb = /* @__PURE__ */ Array.from({ length: 256 }, () => nothing);

/** Upper bits are mixed in so that buffers a power of two apart do not evict each other. */
export function tlbSlot(low: number): number {
  return ((low >>> 12) ^ (low >>> 20)) & 255;
}

/**
 * The mapped regions, sorted and disjoint, and the ways to find one. Hosts use `Memory`.
 *
 * - `find` gives the region that holds an address, or an empty one.
 * - `tlb` has the region last found in each slot. A user must check that it holds the address.
 * - `pieces` gives views that cover a range in order.
 * - `record` sets a journal and returns the one that it replaces. While there is one the TLB stays
 *   empty, so that every store comes to `scatter`, which hands its `bytes` to the journal.
 */
export class AddressSpace {
  readonly tlb = emptyTlb.slice();
  private journal: MemoryWrite[] | undefined;
  private readonly regions: Region[] = [];

  protected replace(start: bigint, end: bigint, added: readonly Region[]): void {
    if (start === end) return;
    const { regions } = this;
    let first = this.regionsUpTo(Number(start & 0xffffffffn), Number(start >> 32n));
    if (first > 0 && regions[first - 1].end > start) first--;
    let after = first;
    while (after < regions.length && regions[after].start < end) after++;
    const kept = [...added];
    if (after > first) {
      const head = regions[first];
      const tail = regions[after - 1];
      if (head.start < start) kept.unshift(head.part(head.start, start));
      if (tail.end > end) kept.push(tail.part(end, tail.end));
      this.tlb.fill(nothing);
    }
    regions.splice(first, after - first, ...kept);
  }

  private regionsUpTo(low: number, high: number): number {
    let from = 0;
    for (let to = this.regions.length; from < to;) {
      const middle = (from + to) >> 1;
      const region = this.regions[middle];
      if (((region.high >>> 0) - high || (region.low >>> 0) - low) <= 0) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  find(low: number, high: number): Region {
    const count = this.regionsUpTo(low >>> 0, high >>> 0);
    const region = count > 0 ? this.regions[count - 1] : nothing;
    if (region.high !== high || (low - region.low) >>> 0 >= region.size) {
      // Linux has the top byte of a user address ignored.
      return high >>> 24 !== 0 && !(high & 0x800000) ? this.find(low, high & 0xffffff) : nothing;
    }
    if (!this.journal) this.tlb[tlbSlot(low)] = region;
    return region;
  }

  record(journal: MemoryWrite[] | undefined): MemoryWrite[] | undefined {
    const previous = this.journal;
    this.journal = journal;
    this.tlb.fill(nothing);
    return previous;
  }

  pieces(address: bigint, length: number, access: MemoryAccess): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    for (let done = 0; done < length;) {
      const next = BigInt.asUintN(64, address + BigInt(done));
      const low = Number(next & 0xffffffffn) | 0;
      const region = this.find(low, Number(next >> 32n) | 0);
      if (region === nothing) throw new MemoryFault(next, access, "unmapped");
      if (access === "write" && !region.writableSize) {
        throw new MemoryFault(next, access, "read-only");
      }
      if (region.bytes.length < region.size) {
        throw new TypeError("a mapped buffer was detached or shrunk: map it again");
      }
      const offset = (low - region.low) | 0;
      const piece = region.bytes.subarray(offset, offset + length - done);
      pieces.push(piece);
      done += piece.length;
    }
    return pieces;
  }

  gather(address: bigint, length: number, access: MemoryAccess): Uint8Array {
    const pieces = this.pieces(address, length, access);
    const bytes = new Uint8Array(length);
    let done = 0;
    for (const piece of pieces) {
      bytes.set(piece, done);
      done += piece.length;
    }
    return bytes;
  }

  scatter(address: bigint, bytes: Uint8Array): void {
    let done = 0;
    for (const piece of this.pieces(address, bytes.length, "write")) {
      piece.set(bytes.subarray(done, (done += piece.length)));
    }
    this.journal?.push({ address, bytes });
  }

  get recording(): boolean {
    return this.journal !== undefined;
  }
}
