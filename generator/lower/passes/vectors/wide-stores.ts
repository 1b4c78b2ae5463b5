// Breaks the store of a whole vector into copies, fills and loops that need no bigint.
import { add, div, mul, sub } from "../../ir/arithmetic.js";
import { load, replicate, truncate, widthOf } from "../../ir/bitwise.js";
import { isAtMost, isEqual } from "../../ir/linear.js";
import {
  assign,
  int,
  integerShape,
  newVariable,
  ONE,
  ref,
  smallValue,
  store,
  ZERO,
  type Bank,
  type Block,
  type Expr,
  type Stmt,
} from "../../ir/nodes.js";
import { between, bitLength, isBounded } from "../../ir/range.js";
import { withArguments } from "../../ir/rebuild.js";
import { eachNode } from "../../ir/walk.js";

/** Up to this width a value is a few words, which `splitIntoWords` keeps out of bigints. */
export const MAX_SCALAR_BITS = 128n;

/** The same part of a bitwise formula of vectors, or undefined if it is no such formula. */
function partOf(e: Expr, total: Expr, low: Expr, unit: Expr, setUp: Stmt[]): Expr | undefined {
  const [a, b, c] = e.args;
  if (e === ZERO) return e;
  if (e.op === "and" || e.op === "or" || e.op === "xor") {
    const parts = e.args.map((arg) => partOf(arg, total, low, unit, setUp));
    return parts.every((part) => part !== undefined) ? withArguments(e, parts) : undefined;
  }
  const width = widthOf(e);
  if (!width || !isEqual(width, total)) return undefined;
  if (e.op === "load") return load(e.bank, add(a, low), unit);
  if (e.op === "slice")
    return b === ZERO && a.range.min >= -1n && a.range.max <= 0n ? truncate(a, unit) : undefined;
  if (b.op !== "const" || smallValue(unit)! % smallValue(b)! !== 0 || c !== width) return undefined;
  const pattern = replicate(a, b, unit);
  const variable = newVariable("pattern", pattern, false, unit);
  setUp.push(assign(variable, pattern));
  return ref(variable);
}

function laneLoop(bank: Bank, offset: Expr, width: Expr, value: Expr): Block | undefined {
  let bits = 2 ** Math.min(5, width.range.zeros);
  eachNode(
    value,
    (e) => e.op === "replicate" && (bits = Math.max(bits, smallValue(e.args[1]) ?? 0)),
  );
  if (bits < 8 || bits > MAX_SCALAR_BITS || 2 ** width.range.zeros % bits !== 0) return undefined;
  const unit = int(bits);
  const to = sub(div(width, unit), ONE);
  const variable = newVariable("i", integerShape(between(0n, to.range.max + 1n)), false);
  variable.bounds = [ZERO, to];
  const low = mul(ref(variable), unit);
  const setUp: Stmt[] = [];
  const part = partOf(value, width, low, unit, setUp);
  return (
    part && [
      ...setUp,
      {
        kind: "for",
        variable,
        from: ZERO,
        to,
        descending: false,
        body: [store(bank, add(offset, low), unit, part)],
      },
    ]
  );
}

/** A width, in whole words or halfwords, above which the value has only zeros. */
function significantWidth(value: Expr, width: Expr): Expr | undefined {
  if (!isBounded(value.range) || bitLength(value.range.max) > MAX_SCALAR_BITS)
    return widthOf(value);
  const unit = width.range.min >= 32n ? 32 : 16;
  return int(Math.ceil(bitLength(value.range.max) / unit) * unit);
}

/** `value` does not read `bank`, unless it is narrow. */
export function wideStore(bank: Bank, offset: Expr, width: Expr, value: Expr): Block {
  const whole = [store(bank, offset, width, value)];
  if (width === ZERO) return [];
  if (width.range.max <= MAX_SCALAR_BITS || value === ZERO) return whole;
  if (value.op === "load" && isEqual(value.args[1], width)) return whole;
  const [a, b, c, d] = value.args;
  const inTwo = (low: Expr, lowWidth: Expr, high: Expr): Block => [
    ...wideStore(bank, offset, lowWidth, low),
    ...wideStore(bank, add(offset, lowWidth), sub(width, lowWidth), high),
  ];
  if (value.op === "concat" && isAtMost(c, width)) return inTwo(b, c, a);
  if (value.op === "insert")
    return [...wideStore(bank, offset, width, a), ...wideStore(bank, add(offset, b), c, d)];
  if (value.op === "select") {
    return [
      {
        kind: "if",
        condition: a,
        whenTrue: wideStore(bank, offset, width, b),
        whenFalse: wideStore(bank, offset, width, c),
      },
    ];
  }
  const loop = laneLoop(bank, offset, width, value);
  if (loop) return loop;
  const own = significantWidth(value, width);
  return own && isAtMost(own, width) && !isEqual(own, width) ? inTwo(value, own, ZERO) : whole;
}
