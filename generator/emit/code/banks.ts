// Loads and stores, as indices of typed arrays where alignment allows.
import { add, log2, shr } from "../../lower/ir/arithmetic.js";
import { truncate } from "../../lower/ir/bitwise.js";
import { isEqual } from "../../lower/ir/linear.js";
import {
  int,
  ref,
  smallValue,
  ZERO,
  type Bank,
  type Expr,
  type Load,
  type Store,
} from "../../lower/ir/nodes.js";

import { bigint } from "./bigints.js";
import type { Context, View } from "./context.js";
import { number } from "./numbers.js";
import { lowBits, mask } from "./words.js";

/** An offset in units of `2 ** shift` bits. */
function position(c: Context, bank: Bank, offset: Expr, shift: number): string {
  const index = shr(offset, int(shift));
  return number(c, bank.owner === undefined ? index : add(ref(c.startOf(bank, shift)), index));
}

/** A vector as the runtime's `Lanes_` functions take it: halfwords, and the index of the first. */
export function lanes(c: Context, e: Expr): string {
  if (e.op !== "load" || e.args[0].range.zeros < 4)
    return `${c.call("toHalfwords", bigint(c, e))}, 0`;
  return `${c.view(e.bank, "u16")}, ${position(c, e.bank, e.args[0], 4)}`;
}

export const words = (c: Context, { bank, args: [offset] }: Load): string =>
  `${c.view(bank, "i32")}, ${position(c, bank, offset, 5)}`;

/** The width of a lane that some view has. */
function laneShift(offset: Expr, width: Expr): number | undefined {
  const shift = log2(width);
  return shift !== undefined && shift >= 3 && shift <= 5 && offset.range.zeros >= shift
    ? shift
    : undefined;
}

const isInOneByte = (offset: Expr, bits: number): boolean =>
  bits < 8 && bits <= 2 ** offset.range.zeros;

function lane(c: Context, bank: Bank, offset: Expr, shift: number, isSigned: boolean): string {
  return `${c.view(bank, `${isSigned ? "i" : "u"}${2 ** shift}` as View)}[${position(c, bank, offset, shift)}]`;
}

/** A load as two's complement, if it is a lane. */
export function signedLane(c: Context, { bank, args: [offset, width] }: Load): string | undefined {
  const shift = laneShift(offset, width);
  return shift === undefined ? undefined : lane(c, bank, offset, shift, true);
}

/** A load of at most 32 bits. It is the value itself, but for a whole word, which is an int32. */
export function loadWord(c: Context, { bank, args: [offset, width] }: Load): string {
  const shift = laneShift(offset, width);
  if (shift !== undefined) return lane(c, bank, offset, shift, shift === 5);
  const bits = smallValue(width);
  if (bits !== undefined && isInOneByte(offset, bits)) {
    const start = truncate(offset, int(3));
    const byte = lane(c, bank, offset, 3, false);
    return `(${start === ZERO ? byte : `(${byte} >> ${number(c, start)})`} & ${mask(c, width)})`;
  }
  const word = c.call("readWord", c.view(bank, "i32"), position(c, bank, offset, 0));
  return bits === 32 ? word : `(${word} & ${mask(c, width)})`;
}

export function unsignedLane(
  c: Context,
  { bank, args: [offset, width] }: Load,
): string | undefined {
  const shift = laneShift(offset, width);
  if (shift === undefined) return undefined;
  // Each further view in a loop costs V8 a reload of its pointer and length in every round.
  return shift === 5
    ? `(${lane(c, bank, offset, shift, true)} >>> 0)`
    : lane(c, bank, offset, shift, false);
}

export const loadBigint = (c: Context, { bank, args: [offset, width] }: Load): string =>
  c.call("readBits", c.view(bank, "i32"), position(c, bank, offset, 0), number(c, width));

/** The view for a fill or a copy whose offsets and width end in these many zero bits. */
function bulkUnit(zeros: number, isCopy: boolean): { view: View; shift: number; name: string } {
  if (zeros >= 7)
    return isCopy
      ? { view: "i32", shift: 5, name: "copyQuadwords" }
      : { view: "f64", shift: 6, name: "clearQuadwords" };
  const name = isCopy ? "copyLanes" : "clearLanes";
  return zeros >= 4 ? { view: "u16", shift: 4, name } : { view: "u8", shift: 3, name };
}

function bulkStore(c: Context, { bank, offset, width, value }: Store): string | undefined {
  const source = value.op === "load" && isEqual(value.args[1], width) ? value : undefined;
  const zeros = Math.min(
    offset.range.zeros,
    width.range.zeros,
    source?.args[0].range.zeros ?? Infinity,
  );
  if (zeros < 3 || (!source && value !== ZERO)) return undefined;
  const { view, shift, name } = bulkUnit(zeros, source !== undefined);
  const run = (of: Bank, start: Expr): string[] => [
    c.view(of, view),
    position(c, of, start, shift),
  ];
  return c.call(
    name,
    ...run(bank, offset),
    ...(source ? run(source.bank, source.args[0]) : []),
    number(c, shr(width, int(shift))),
  );
}

function tunedStore(c: Context, s: Store): string | undefined {
  const { bank, offset, width, value } = s;
  if (width.range.min < 1n || width.range.max > 32n) return bulkStore(c, s);
  const bits = Number(width.range.max);
  const shift = laneShift(offset, width);
  if (shift !== undefined)
    return `${lane(c, bank, offset, shift, shift === 5)} = ${lowBits(c, value, bits)}`;
  const [helper, view] = isInOneByte(offset, bits)
    ? (["setBits", "u8"] as const)
    : (["writeWord", "i32"] as const);
  return c.call(
    helper,
    c.view(bank, view),
    position(c, bank, offset, 0),
    number(c, width),
    lowBits(c, value, bits),
  );
}

export function storeText(c: Context, s: Store): string {
  const tuned = c.module.optimize ? tunedStore(c, s) : undefined;
  return (
    tuned ??
    c.call(
      "writeBits",
      c.view(s.bank, "i32"),
      position(c, s.bank, s.offset, 0),
      number(c, s.width),
      bigint(c, s.value),
    )
  );
}
