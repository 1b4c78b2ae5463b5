import { load, slots } from "./slots.js";

/** The NZCV flags of FCMP. "Unordered" also stands for a subnormal operand, and means declined. */
export function hostCompare(
  width: number,
  aLow: number,
  aHigh: number,
  bLow: number,
  bHigh: number,
): number {
  load(0, width, aLow, aHigh);
  load(1, width, bLow, bHigh);
  const a = slots[0];
  const b = slots[1];
  return a < b ? 0b1000 : a > b ? 0b0010 : a === b ? 0b0110 : 0b0011;
}
