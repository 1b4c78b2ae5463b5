// Scans of SVE predicates, where they lie. Each is `parts` halfwords of an array, from an index on.
// `governing` has the bits of a halfword that govern an element.

export function anyActive(
  mask: Uint16Array,
  at: number,
  parts: number,
  governing: number,
): boolean {
  for (let i = 0; i < parts; i++) if ((mask[at + i] & governing) !== 0) return true;
  return false;
}

export function allActive(
  mask: Uint16Array,
  at: number,
  parts: number,
  governing: number,
): boolean {
  for (let i = 0; i < parts; i++) if ((~mask[at + i] & governing) !== 0) return false;
  return true;
}

/** The position of the highest active bit, or -1. */
export function lastActiveBit(
  mask: Uint16Array,
  at: number,
  parts: number,
  governing: number,
): number {
  for (let i = parts - 1; i >= 0; i--) {
    const active = mask[at + i] & governing;
    if (active !== 0) return i * 16 + 31 - Math.clz32(active);
  }
  return -1;
}

/** NZCV: N if `x` has the first active element, Z if it has none, and C unless it has the last. */
export function predicateFlags(
  mask: Uint16Array,
  maskAt: number,
  x: Uint16Array,
  xAt: number,
  parts: number,
  governing: number,
): number {
  let first = 0;
  let found = 0;
  let lastActive = 0;
  let lastOnes = 0;
  for (let i = 0; i < parts; i++) {
    const active = mask[maskAt + i] & governing;
    if (active === 0) continue;
    lastOnes = active & x[xAt + i];
    if (lastActive === 0) first = lastOnes & -active;
    lastActive = active;
    found |= lastOnes;
  }
  // Whichever share holds the highest active bit is the larger number.
  const hasLast = lastOnes > (lastActive ^ lastOnes);
  return (first !== 0 ? 8 : 0) | (found === 0 ? 4 : 0) | (hasLast ? 0 : 2);
}
