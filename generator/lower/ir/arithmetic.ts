// Constructors for integer arithmetic. Each folds what it can and works out the result's range.
import * as exact from "../../../runtime/bits.js";
import { same } from "./identity.js";
import { isAtMost } from "./linear.js";
import { int, integerNode, intValue, MAX_WIDTH, narrowed, ONE, ZERO, type Expr } from "./nodes.js";
import * as ranges from "./range.js";

/** The exponent of a constant power of two. */
export function log2(e: Expr): number | undefined {
  const value = intValue(e);
  if (value === undefined || value <= 0n || (value & (value - 1n)) !== 0n) return undefined;
  return ranges.bitLength(value) - 1;
}

/** Whether a constant is small enough for the compiler to multiply or shift. */
const isModest = (value: bigint): boolean => BigInt.asIntN(MAX_WIDTH, value) === value;

/** Splits `x + c` or `x - c` into `x` and a signed `c`. */
function offsetOf(e: Expr): [Expr, bigint] {
  const c = e.op === "add" || e.op === "sub" ? intValue(e.args[1]) : undefined;
  return c === undefined ? [e, 0n] : [e.args[0], e.op === "add" ? c : -c];
}

function addConstant(e: Expr, c: bigint): Expr {
  if (e.op === "const") return int(intValue(e)! + c);
  const [base, earlier] = offsetOf(e);
  const total = earlier + c;
  if (total === 0n) return base;
  const range = ranges.sum(base.range, ranges.exactly(total));
  return integerNode(total > 0n ? "add" : "sub", [base, int(exact.abs(total))], range);
}

export function add(a: Expr, b: Expr): Expr {
  if (b.op === "const") return addConstant(a, intValue(b)!);
  if (a.op === "const") return addConstant(b, intValue(a)!);
  const [base, offset] = offsetOf(b);
  if (offset !== 0n)
    return narrowed(addConstant(add(a, base), offset), ranges.sum(a.range, b.range));
  return integerNode("add", [a, b], ranges.sum(a.range, b.range));
}

export function sub(a: Expr, b: Expr): Expr {
  if (b.op === "const") return addConstant(a, -intValue(b)!);
  if (a === ZERO) return neg(b);
  const [base, offset] = offsetOf(a);
  if (same(base, b)) return int(offset);
  if (base.op === "add" && same(base.args[0], b)) return addConstant(base.args[1], offset);
  return integerNode("sub", [a, b], ranges.sum(a.range, ranges.negated(b.range)));
}

export function neg(a: Expr): Expr {
  if (a.op === "const") return int(-intValue(a)!);
  return a.op === "neg" ? a.args[0] : integerNode("neg", [a], ranges.negated(a.range));
}

export function mul(a: Expr, b: Expr): Expr {
  const [x, k] = [intValue(a), intValue(b)];
  if (x !== undefined && k === undefined) return mul(b, a);
  if (x !== undefined && k !== undefined && isModest(x) && isModest(k)) return int(x * k);
  if (k === 1n) return a;
  if (k !== undefined && a.op === "mul" && a.args[1].op === "const" && a.args[0].op !== "const") {
    return mul(a.args[0], mul(a.args[1], b));
  }
  return integerNode("mul", [a, b], ranges.product(a.range, b.range));
}

export function shl(a: Expr, amount: Expr): Expr {
  const [x, k] = [intValue(a), intValue(amount)];
  if (k === 0n) return a;
  if (x !== undefined && k !== undefined && k <= MAX_WIDTH && isModest(x)) return int(x << k);
  return integerNode("shl", [a, amount], ranges.shiftedLeft(a.range, amount.range));
}

