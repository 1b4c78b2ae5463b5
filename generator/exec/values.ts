// Numbers as people type them on a command line.
import { usageError } from "../diagnostics/failure.js";

const integer = /^(-?)(0x[\da-f]+|0b[01]+|\d+)$/;
const float = /^-?(\d+\.\d*|\.\d+|\d+(?=e))(e[-+]?\d+)?$/;
const specialFloats = new Map([
  ["inf", Infinity],
  ["-inf", -Infinity],
  ["nan", NaN],
]);

/** The bits of an integer, or of a single or double. `what` names the place, for an error. */
export function parseValue(given: string, width: number, what: string): bigint {
  const text = given.trim().toLowerCase().replaceAll("_", "");
  const [, sign, digits] = integer.exec(text) ?? [];
  if (digits !== undefined) {
    const value = sign ? -BigInt(digits) : BigInt(digits);
    if (value === (sign ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value))) {
      return BigInt.asUintN(width, value);
    }
    throw usageError(`${given} does not fit in ${what}, which has ${width} bits`);
  }
  if (!float.test(text) && !specialFloats.has(text)) {
    const help = "Write an integer such as 20, -1, 0x14 or 0b101, or a float such as 1.5.";
    throw usageError(`${what} cannot be '${given}'`, help);
  }
  if (width !== 32 && width !== 64) {
    const help = "Name the lanes, as in z1.s=1.5, or write the bits in hexadecimal.";
    throw usageError(`a float needs 32 or 64 bits, and ${what} has ${width}`, help);
  }
  const bytes = Buffer.alloc(8);
  bytes[width === 32 ? "writeFloatLE" : "writeDoubleLE"](specialFloats.get(text) ?? Number(text));
  return bytes.readBigUInt64LE();
}

/** Eight digits need no `0x`, as in a disassembly. */
export function parseWord(given: number | string): number {
  if (typeof given === "number") {
    if (given === given >>> 0 || given === (given | 0)) return given >>> 0;
  } else if (/^(0x[\da-f]{1,8}|[\da-f]{8})$/i.test(given)) {
    return Number.parseInt(given, 16);
  }
  throw usageError(
    `'${given}' is not an instruction word`,
    "Give its 32 bits in hexadecimal, such as 0x04221c20.",
  );
}
