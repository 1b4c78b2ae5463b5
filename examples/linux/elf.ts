// Maps a static AArch64 executable into memory.
import type { Machine } from "asl2ts";

export const PAGE_SIZE = 0x1000;

export interface Image {
  readonly entry: bigint;
  /** Where the program headers are in memory. The C library finds its thread data through them. */
  readonly headers: bigint;
  readonly headerCount: number;
  /** The first page above the program. */
  readonly end: bigint;
}

const MAGIC = "\x7fELF\x02\x01";
const AARCH64 = 183;
const [EXECUTABLE, POSITION_INDEPENDENT] = [2, 3];
const [LOAD, INTERPRETER] = [1, 3];
const WRITABLE = 2;
const HEADER_SIZE = 56;

export function pageAbove(address: bigint): bigint {
  return (address + BigInt(PAGE_SIZE - 1)) & -BigInt(PAGE_SIZE);
}

export function loadElf(cpu: Machine, bytes: Uint8Array): Image {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isOurs = file.length >= 64 && file.toString("latin1", 0, 6) === MAGIC;
  const type = isOurs && file.readUInt16LE(18) === AARCH64 ? file.readUInt16LE(16) : 0;
  if (type !== EXECUTABLE && type !== POSITION_INDEPENDENT) {
    throw new Error("This is not a little-endian AArch64 ELF executable.");
  }
  const part = (start: number, size: number): Buffer => {
    if (start + size > file.length) throw new Error("The executable is cut short.");
    return file.subarray(start, start + size);
  };
  const base = type === POSITION_INDEPENDENT ? 0x55_0000_0000n : 0n;
  const table = Number(file.readBigUInt64LE(32));
  const headerCount = file.readUInt16LE(56);
  let headers = 0n;
  let end = 0n;

  for (let i = 0; i < headerCount; i++) {
    const header = part(table + i * HEADER_SIZE, HEADER_SIZE);
    const kind = header.readUInt32LE(0);
    if (kind === INTERPRETER) throw new Error("The executable is dynamic. Link it with -static.");
    if (kind !== LOAD) continue;
    const offset = Number(header.readBigUInt64LE(8));
    const address = base + header.readBigUInt64LE(16);
    const contents = part(offset, Number(header.readBigUInt64LE(32)));
    const top = pageAbove(address + header.readBigUInt64LE(40));
    // Whole pages, as Linux maps them: string functions read past the end of their data.
    const bottom = address & -BigInt(PAGE_SIZE);
    const start = bottom < end ? address : bottom;
    const segment = new Uint8Array(Number(top - start));
    segment.set(contents, Number(address - start));
    cpu.memory.map(start, segment, { readOnly: !(header.readUInt32LE(4) & WRITABLE) });
    if (offset <= table && table < offset + contents.length)
      headers = address + BigInt(table - offset);
    end = top;
  }
  return { entry: base + file.readBigUInt64LE(24), headers, headerCount, end };
}
