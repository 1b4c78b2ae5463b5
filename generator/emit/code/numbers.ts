// Integers as JavaScript numbers. Each form here is exact for the ranges that select it.
import { shr } from "../../lower/ir/arithmetic.js";
import { expanded, isLookup } from "../../lower/ir/bitwise.js";
import { intValue, smallValue, ZERO, type Expr } from "../../lower/ir/nodes.js";
import { contains, fits32, fitsNumber, INT32, UINT32 } from "../../lower/ir/range.js";
import { integerLiteral } from "../text.js";
import { signedLane, unsignedLane } from "./banks.js";
import { bigintOperation } from "./bigints.js";
import type { Context } from "./context.js";
import { choice, expression, nativeForm } from "./expressions.js";
import { asInt32, isShortShift, lowBits } from "./words.js";

const isNatural = ({ range }: Expr): boolean => range.min >= 0n;

function powerOfTwo(c: Context, exponent: Expr): string {
  const known = intValue(exponent);
  return known === undefined
    ? c.call("powerOfTwo", number(c, exponent))
    : integerLiteral(1n << (known < 64n ? known : 64n));
}

function signExtended(c: Context, value: Expr, width: Expr): string | undefined {
  const bits = smallValue(width);
  if (width.range.min < 1n || width.range.max > 32n) return undefined;
  const lane =
    value.op === "load" && smallValue(value.args[1]) === bits ? signedLane(c, value) : undefined;
  if (lane) return lane;
  if (bits === 32)
    return (
      (value.op === "shr" || value.op === "slice" ? undefined : asInt32(c, value)) ??
      `(${lowBits(c, value)} | 0)`
    );
  const spare = bits === undefined ? `(32 - ${number(c, width)})` : 32 - bits;
  return `((${lowBits(c, value, Number(width.range.max))} << ${spare}) >> ${spare})`;
}

function shiftedRight(c: Context, value: Expr, amount: Expr): string {
  if (fits32(value.range) && isShortShift(amount))
    return `(${lowBits(c, value)} ${contains(INT32, value.range) ? ">>" : ">>>"} ${number(c, amount)})`;
  if (contains(INT32, value.range))
    return `(${number(c, value)} >> ${amount.range.min > 31n ? 31 : `Math.min(${number(c, amount)}, 31)`})`;
  return `Math.floor(${number(c, value)} / ${powerOfTwo(c, amount)})`;
}

/** By bit operators, for a result of up to 32 bits. */
function onWords(c: Context, e: Expr): string | undefined {
  const [a, b, third] = e.args;
  if (e.op === "signed") return signExtended(c, a, b);
  const lane = e.op === "load" ? unsignedLane(c, e) : undefined;
  if (lane) return lane;
  if (e.op === "slice" && smallValue(third) === 32 && !isLookup(e)) {
    return b === ZERO || fitsNumber(a.range) ? `(${lowBits(c, shr(a, b))} >>> 0)` : undefined;
  }
  // A product that cannot be negative cannot be -0 either.
  if (e.op === "mul" && e.args.every((arg) => isNatural(arg) && fitsNumber(arg.range)))
    return undefined;
  const word = asInt32(c, e);
  return (
    word && (contains(UINT32, e.range) && !contains(INT32, e.range) ? `(${word} >>> 0)` : word)
  );
}

/** By the arithmetic of doubles, for arguments that they hold. */
function onDoubles(c: Context, e: Expr): string | undefined {
  const [a, b, third] = e.args;
  const both = (): string[] => [number(c, a), number(c, b)];
  switch (e.op) {
    case "add":
      return `(${both().join(" + ")})`;
    case "sub":
      return `(${both().join(" - ")})`;
    case "mul":
      return `(${both().join(" * ")})`;
    case "neg":
      return `(0 - ${number(c, a)})`;
    case "min":
    case "max":
    case "abs":
      return `Math.${e.op}(${e.args.map((arg) => number(c, arg)).join(", ")})`;
    case "div":
      return b.range.min > 0n
        ? `Math.floor(${both().join(" / ")})`
        : c.call("divideFloorNumber", ...both());
    case "divExact":
      return c.call("divideExactlyNumber", ...both());
    case "mod":
      return isNatural(a) && b.range.min > 0n
        ? `(${both().join(" % ")})`
        : c.call("moduloNumber", ...both());
    case "within":
      return c.call("within", ...both());
    case "shl":
      return isNatural(b) ? `(${number(c, a)} * ${powerOfTwo(c, b)})` : undefined;
    case "shr":
      return isNatural(b) ? shiftedRight(c, a, b) : undefined;
    case "concat":
      return `(${number(c, a)} * ${powerOfTwo(c, third)} + ${number(c, b)})`;
    case "slice":
      if (!isNatural(b) || !isNatural(third) || third.range.max > 52n) return undefined;
      if (b === ZERO) return c.call("moduloNumber", number(c, a), powerOfTwo(c, third));
      return number(c, expanded(e));
    default:
      return undefined;
  }
}

/** The value as a number with no bigint on the way, if its operation allows that. */
export function numberOperation(c: Context, e: Expr): string | undefined {
  if (e.op === "const") return integerLiteral(intValue(e)!);
  const native = nativeForm(e);
  // Where a call's result meets other values, V8 would box them all unless it is marked as a word.
  if (e.op === "call" && e.callee.key && e.range.max > INT32.max && contains(UINT32, e.range))
    return `(${expression(c, e)} >>> 0)`;
  if (native) return native === "number" ? expression(c, e) : undefined;
  if (!c.module.optimize || !fitsNumber(e.range)) return undefined;
  if (e.op === "select") return choice(c, e, (arm) => number(c, arm));
  const word = fits32(e.range) ? onWords(c, e) : undefined;
  return word ?? (e.args.every(({ range }) => fitsNumber(range)) ? onDoubles(c, e) : undefined);
}

/** For a value that is known to fit. */
export const number = (c: Context, e: Expr): string =>
  numberOperation(c, e) ?? `Number(${bigintOperation(c, e)})`;
