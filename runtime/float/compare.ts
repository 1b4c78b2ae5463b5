// Each gives the NZCV flags of FCMP. "Unordered" also stands for a subnormal operand, and means
// declined.
import { loadDouble, loadSingle, views } from "./slots.js";

const { slots } = views;

function order(): number {
  const a = slots[0];
  const b = slots[1];
  return a < b ? 0b1000 : a > b ? 0b0010 : a === b ? 0b0110 : 0b0011;
}

export function compareSingles(a: number, b: number): number {
  loadSingle(0, a);
  loadSingle(1, b);
  return order();
}

export function compareDoubles(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  loadDouble(0, aLow, aHigh);
  loadDouble(1, bLow, bHigh);
  return order();
}
