// Arithmetic on 32-bit polynomials over GF(2).
import { reverseBits32 } from "./counts.js";

/**
 * Ordinary products of every fourth bit. At most eight terms meet in a column, so its carries stay
 * in the three spare bits above it.
 */
export function carrylessLow32(a: number, b: number): number {
  let product = 0;
  for (let i = 0; i < 4; i++) {
    const part = a & (0x11111111 << i);
    product ^=
      (Math.imul(part, b & 0x11111111) & (0x11111111 << i)) ^
      (Math.imul(part, b & 0x22222222) & (0x11111111 << ((i + 1) & 3))) ^
      (Math.imul(part, b & 0x44444444) & (0x11111111 << ((i + 2) & 3))) ^
      (Math.imul(part, b & 0x88888888) & (0x11111111 << ((i + 3) & 3)));
  }
  return product;
}

export function carrylessHigh32(a: number, b: number): number {
  return reverseBits32(carrylessLow32(reverseBits32(a), reverseBits32(b))) >>> 1;
}

/** For each of a word's four bytes and each of its values: that times x^32, modulo `divisor`. */
function remainderTable(divisor: number): Int32Array {
  const table = new Int32Array(1024);
  let power = divisor;
  for (let bit = 0; bit < 32; bit++) {
    const [start, step] = [(bit >> 3) << 8, 1 << (bit & 7)];
    for (let i = 0; i < step; i++) table[start + step + i] = table[start + i] ^ power;
    power = (power << 1) ^ (divisor & (power >> 31));
  }
  return table;
}

/** A64 has two divisors, which differ in bit 4. Entry 1 of a table is its divisor. */
const tables = [/* @__PURE__ */ new Int32Array(1024), /* @__PURE__ */ new Int32Array(1024)];

/** The 64-bit polynomial `high:low` modulo `divisor`, which has an implied x^32 term. */
export function carrylessRemainder32(high: number, low: number, divisor: number): number {
  const table = tables[(divisor >> 4) & 1];
  if (table[1] !== divisor) table.set(remainderTable(divisor));
  return (
    low ^
    table[high & 255] ^
    table[256 + ((high >>> 8) & 255)] ^
    table[512 + ((high >>> 16) & 255)] ^
    table[768 + (high >>> 24)]
  );
}
