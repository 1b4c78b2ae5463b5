// Operands as host doubles. They pass between functions in these slots, because a double argument
// or result is boxed on the heap wherever the engine does not inline the call.

export const slots = /* @__PURE__ */ new Float64Array(3);
/** The low and the high word of each slot. */
export const words = /* @__PURE__ */ (() => new Int32Array(slots.buffer))();

/** For each sign and exponent, the double with a zero fraction. */
const scales = /* @__PURE__ */ (() => {
  const halves = new Int32Array(2 * 4096);
  for (let top = 0; top < 4096; top++) halves[2 * top + 1] = top << 20;
  return new Float64Array(halves.buffer);
})();

export const single = /* @__PURE__ */ new Float32Array(1);
export const singleBits = /* @__PURE__ */ (() => new Int32Array(single.buffer))();

/**
 * A subnormal becomes NaN: what it means depends on FPCR, and a NaN spreads to the result, which is
 * then declined.
 */
export function load(slot: number, width: number, low: number, high: number): void {
  if (width !== 64) return loadSingle(slot, width === 32 ? low : halfToSingle(low));
  // Arithmetic, because reading a double just after writing its two words stalls the host.
  const magnitude = ((high & 0xfffff) | 0x100000) * 2 ** -20 + (low >>> 0) * 2 ** -52;
  const special = ((high + 0x100000) & 0x7fe00000) === 0;
  slots[slot] = special && magnitude !== 1 ? NaN : magnitude * scales[high >>> 20];
}

function loadSingle(slot: number, bits: number): void {
  singleBits[0] = (bits & 0x7f800000) === 0 && bits << 1 !== 0 ? -1 : bits;
  slots[slot] = single[0];
}

/** Zeros, subnormals, infinities and NaNs keep their class. */
function halfToSingle(bits: number): number {
  const exponent = bits & 0x7c00;
  const bias = exponent === 0 ? 0 : exponent === 0x7c00 ? 224 : 112;
  return ((bits & 0x8000) << 16) | (((bits & 0x7fff) << 13) + (bias << 23));
}

/** Moves a slot to the next double, away from zero or towards it. */
export function step(slot: number, outward: boolean): void {
  const low = words[2 * slot];
  words[2 * slot] = outward ? low + 1 : low - 1;
  if (low === (outward ? -1 : 0)) words[2 * slot + 1] += outward ? 1 : -1;
}
