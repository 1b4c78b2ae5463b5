// The low 32 bits of an integer, by JavaScript's bit operators, which wrap there.
import { shr } from "../../lower/ir/arithmetic.js";
import { expanded, isLookup, lowBitsOnly } from "../../lower/ir/bitwise.js";
import { int, intValue, smallValue, ZERO, type Expr } from "../../lower/ir/nodes.js";
import {
  bitLength,
  contains,
  fits32,
  fitsNumber,
  INT32,
  signedRange,
  UINT32,
} from "../../lower/ir/range.js";
import { integerLiteral } from "../text.js";
import { loadWord } from "./banks.js";
import { bigint } from "./bigints.js";
import type { Context } from "./context.js";
import { choice } from "./expressions.js";
import { number } from "./numbers.js";

/** Sums of thousands of such numbers are still exact. */
const SUMMAND = signedRange(40n);
const BITWISE: Partial<Record<Expr["op"], string>> = { and: "&", or: "|", xor: "^" };

/** Whether JavaScript, which takes a shift's amount modulo 32, shifts by this much. */
export const isShortShift = ({ range }: Expr): boolean => range.min >= 0n && range.max <= 31n;

/** Whether it is a negative word that reads better as its bits. */
export const isPattern = (e: Expr): boolean =>
  e.op === "const" && contains(INT32, e.range) && e.range.min < -0xffffn;

/** Ones in the lowest `width` bits, for a width of 0 to 32. */
export function mask(c: Context, width: Expr): string {
  const bits = smallValue(width);
  if (bits !== undefined) return bits === 32 ? "(-1)" : integerLiteral((1n << BigInt(bits)) - 1n);
  return isShortShift(width)
    ? `~(-1 << ${number(c, width)})`
    : `(${c.call("powerOfTwo", number(c, width))} - 1)`;
}

/** The 32 bits from `amount` up. Only the lowest `needed` must be right. */
function shiftedDown(c: Context, value: Expr, amount: Expr, needed: bigint): string | undefined {
  if (!isShortShift(amount)) return undefined;
  const isInLowWord = amount.range.max + needed <= 32n;
  if (!isInLowWord && !fits32(value.range)) return undefined;
  return `(${lowBits(c, value)} ${contains(INT32, value.range) ? ">>" : ">>>"} ${number(c, amount)})`;
}

function slice(c: Context, { args: [value, low, width], range }: Expr): string | undefined {
  if (width.range.min < 0n || width.range.max > 32n) return undefined;
  const bits = low === ZERO ? lowBits(c, value) : shiftedDown(c, value, low, width.range.max);
  if (bits === undefined) return undefined;
  const isAllThereIs =
    low !== ZERO &&
    low.range.min > 0n &&
    value.range.min >= 0n &&
    value.range.max >> low.range.min < 1n << width.range.min &&
    fits32(value.range);
  return isAllThereIs && contains(INT32, range) ? bits : `(${bits} & ${mask(c, width)})`;
}

function lookUp(c: Context, { args: [table, low, width] }: Expr): string {
  const isByte = smallValue(width) === 8 && low.range.zeros >= 3;
  const unit = isByte ? 8n : 32n;
  const length = Number((low.range.max + width.range.max + unit - 1n) / unit);
  const elements = Array.from(
    { length },
    (_, i) =>
      `0x${BigInt.asUintN(Number(unit), intValue(table)! >> (BigInt(i) * unit)).toString(16)}`,
  );
  const name = c.module.constant(
    "table",
    `/* @__PURE__ */ new ${isByte ? "Uint8Array" : "Int32Array"}([${elements.join(", ")}])`,
  );
  return isByte
    ? `${name}[${number(c, shr(low, int(3)))}]`
    : `(${c.call("readWord", name, number(c, low))} & ${mask(c, width)})`;
}

/** The low 32 bits as an int32, if the operation has a form for that. */
export function asInt32(c: Context, e: Expr): string | undefined {
  const [a, b, third] = e.args;
  const operator = BITWISE[e.op];
  if (e.op === "xor" && intValue(b) !== undefined && BigInt.asIntN(32, intValue(b)!) === -1n)
    return `(~${lowBits(c, a)})`;
  if (e.op === "and" && b.op === "const" && contains(UINT32, b.range))
    return `(${lowBits(c, a, Number(bitLength(b.range.max)))} & ${lowBits(c, b)})`;
  if (operator) return `(${lowBits(c, a)} ${operator} ${lowBits(c, b)})`;
  switch (e.op) {
    case "shl":
      return isShortShift(b) ? `(${lowBits(c, a)} << ${number(c, b)})` : undefined;
    case "concat": {
      if (!isShortShift(third)) return undefined;
      const top = `(${lowBits(c, a)} << ${number(c, third)})`;
      return b === ZERO ? top : `(${top} | ${lowBits(c, b)})`;
    }
    case "insert":
      return isShortShift(b) && third.range.max <= 32n ? asInt32(c, expanded(e)) : undefined;
    case "slice":
      if (isLookup(e)) return lookUp(c, e);
      return smallValue(third) === 32 ? undefined : slice(c, e);
    case "mul":
    case "mulLow":
      return `Math.imul(${lowBits(c, a)}, ${lowBits(c, b)})`;
    case "mulHigh":
      return c.call("multiplyHigh", number(c, a), number(c, b));
    case "carry":
    case "borrow":
    case "wordAt":
      return c.call(e.op, ...e.args.map((arg) => number(c, arg)));
    case "load":
      return e.args[1].range.max <= 32n ? loadWord(c, e) : undefined;
    default:
      return undefined;
  }
}

/** Some number whose lowest `bits` bits are those of the value. */
export function lowBits(c: Context, given: Expr, bits = 32): string {
  const e = lowBitsOnly(given, BigInt(bits));
  const [a, b, third] = e.args;
  if (e.op === "const")
    return integerLiteral(
      isPattern(e) || !fits32(e.range) ? BigInt.asUintN(32, intValue(e)!) : intValue(e)!,
    );
  if (e.op === "select") return choice(c, e, (arm) => lowBits(c, arm, bits));
  if (
    (e.op === "add" || e.op === "sub") &&
    e.args.every(({ range }) => contains(SUMMAND, range) || !fitsNumber(range))
  ) {
    return `(${lowBits(c, a, bits)} ${e.op === "add" ? "+" : "-"} ${lowBits(c, b, bits)})`;
  }
  const isWholeSlice = e.op === "slice" && third.range.min >= bits;
  const shifted = e.op === "shr" || isWholeSlice ? shiftedDown(c, a, b, BigInt(bits)) : undefined;
  const text = shifted ?? (e.op === "mul" && contains(INT32, e.range) ? undefined : asInt32(c, e));
  return text ?? (fitsNumber(e.range) ? number(c, e) : c.call("lowWord", bigint(c, e)));
}
