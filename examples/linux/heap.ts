// The memory that malloc asks for, through brk and mmap.
import type { Machine } from "asl2ts";
import { pageAbove } from "./elf.js";

/** The host commits a page only when it is touched. */
const HEAP_SIZE = 1 << 30;
const MAX_MAPPING = 2n ** 31n;

export class Heap {
  private readonly bytes = new Uint8Array(HEAP_SIZE);
  private size = 0;
  private nextMapping = 0x7f00_0000_0000n;

  constructor(
    private readonly cpu: Machine,
    private readonly start: bigint,
  ) {}

  /** Moves the end of the heap if it can, and returns where the end is. */
  setBreak(address: bigint): bigint {
    const size = Number(address - this.start);
    if (size >= 0 && size <= HEAP_SIZE) {
      // One mapping, however often it grows, keeps every access on the fast path.
      if (this.size > 0) this.cpu.memory.unmap(this.start, wholePages(this.size));
      if (size > 0) this.cpu.memory.map(this.start, this.bytes.subarray(0, wholePages(size)));
      this.bytes.fill(0, size, this.size);
      this.size = size;
    }
    return this.start + BigInt(this.size);
  }

  /** Fresh zeroes, at `address` or else anywhere. Undefined if there is no room. */
  map(length: bigint, address = this.nextMapping): bigint | undefined {
    if (length > MAX_MAPPING) return undefined;
    this.cpu.memory.map(address, new Uint8Array(wholePages(length)));
    if (address === this.nextMapping) this.nextMapping += pageAbove(length);
    return address;
  }

  unmap(address: bigint, length: bigint): void {
    this.cpu.memory.unmap(address, wholePages(length));
  }
}

function wholePages(length: number | bigint): number {
  return Number(pageAbove(BigInt(length)));
}
