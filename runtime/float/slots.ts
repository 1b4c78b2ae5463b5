// Operands as host doubles. They pass between functions in these slots, because a double argument
// or result is boxed on the heap wherever the engine does not inline the call.

const slots = new Float64Array(4);
/** The low and the high word of each slot. */
const words = new Int32Array(slots.buffer);
const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** Take them into constants: V8 builds a module's own constants into code, but not its imports. */
export const views = { slots, words, single, singleBits };

/** For each sign and exponent, the double with a zero fraction. */
const scales = new Float64Array(
  new Int32Array(2 * 4096).map((_, index) => (index & 1 ? (index >> 1) << 20 : 0)).buffer,
);

/**
 * A subnormal becomes NaN: what it means depends on FPCR, and a NaN spreads to the result, which is
 * then declined.
 */
export function loadDouble(slot: number, low: number, high: number): void {
  // Arithmetic, because reading a double just after writing its two words stalls the host.
  const magnitude = ((high & 0xfffff) | 0x100000) * 2 ** -20 + (low >>> 0) * 2 ** -52;
  slots[slot] = magnitude * scales[high >>> 20];
  if (((high + 0x100000) & 0x7fe00000) === 0 && magnitude !== 1) slots[slot] = NaN;
}

/** Here too a subnormal becomes NaN. */
export function loadSingle(slot: number, bits: number): void {
  singleBits[0] = ((bits & 0x7fffffff) - 1) >>> 0 < 0x7fffff ? -1 : bits;
  slots[slot] = single[0];
}

/** Exact, except that a subnormal becomes NaN. */
export function halfToSingle(bits: number): number {
  const sign = (bits & 0x8000) << 16;
  const magnitude = bits & 0x7fff;
  if (magnitude < 0x400) return magnitude === 0 ? sign : -1;
  return sign | ((magnitude << 13) + ((magnitude < 0x7c00 ? 112 : 224) << 23));
}

/** Moves a slot to the next double, away from zero or towards it. */
export function step(slot: number, outward: boolean): void {
  const low = words[2 * slot];
  words[2 * slot] = outward ? low + 1 : low - 1;
  if (low === (outward ? -1 : 0)) words[2 * slot + 1] += outward ? 1 : -1;
}
