import { checkInteger, checkOptions, checkType, checkUnsigned } from "../arguments.js";
import { AddressSpace } from "./address-space.js";
import { Region, REGION_LIMIT } from "./region.js";

export interface MapOptions {
  /** True makes stores fault. */
  readonly readOnly?: boolean;
}

function checkBytes(bytes: Uint8Array): void {
  // Not `instanceof`, which fails on an array from another realm.
  if (!ArrayBuffer.isView(bytes) || bytes[Symbol.toStringTag] !== "Uint8Array") {
    throw new TypeError("bytes must be a Uint8Array");
  }
}

function checkRange(address: bigint, length: number): bigint {
  checkUnsigned("the address", address, 64);
  const end = address + BigInt(checkInteger("the length", length, Number.MAX_SAFE_INTEGER));
  if (end > 1n << 64n) throw new RangeError("the range runs past the end of the address space");
  return end;
}

/** A machine's memory, as its host sees it. */
export class Memory extends AddressSpace {
  /** Shares `bytes`, at any address and of any length. It replaces whatever was mapped there. */
  map(address: bigint, bytes: Uint8Array, options: MapOptions = {}): void {
    checkBytes(bytes);
    checkOptions(options, ["readOnly"]);
    const writable = !checkType("readOnly", options.readOnly ?? false, "boolean");
    const end = checkRange(address, bytes.length);
    const regions: Region[] = [];
    for (let start = address; start < end;) {
      const limit = start - (start % REGION_LIMIT) + REGION_LIMIT;
      const part = bytes.subarray(Number(start - address), Number(limit - address));
      regions.push(new Region(start, part, writable));
      start = limit;
    }
    this.replace(address, end, regions);
  }

  /** The range may cover parts of mappings, several of them, or none. */
  unmap(address: bigint, length: number): void {
    this.replace(address, checkRange(address, length), []);
  }

  /** A copy of the bytes. It throws `MemoryFault` where a load would. */
  read(address: bigint, length: number): Uint8Array {
    checkRange(address, length);
    return this.gather(address, length, "read");
  }

  /** It throws `MemoryFault` where a store would, and then writes nothing. */
  write(address: bigint, bytes: Uint8Array): void {
    checkBytes(bytes);
    checkRange(address, bytes.length);
    // The copy keeps this right when `bytes` is itself mapped.
    this.scatter(address, new Uint8Array(bytes));
  }
}
