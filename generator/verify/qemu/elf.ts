interface Segment {
  readonly address: bigint;
  readonly size: number;
}

const headerSize = 64;
const segmentSize = 56;
const readExecute = 5;
const readWrite = 6;

/** A static AArch64 Linux executable: `code` near `address`, then zeroed writable segments. */
export function staticExecutable(address: bigint, code: Buffer, data: readonly Segment[]): Buffer {
  const count = data.length + 1;
  const codeOffset = headerSize + count * segmentSize;
  const file = Buffer.concat([Buffer.alloc(codeOffset), code]);

  file.write("\x7fELF\x02\x01\x01", "latin1"); // 64-bit, little-endian, version 1
  file.writeUInt16LE(2, 16); // ET_EXEC
  file.writeUInt16LE(183, 18); // EM_AARCH64
  file.writeUInt32LE(1, 20);
  file.writeBigUInt64LE(address + BigInt(codeOffset), 24);
  file.writeUInt32LE(headerSize, 32);
  file.writeUInt16LE(headerSize, 52);
  file.writeUInt16LE(segmentSize, 54);
  file.writeUInt16LE(count, 56);

  [{ address, size: file.length }, ...data].forEach((segment, index) => {
    const entry = file.subarray(headerSize + index * segmentSize);
    entry.writeUInt32LE(1, 0); // PT_LOAD
    entry.writeUInt32LE(index === 0 ? readExecute : readWrite, 4);
    entry.writeBigUInt64LE(segment.address, 16);
    entry.writeUInt32LE(index === 0 ? file.length : 0, 32);
    entry.writeUInt32LE(segment.size, 40);
    entry.writeUInt32LE(0x1000, 48);
  });
  return file;
}
