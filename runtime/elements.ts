// Lanes and saturation on bigints, for programs that set up or inspect registers.

/** Lane `index` of `vector`, unsigned, as ASL's `Elem[vector, index, size]`. */
export function elem(vector: bigint, index: number, size: number): bigint {
  return BigInt.asUintN(size, vector >> BigInt(index * size));
}

/** `vector` with lane `index` replaced by the low `size` bits of `value`. */
export function withElem(vector: bigint, index: number, size: number, value: bigint): bigint {
  const change = elem(vector, index, size) ^ BigInt.asUintN(size, value);
  return vector ^ (change << BigInt(index * size));
}

/** The bits of the nearest `size`-bit integer, and whether `value` was out of range. */
export function satQ(
  value: bigint,
  size: number,
  unsigned: boolean,
): [result: bigint, saturated: boolean] {
  const limit = 1n << BigInt(unsigned ? size : size - 1);
  const min = unsigned ? 0n : -limit;
  const clamped = value < min ? min : value >= limit ? limit - 1n : value;
  return [BigInt.asUintN(size, clamped), clamped !== value];
}
