// The commonest operations in the usual case: rounding to nearest, nothing flushed to zero, and no
// flag to raise. Straight-line code makes them several times faster than the general natives, to
// which they hand all else.
import type { FloatState } from "./control.js";
import * as doubles from "./doubles.js";
import * as singles from "./singles.js";
import { loadDouble, views } from "./slots.js";

const { slots: f64, words: i32 } = views;
const f32 = new Float32Array(f64.buffer);

/** Both FPSR.IXC and the control word's QUIET. With either, an inexact result changes no flag. */
const SETTLED = 1 << 4;

export function addSingles(cpu: FloatState, a: number, b: number, control: number): number {
  i32[0] = a;
  i32[1] = b;
  const x = f32[0];
  const y = f32[1];
  const sum = Math.fround(x + y);
  f32[0] = sum;
  return (control & ~SETTLED) === 0 &&
    Math.abs(sum) < Infinity &&
    (((cpu.fpsrBits | control) & SETTLED) !== 0 || (sum - x === y && sum - y === x))
    ? i32[0]
    : singles.add(cpu, a, b, control);
}

export function multiplySingles(cpu: FloatState, a: number, b: number, control: number): number {
  i32[0] = a;
  i32[1] = b;
  const product = f32[0] * f32[1];
  const size = Math.abs(product);
  f32[0] = product;
  return (control & ~SETTLED) === 0 &&
    ((size >= 2 ** -126 && size < 2 ** 127) || size === 0) &&
    (((cpu.fpsrBits | control) & SETTLED) !== 0 || f32[0] === product)
    ? i32[0]
    : singles.multiply(cpu, a, b, control);
}

/** `addend + a * b`, rounded once. */
export function multiplyAddSingles(
  cpu: FloatState,
  addend: number,
  a: number,
  b: number,
  control: number,
): number {
  i32[0] = addend;
  i32[1] = a;
  i32[2] = b;
  const z = f32[0];
  const product = f32[1] * f32[2];
  const sum = z + product;
  const size = Math.abs(sum);
  f64[1] = sum;
  f32[0] = sum;
  const isSettled = ((cpu.fpsrBits | control) & SETTLED) !== 0;
  // To round twice is wrong only where the first rounding made a tie.
  return (control & ~SETTLED) === 0 &&
    ((size >= 2 ** -125 && size < 2 ** 127) || size === 0) &&
    ((isSettled && i32[2] << 3 !== 1 << 31) ||
      (sum - z === product && sum - product === z && (isSettled || f32[0] === sum)))
    ? i32[0]
    : singles.multiplyAdd(cpu, addend, a, b, control);
}

export function addDoubles(
  cpu: FloatState,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(0, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  const x = f64[0];
  const y = f64[1];
  const sum = x + y;
  f64[0] = sum;
  cpu.highWord = i32[1];
  return (control & ~SETTLED) === 0 &&
    Math.abs(sum) < Infinity &&
    (((cpu.fpsrBits | control) & SETTLED) !== 0 || (sum - x === y && sum - y === x))
    ? i32[0]
    : doubles.add(cpu, aLow, aHigh, bLow, bHigh, control);
}

export function multiplyDoubles(
  cpu: FloatState,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(0, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  const x = f64[0];
  const y = f64[1];
  const size = Math.abs(x * y);
  f64[0] = x * y;
  cpu.highWord = i32[1];
  // Factors whose low words are zero are short enough to have an exact product.
  return (control & ~SETTLED) === 0 &&
    ((size >= 2 ** -1021 && size < Infinity) || (size === 0 && (x === 0 || y === 0))) &&
    (((cpu.fpsrBits | control) & SETTLED) !== 0 || (aLow | bLow) === 0)
    ? i32[0]
    : doubles.multiply(cpu, aLow, aHigh, bLow, bHigh, control);
}

/** `addend + a * b`, rounded once, by the steps that exact.ts explains. */
export function multiplyAddDoubles(
  cpu: FloatState,
  addendLow: number,
  addendHigh: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
  control: number,
): number {
  loadDouble(0, addendLow, addendHigh);
  loadDouble(1, aLow, aHigh);
  loadDouble(2, bLow, bHigh);
  const z = f64[0];
  const x = f64[1];
  const y = f64[2];
  const product = x * y;
  const x1 = x * (2 ** 27 + 1) - (x * (2 ** 27 + 1) - x);
  const y1 = y * (2 ** 27 + 1) - (y * (2 ** 27 + 1) - y);
  const productError = x1 * y1 - product + x1 * (y - y1) + (x - x1) * y1 + (x - x1) * (y - y1);
  const sum = z + product;
  const sumError = z - (sum - (sum - z)) + (product - (sum - z));
  const isExact = productError === 0 && sumError === 0;
  const result = isExact ? sum : sum + (sumError + productError);
  f64[0] = result;
  f64[1] = sumError + productError;
  cpu.highWord = i32[1];
  // The errors' own sum may be rounded, which matters only if that leaves it short enough to tie.
  return (control & ~SETTLED) === 0 &&
    (Math.abs(product) >= 2 ** -960 || x === 0 || y === 0) &&
    (isExact ||
      (((cpu.fpsrBits | control) & SETTLED) !== 0 &&
        Math.abs(result) >= 2 ** -1021 &&
        Math.abs(result) < Infinity &&
        (i32[2] !== 0 || productError === 0 || sumError === 0)))
    ? i32[0]
    : doubles.multiplyAdd(cpu, addendLow, addendHigh, aLow, aHigh, bLow, bHigh, control);
}
