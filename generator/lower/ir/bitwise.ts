// Constructors for operations on bit positions.
import * as exact from "../../../runtime/bits.js";
import { add, log2, mul, shl, shr, sub } from "./arithmetic.js";
import { same } from "./identity.js";
import { isAtMost, isInside } from "./linear.js";
import {
  int,
  integerNode,
  intValue,
  MAX_WIDTH,
  smallValue,
  ZERO,
  type Bank,
  type Expr,
} from "./nodes.js";
import * as ranges from "./range.js";

export const bitsRange = (width: Expr, zeros = 0): ranges.Range =>
  ranges.unsignedRange(width.range.max, zeros);

/** A width that the value is known to fit in, by the way that it was made. */
export function widthOf(e: Expr): Expr | undefined {
  if (e.op === "load") return e.args[1];
  if (e.op === "slice" || e.op === "replicate") return e.args[2];
  return undefined;
}

function fitsIn(e: Expr, width: Expr): boolean {
  if (ranges.fitsUnsigned(e.range, width.range.min)) return true;
  if (e.op === "concat" && isAtMost(e.args[2], width))
    return fitsIn(e.args[0], sub(width, e.args[2]));
  const own = e.op === "ref" ? e.variable.width : widthOf(e);
  return own !== undefined && isAtMost(own, width);
}

/** The arguments as constants, if all are, and all but the first are sane bit positions. */
function constants(value: Expr, ...positions: Expr[]): bigint[] | undefined {
  if (
    value.op !== "const" ||
    positions.some((e) => e.op !== "const" || e.range.min < 0n || e.range.max > MAX_WIDTH)
  )
    return undefined;
  return [value, ...positions].map((e) => intValue(e)!);
}

export const load = (bank: Bank, offset: Expr, width: Expr): Expr =>
  width === ZERO
    ? ZERO
    : { op: "load", args: [offset, width], sort: "integer", range: bitsRange(width), bank };

/** Drops what cannot change the low `bits` bits of the value. */
export function lowBitsOnly(e: Expr, bits: bigint): Expr {
  const [a, b, c] = e.args;
  if (e.op === "slice" && b === ZERO && c.range.min >= bits) return lowBitsOnly(a, bits);
  if (e.op === "signed" && b.range.min >= bits) return lowBitsOnly(a, bits);
  if (e.op === "concat" && c.range.min >= bits) return lowBitsOnly(b, bits);
  if ((e.op === "add" || e.op === "sub") && b.range.zeros >= bits) return lowBitsOnly(a, bits);
  if (e.op === "add" && a.range.zeros >= bits) return lowBitsOnly(b, bits);
  return e;
}

/** A slice of a value that is itself made of parts. */
function sliceOfParts(value: Expr, low: Expr, width: Expr): Expr | undefined {
  const [a, b, c] = value.args;
  if (value.op === "slice" && isInside(low, width, c)) return slice(a, add(b, low), width);
  if (value.op === "concat" && isInside(low, width, c)) return slice(b, low, width);
  if (value.op === "concat" && isAtMost(c, low)) return slice(a, sub(low, c), width);
  if (value.op === "signed" && isInside(low, width, b)) return slice(a, low, width);
  if (value.op !== "load" || !isInside(low, width, b)) return undefined;
  const [from, bits] = [smallValue(low), smallValue(width)];
  const isElement =
    bits !== undefined &&
    bits >= 8 &&
    log2(width) !== undefined &&
    low.range.zeros >= Math.min(log2(width)!, 5);
  if (from === undefined || bits === undefined || isElement)
    return load(value.bank, add(a, low), width);
  // An odd run of bits comes out of the words that cover it.
  const start = from & ~31;
  const cover = int(((from + bits + 31) & ~31) - start);
  if (!isAtMost(cover, b, 1) || !isInside(int(start), cover, b)) return undefined;
  return slice(load(value.bank, add(a, int(start)), cover), int(from - start), width);
}

export function slice(value: Expr, low: Expr, width: Expr): Expr {
  const known = constants(value, low, width);
  if (known) return int(exact.slice(known[0], known[1], known[2]));
  if (low === ZERO && fitsIn(value, width)) return value;
  const top = low.range.max + width.range.max;
  if (low.range.min >= 0n && value.range.zeros >= top) return ZERO;
  const part = sliceOfParts(value, low, width);
  if (part) return part;
  const core = low.range.min >= 0n && top <= MAX_WIDTH ? lowBitsOnly(value, top) : value;
  if (core !== value) return slice(core, low, width);
  const shifted = ranges.shiftedRight(value.range, low.range);
  const whole = bitsRange(width, shifted.zeros);
  const range =
    shifted.min >= 0n ? ranges.intersection(whole, ranges.between(0n, shifted.max)) : whole;
  return integerNode("slice", [value, low, width], range);
}

