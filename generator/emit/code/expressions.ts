// Everything but operations on integers.
import { isLiteral, same } from "../../lower/ir/identity.js";
import { isComparison } from "../../lower/ir/logic.js";
import {
  intValue,
  smallValue,
  type Aggregate,
  type CallExpr,
  type Comparison,
  type Expr,
  type Load,
  type Shape,
} from "../../lower/ir/nodes.js";
import { fitsNumber, INT32, UNBOUNDED } from "../../lower/ir/range.js";
import { identifier, stringLiteral } from "../text.js";
import { lanes, words } from "./banks.js";
import { bigint } from "./bigints.js";
import type { Context } from "./context.js";
import { number } from "./numbers.js";
import { isPattern, lowBits } from "./words.js";

const COMPARISONS: Record<Comparison, string> = {
  eq: "===",
  ne: "!==",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
};

function memberShape({ args: [base, index] }: Expr): Shape & { name: string } {
  const { kind, members } = base.sort as Aggregate;
  return members[kind === "array" ? 0 : smallValue(index)!];
}

/** How an integer is held, if it is read from somewhere and not computed. */
export function nativeForm(e: Expr): "number" | "bigint" | undefined {
  if (e.op === "field") return "number";
  const holder =
    e.op === "ref"
      ? e.variable
      : e.op === "call"
        ? e
        : e.op === "member"
          ? memberShape(e)
          : undefined;
  return holder && (fitsNumber(holder.range) ? "number" : "bigint");
}

/** The value in the form that a variable of this shape has. */
export function inShape(c: Context, e: Expr, { sort, range }: Shape): string {
  if (sort === "integer" && range === INT32 && isPattern(e)) return `(${lowBits(c, e)} | 0)`;
  if (sort === "integer") return fitsNumber(range) ? number(c, e) : bigint(c, e);
  if (sort === "lanes") return lanes(c, e);
  if (sort === "words") return words(c, e as Load);
  return e.op === "make" ? aggregate(c, sort as Aggregate, e.args) : expression(c, e);
}

/** The record that most members come from unchanged. */
function originOf(
  sort: Aggregate,
  args: readonly Expr[],
): { base: Expr; kept: boolean[] } | undefined {
  const isOwn = (arg: Expr, i: number): boolean =>
    arg.op === "member" && arg.args[0].sort === sort && smallValue(arg.args[1]) === i;
  const base = args.find(isOwn)?.args[0];
  return base && { base, kept: args.map((arg, i) => isOwn(arg, i) && same(arg.args[0], base)) };
}

function aggregate(c: Context, sort: Aggregate, args: readonly Expr[]): string {
  const { kind, members, name } = sort;
  if (kind !== "record") return `[${args.map((arg, i) => inShape(c, arg, members[i])).join(", ")}]`;
  const origin = originOf(sort, args);
  const properties = args.flatMap((arg, i) =>
    origin?.kept[i] ? [] : `${identifier(members[i].name)}: ${inShape(c, arg, members[i])}`,
  );
  const text = `({ ${[...(origin ? [`...${expression(c, origin.base)}`] : []), ...properties].join(", ")} })`;
  return args.every(isLiteral)
    ? c.module.constant(`fixed${name}`, text, { sort, range: UNBOUNDED })
    : text;
}

function comparison(c: Context, op: Comparison, args: readonly Expr[]): string {
  const isNumber = (e: Expr): boolean =>
    fitsNumber(e.range) && (c.module.optimize || e.op === "const" || nativeForm(e) === "number");
  const print = args[0].sort !== "integer" ? expression : args.every(isNumber) ? number : bigint;
  const type = print === expression ? args[0].sort : print === number ? "number" : "bigint";
  const side = (arg: Expr): string =>
    (op === "eq" || op === "ne") && c.narrowing.has(arg)
      ? `(${print(c, arg)} as ${type as string})`
      : print(c, arg);
  return `(${args.map(side).join(` ${COMPARISONS[op]} `)})`;
}

export function choice(
  c: Context,
  { args: [condition, a, b] }: Expr,
  print: (arm: Expr) => string,
): string {
  const arm = (truth: boolean): string =>
    c.narrowing.where(condition, truth, () => print(truth ? a : b));
  return `(${expression(c, condition)} ? ${arm(true)} : ${arm(false)})`;
}

function callText(
  c: Context,
  name: string,
  takesCpu: boolean,
  parameters: readonly Shape[],
  args: readonly Expr[],
): string {
  return `${name}(${[...(takesCpu ? ["cpu"] : []), ...args.map((arg, i) => inShape(c, arg, parameters[i]))].join(", ")})`;
}

/** A real literal is made once, and not at every use. */
function call(c: Context, { callee, args, sort }: CallExpr): string {
  const text = callText(c, c.module.callee(callee), callee.takesCpu, callee.parameters, args);
  const isLiteralReal =
    sort === "real" && callee.key === undefined && callee.name === "real" && args.every(isLiteral);
  if (!isLiteralReal) return text;
  const digits = args.map((arg) => String(intValue(arg)).replace("-", "minus")).join("_over_");
  return c.module.constant(
    `real_${digits.length <= 20 ? digits : "literal"}`,
    `/* @__PURE__ */ ${text}`,
  );
}

function withMember(c: Context, e: Expr): string {
  const [base, index, value] = e.args;
  const shape = memberShape(e);
  const [whole, part] = [expression(c, base), inShape(c, value, shape)];
  if ((base.sort as Aggregate).kind === "record")
    return `({ ...${whole}, ${identifier(shape.name)}: ${part} })`;
  const { kind, members } = base.sort as Aggregate;
  if (kind === "array") return c.call("replaced", whole, number(c, index), part);
  return `[${members.map((_, i) => (i === smallValue(index) ? part : `${whole}[${i}]`)).join(", ")}]`;
}

export function expression(c: Context, e: Expr): string {
  const [a, b] = e.args;
  if (isComparison(e.op)) return comparison(c, e.op, e.args);
  switch (e.op) {
    case "const":
      return typeof e.value === "string" ? stringLiteral(e.value) : String(e.value);
    case "ref":
      return c.name(e.variable);
    case "field":
      return `cpu.${e.property}`;
    case "call":
      return call(c, e);
    case "closure":
      return `((cpu) => ${callText(c, c.module.routine(e.target), true, e.target.parameters, e.args)})`;
    case "not":
      return `(!${expression(c, a)})`;
    case "all":
    case "any":
      return `(${expression(c, a)} ${e.op === "all" ? "&&" : "||"} ${c.narrowing.where(a, e.op === "all", () => expression(c, b))})`;
    case "select":
      return choice(c, e, (arm) => inShape(c, arm, e));
    case "make":
      return aggregate(c, e.sort as Aggregate, e.args);
    case "filled": {
      const [element] = (e.sort as Aggregate).members;
      return `new Array<${c.module.typeOf(element)}>(${number(c, b)}).fill(${inShape(c, a, element)})`;
    }
    case "member":
      return (
        expression(c, a) +
        ((a.sort as Aggregate).kind === "record"
          ? `.${identifier(memberShape(e).name)}`
          : `[${number(c, b)}]`)
      );
    case "with":
      return withMember(c, e);
    default:
      throw new Error(`${e.op} gives an integer`);
  }
}
