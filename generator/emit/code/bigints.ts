// Integers as bigints: exact for every operation and every range.
import { intValue, ZERO, type Expr } from "../../lower/ir/nodes.js";
import { integerLiteral } from "../text.js";
import { loadBigint } from "./banks.js";
import type { Context } from "./context.js";
import { choice, expression, nativeForm } from "./expressions.js";
import { number, numberOperation } from "./numbers.js";

const OPERATORS: Partial<Record<Expr["op"], string>> = {
  add: "+",
  sub: "-",
  mul: "*",
  shl: "<<",
  shr: ">>",
  and: "&",
  or: "|",
  xor: "^",
};
const HELPERS: Partial<Record<Expr["op"], string>> = {
  div: "divideFloor",
  divExact: "divideExactly",
  mod: "modulo",
  pow: "power",
};

export function bigintOperation(c: Context, e: Expr): string {
  if (nativeForm(e)) return expression(c, e);
  if (e.op === "load") return loadBigint(c, e);
  if (e.op === "join") return c.call("joinWords", ...e.args.map((arg) => number(c, arg)));
  const [, b, third] = e.args;
  if (e.op === "select") return choice(c, e, (arm) => bigint(c, arm));
  const args = e.args.map((arg) => bigint(c, arg));
  if (OPERATORS[e.op]) return `(${args.join(` ${OPERATORS[e.op]} `)})`;
  if (e.op === "neg") return `(-${args[0]})`;
  if (e.op === "concat") return `((${args[0]} << ${args[2]}) | ${args[1]})`;
  if (e.op === "signed" && b.op === "const") return `BigInt.asIntN(${b.value}, ${args[0]})`;
  if (e.op === "slice" && third.op === "const")
    return `BigInt.asUintN(${third.value}, ${b === ZERO ? args[0] : `${args[0]} >> ${args[1]}`})`;
  return c.call(HELPERS[e.op] ?? e.op, ...args);
}

export function bigint(c: Context, e: Expr): string {
  if (e.op === "const") return integerLiteral(intValue(e)!, "n");
  const asNumber = e.op === "select" ? undefined : numberOperation(c, e);
  return asNumber === undefined ? bigintOperation(c, e) : `BigInt(${asNumber})`;
}