export const truncate = (value: Expr, width: Expr): Expr => slice(value, ZERO, width);
export const ones = (width: Expr): Expr => truncate(int(-1), width);

export function signed(value: Expr, width: Expr): Expr {
  const known = constants(value, width);
  if (known) return int(exact.signed(known[0], known[1]));
  if (ranges.isBounded(value.range) && ranges.magnitudeBits(value.range) < width.range.min)
    return value;
  const core = width.range.max <= MAX_WIDTH ? lowBitsOnly(value, width.range.max) : value;
  if (core !== value) return signed(core, width);
  return integerNode(
    "signed",
    [value, width],
    ranges.signedRange(width.range.max, value.range.zeros),
  );
}

export function mod(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  if (x !== undefined && y !== undefined && y !== 0n) return int(exact.modulo(x, y));
  const bits = log2(b);
  if (bits !== undefined) return truncate(a, int(bits));
  return { op: "mod", args: [a, b], sort: "integer", range: ranges.remainder(a.range, b.range) };
}

export function and(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  if (x !== undefined) return y === undefined ? and(b, a) : int(x & y);
  if (y === -1n || same(a, b)) return a;
  if (y !== undefined && a.op === "and" && a.args[1].op === "const")
    return and(a.args[0], and(a.args[1], b));
  const maskBits = y === undefined ? undefined : log2(int(y + 1n));
  if (maskBits !== undefined && ranges.fitsUnsigned(a.range, BigInt(maskBits))) return a;
  return integerNode("and", [a, b], ranges.conjunction(a.range, b.range));
}

export function or(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  if (x !== undefined) return y === undefined ? or(b, a) : int(x | y);
  if (y === 0n || same(a, b)) return a;
  return integerNode("or", [a, b], ranges.envelope(a.range, b.range));
}

export function xor(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  if (x !== undefined) return y === undefined ? xor(b, a) : int(x ^ y);
  if (y === 0n) return a;
  if (y !== undefined && a.op === "xor" && a.args[1].op === "const")
    return xor(a.args[0], xor(a.args[1], b));
  return same(a, b) ? ZERO : integerNode("xor", [a, b], ranges.envelope(a.range, b.range));
}

/** `high` and `low` are not negative, and `low` fits in `lowWidth`. */
export function concat(high: Expr, low: Expr, lowWidth: Expr): Expr {
  if (high === ZERO) return low;
  if (lowWidth === ZERO) return high;
  const top = shl(high, lowWidth);
  if (top.op === "const" && low.op === "const") return or(top, low);
  const range = ranges.sum(top.range, ranges.intersection(low.range, bitsRange(lowWidth)));
  return integerNode("concat", [high, low, lowWidth], range);
}

/** `value` with `width` bits from `low` up replaced by `part`, which fits in them. */
export function insert(value: Expr, low: Expr, width: Expr, part: Expr): Expr {
  const known = constants(value, low, width);
  if (known && part.op === "const")
    return int(exact.insert(known[0], known[1], known[2], intValue(part)!));
  if (low === ZERO && fitsIn(value, width)) return part;
  const range = ranges.envelope(value.range, ranges.unsignedRange(low.range.max + width.range.max));
  return integerNode("insert", [value, low, width, part], range);
}

export function replicate(value: Expr, width: Expr, total: Expr): Expr {
  const known = constants(value, width, total);
  if (known && known[1] > 0n && known[2] % known[1] === 0n)
    return int(exact.replicate(known[0], known[1], known[2]));
  if (value === ZERO || same(width, total)) return value;
  const [bits, all] = [smallValue(width), smallValue(total)];
  if (bits === 1) return truncate(sub(ZERO, value), total);
  if (bits && all && all <= 32 && all % bits === 0)
    return mul(value, int(exact.replicate(1n, BigInt(bits), BigInt(all))));
  return integerNode("replicate", [value, width, total], bitsRange(total));
}

/** `slice`, `concat` or `insert` in terms of shifts and masks, with a slice from bit 0 as the mask. */
export function expanded(e: Expr): Expr {
  const [a, b, c, d] = e.args;
  if (e.op === "slice") return truncate(shr(a, b), c);
  if (e.op === "concat") return or(shl(a, c), b);
  const kept = same(d, ones(c)) ? a : and(a, xor(shl(ones(c), b), int(-1)));
  return or(kept, shl(d, b));
}

/** Whether it picks a few bits out of a long constant, which is then best kept as an array. */
export function isLookup({ op, args: [table, low, width] }: Expr): boolean {
  if (
    op !== "slice" ||
    table.op !== "const" ||
    ranges.fitsUnsigned(table.range, 128n) ||
    table.range.min < 0n
  )
    return false;
  return (
    width.op === "const" &&
    width.range.max <= 32n &&
    low.range.min >= 0n &&
    low.range.max <= 1n << 16n
  );
}