/** Divides the factors and terms of an offset, so that `(n * 2048 + e * 8) >> 3` is `n * 256 + e`. */
function scaleDown(a: Expr, k: bigint): Expr | undefined {
  const [x, y] = a.args;
  const amount = int(k);
  const c = y && intValue(y);
  if (a.op === "add" && (x.range.zeros >= k || y.range.zeros >= k))
    return add(shr(x, amount), shr(y, amount));
  if (a.op === "sub" && y.range.zeros >= k) return sub(shr(x, amount), shr(y, amount));
  if (a.op === "within" && x.range.zeros >= k) return within(shr(x, amount), shr(y, amount));
  if (c === undefined || c <= 0n) return undefined;
  if (a.op === "shr") return shr(x, int(c + k));
  if (a.op === "shl") return c >= k ? shl(x, int(c - k)) : shr(x, int(k - c));
  if (a.op !== "mul") return undefined;
  if (y.range.zeros >= k) return mul(x, int(c >> k));
  return log2(y) === y.range.zeros ? shr(x, int(k - BigInt(y.range.zeros))) : undefined;
}

export function shr(a: Expr, amount: Expr): Expr {
  const [x, k] = [intValue(a), intValue(amount)];
  if (k === 0n) return a;
  if (x !== undefined && k !== undefined && k > 0n) return int(x >> k);
  const scaled =
    k !== undefined && k > 0n && ranges.fitsNumber(a.range) ? scaleDown(a, k) : undefined;
  return scaled ?? integerNode("shr", [a, amount], ranges.shiftedRight(a.range, amount.range));
}

export function div(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  if (x !== undefined && y !== undefined && y !== 0n) return int(exact.divideFloor(x, y));
  const shift = log2(b);
  if (shift !== undefined) return shr(a, int(shift));
  return { op: "div", args: [a, b], sort: "integer", range: ranges.quotient(a.range, b.range) };
}

export function divExact(a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  const divides = x !== undefined && y ? x % y === 0n : (log2(b) ?? Infinity) <= a.range.zeros;
  if (divides) return div(a, b);
  return {
    op: "divExact",
    args: [a, b],
    sort: "integer",
    range: ranges.quotient(a.range, b.range),
  };
}

export function pow(base: Expr, exponent: Expr): Expr {
  const [x, k] = [intValue(base), intValue(exponent)];
  if (x === 2n && exponent.range.min >= 0n) return shl(ONE, exponent);
  if (
    x !== undefined &&
    k !== undefined &&
    k >= 0n &&
    BigInt(ranges.bitLength(exact.abs(x))) * k <= MAX_WIDTH
  )
    return int(x ** k);
  return integerNode("pow", [base, exponent], ranges.UNBOUNDED);
}

function extreme(op: "min" | "max", a: Expr, b: Expr): Expr {
  const [x, y] = [intValue(a), intValue(b)];
  const pick = op === "min" ? ranges.lesser : ranges.greater;
  if (x !== undefined && y !== undefined) return int(pick(x, y));
  if (isAtMost(a, b)) return op === "min" ? a : b;
  if (isAtMost(b, a)) return op === "min" ? b : a;
  const zeros = Math.min(a.range.zeros, b.range.zeros);
  return integerNode(
    op,
    [a, b],
    ranges.between(pick(a.range.min, b.range.min), pick(a.range.max, b.range.max), zeros),
  );
}

export const min = (a: Expr, b: Expr): Expr => extreme("min", a, b);
export const max = (a: Expr, b: Expr): Expr => extreme("max", a, b);

export function abs(a: Expr): Expr {
  if (a.range.min >= 0n) return a;
  if (a.range.max <= 0n) return neg(a);
  return integerNode(
    "abs",
    [a],
    ranges.between(0n, ranges.greater(a.range.max, -a.range.min), a.range.zeros),
  );
}

export function within(value: Expr, limit: Expr): Expr {
  if (isAtMost(ZERO, value) && isAtMost(value, limit)) return value;
  // The range keeps two values at least: a constant would fold the check away.
  const most = ranges.greater(ranges.lesser(value.range.max, limit.range.max), 1n);
  return integerNode("within", [value, limit], ranges.between(0n, most, value.range.zeros));
}
