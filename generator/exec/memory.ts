import { usageError } from "../diagnostics/failure.js";
import { parseValue } from "./values.js";

interface Mapping {
  readonly address: bigint;
  readonly bytes: Buffer;
}

const largestMapping = 1 << 28;

/** `ADDRESS+SIZE` maps zeroes and `ADDRESS=BYTES` maps hexadecimal bytes. Later ones win. */
export function parseMappings(texts: readonly string[]): Mapping[] {
  return texts.map((text) => {
    const [, start, size, digits] = /^(\w+)(?:\+(\w+)|=((?:[\da-f]{2})+))$/i.exec(text) ?? [];
    if (start === undefined) {
      throw usageError(
        `'${text}' does not describe memory`,
        "Write ADDRESS+SIZE for zeroes (0x1000+64), or ADDRESS=BYTES in address order (0x1000=01ff).",
      );
    }
    const address = parseValue(start, 64, "an address");
    const length = digits ? BigInt(digits.length / 2) : parseValue(size, 64, "a size");
    if (length > largestMapping || address + length > 1n << 64n) {
      throw usageError(`'${text}' is over 256 MB, or runs past the end of the address space`);
    }
    return { address, bytes: digits ? Buffer.from(digits, "hex") : Buffer.alloc(Number(length)) };
  });
}
