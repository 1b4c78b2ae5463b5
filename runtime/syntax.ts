// What generated `format` functions use to spell operands as LLVM's disassembler does.
// Undefined stands for an operand that has no text, and makes the whole instruction have none.

type Text = string | number | undefined;

/** A template that gives undefined if any part is undefined. */
export function asm(literals: TemplateStringsArray, ...parts: Text[]): string | undefined {
  if (parts.includes(undefined)) return undefined;
  return parts.reduce<string>((text, part, i) => `${text}${part}${literals[i + 1]}`, literals[0]);
}

/** The slices `high, low, high, low…` of a word, joined with the first on top. */
export function wordBits(word: number, ...slices: number[]): number {
  let value = 0;
  for (let i = 0; i < slices.length; i += 2) {
    const size = 2 ** (slices[i] - slices[i + 1] + 1);
    value = value * size + ((word >>> slices[i + 1]) % size);
  }
  return value;
}

export function asSigned(value: number, width: number): number {
  return (value << (32 - width)) >> (32 - width);
}

export function ifWithin(value: number, min: number, max: number): number | undefined {
  return value >= min && value <= max ? value : undefined;
}

/** The row whose pattern of 0, 1 and x matches the key. */
export function tableRow(key: number, rows: Readonly<Record<string, Text>>): Text {
  const matches = (pattern: string): boolean =>
    [...pattern].every(
      (digit, i) => digit === "x" || Number(digit) === ((key >> (pattern.length - 1 - i)) & 1),
    );
  return Object.entries(rows).find(([pattern]) => matches(pattern))?.[1];
}

export function registerOrZr(prefix: Text, n: number): string | undefined {
  return n > 31 ? undefined : asm`${prefix}${n === 31 ? "zr" : n}`;
}

export function registerOrSp(prefix: Text, n: number): string | undefined {
  return n === 31 && prefix === "x" ? "sp" : asm`${prefix}${n === 31 ? "sp" : n}`;
}

/** Three or more consecutive Z registers: a range, unless it wraps past z31. */
export function zRegisterRange(first: number, count: number, suffix: Text): string | undefined {
  if (suffix === undefined) return undefined;
  const names = Array.from({ length: count }, (_, i) => `z${(first + i) % 32}${suffix}`);
  return first + count > 32 ? names.join(", ") : `${names[0]} - ${names[count - 1]}`;
}

/** The top set bit of `value` gives the element size, and the rest is a shift. */
export function leftShiftAmount(value: number): number {
  return value - 2 ** (31 - Math.clz32(value));
}

export function rightShiftAmount(value: number): number {
  return 2 ** (32 - Math.clz32(value)) - value;
}

/** The lowest set bit of `value` gives the element size, and the bits above it are an index. */
export function elementIndex(value: number): number | undefined {
  return value === 0 ? undefined : Math.floor(value / (2 * (value & -value)));
}

/** The shift is folded into the value, unless that would lose it. */
export function shiftedImmediate(value: Text, shift: number): Text {
  if (typeof value !== "number") return undefined;
  return value === 0 && shift > 0 ? `0, lsl #${shift}` : value * 2 ** shift;
}

export function hexImmediate(value: number | bigint | undefined): string | undefined {
  return value === undefined ? undefined : `${value ? "0x" : ""}${value.toString(16)}`;
}

export function signedImmediate(value: bigint | undefined, width: number): string | undefined {
  return value === undefined ? undefined : String(BigInt.asIntN(width, value));
}

function bitmaskElementSize(encoded: number): number {
  return 2 ** (31 - Math.clz32(((encoded >> 6) & 64) | (~encoded & 63)));
}

/** `N:immr:imms` as a rotated run of ones, repeated to `width` or else to one SVE element. */
export function bitmaskImmediate(encoded: number, width?: number): bigint | undefined {
  const size = bitmaskElementSize(encoded);
  if (size < 2) return undefined;
  const ones = (encoded & (size - 1)) + 1;
  if (ones === size) return undefined;
  const rotation = (encoded >> 6) & (size - 1);
  const run = "1".repeat(ones).padStart(size, "0");
  const element = run.slice(size - rotation) + run.slice(0, size - rotation);
  return BigInt(`0b${element.padEnd(width ?? 8, element)}`);
}

/** An SVE bitmask as the operand of a move. Undefined if a signed byte, shifted or not, gives it. */
export function movedMaskImmediate(encoded: number): string | undefined {
  const mask = bitmaskImmediate(encoded);
  if (mask === undefined) return undefined;
  const width = Math.max(8, bitmaskElementSize(encoded));
  const value = BigInt.asIntN(width, mask);
  const fits = (bits: number): boolean => BigInt.asIntN(bits, value) === value;
  if (fits(8) || (fits(16) && value % 256n === 0n)) return undefined;
  return fits(16) ? String(value) : mask <= 0xffffn ? String(mask) : hexImmediate(mask);
}

/** Whether the value, or its inverse, is one halfword among zeros. */
export function isWideImmediate(value: bigint | undefined, width: number): boolean {
  const isHalfword = (bits: bigint): boolean =>
    [0n, 16n, 32n, 48n].some((shift) => (bits & ~(0xffffn << shift)) === 0n);
  return value !== undefined && (isHalfword(value) || isHalfword(BigInt.asUintN(width, ~value)));
}

/** Each bit stands for a byte of ones. */
export function byteMaskImmediate(encoded: number): string {
  if (encoded === 0) return "0".repeat(16);
  const digits = encoded.toString(2).replaceAll("0", "00").replaceAll("1", "ff");
  return `0x${digits.padStart(14, "0")}`;
}

/** A sign, three bits of exponent and four of fraction. */
export function floatImmediate(encoded: number): string {
  const exponent = (((encoded >> 4) & 7) ^ 4) - 3;
  const magnitude = (1 + (encoded & 15) / 16) * 2 ** exponent;
  return (encoded & 128 ? -magnitude : magnitude).toFixed(8);
}
