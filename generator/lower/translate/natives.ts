// Calls of the runtime from spec/. docs/architecture.md gives the calling convention.
import * as runtime from "../../../runtime/index.js";
import type { Type } from "../../check/typed.js";
import { bitsRange, concat } from "../ir/bitwise.js";
import {
  bool,
  call,
  Effect,
  field,
  int,
  integerShape,
  LANES,
  smallValue,
  type Callee,
  type Expr,
  type Shape,
} from "../ir/nodes.js";
import { between, contains, INT32, UINT32, UNBOUNDED, union } from "../ir/range.js";
import { toWord, unsignedWord, WORD, WORD_SHAPE, wordsOf } from "../ir/word-operations.js";
import { enter, type Invocation } from "./inline.js";
import type { Scope } from "./scope.js";
import { scalar, type Scalar, type Value } from "./value.js";

const TOUCHES_FIELDS = Effect.readsState | Effect.writesFields;
const EFFECTS: Record<string, number> = {
  Runtime: Effect.none,
  Lanes: Effect.none,
  Cpu: TOUCHES_FIELDS,
  Memory: TOUCHES_FIELDS | Effect.throws,
  Host: TOUCHES_FIELDS | Effect.throws | Effect.writesBanks,
};
const NATIVE = /^(Runtime|Lanes|Cpu|Memory|Host)_(\w+)$/;

export const isNative = (name: string): boolean => NATIVE.test(name);

function shapeOf(type: Type, { expr, width }: Scalar): Shape {
  if (width) return integerShape(width.range.max <= 32n ? bitsRange(width) : UNBOUNDED);
  const constraint = type.kind === "integer" && type.constraint;
  const range = constraint && between(constraint.min, constraint.max);
  return { sort: expr.sort, range: range && contains(INT32, range) ? range : UNBOUNDED };
}

function passed(scope: Scope, type: Type, value: Scalar): [Expr, Shape][] {
  const bits =
    type.kind === "bits" && type.width?.kind === "integer" ? Number(type.width.value) : Infinity;
  if (bits === 32) return [[toWord(value.expr), WORD_SHAPE]];
  if (bits !== 64)
    return [
      [
        value.expr,
        bits === Infinity && value.width ? integerShape(UNBOUNDED) : shapeOf(type, value),
      ],
    ];
  const whole = value.expr.op === "ref" ? value.expr : scope.builder.hold(value.expr);
  return wordsOf(whole).map((word) => [word, WORD_SHAPE]);
}

/** Runs a pure native on constants. */
function evaluate(callee: Callee, args: readonly Expr[], result: Shape): Expr | undefined {
  if (callee.takesCpu || (result.sort !== "integer" && result.sort !== "boolean")) return undefined;
  if (!args.every((arg) => arg.op === "const") || callee.parameters.includes(LANES))
    return undefined;
  const values = args.map(({ value }, i) =>
    typeof value === "bigint" && callee.parameters[i].range !== UNBOUNDED ? Number(value) : value,
  );
  const native = (runtime as Record<string, unknown>)[callee.name] as (
    ...values: unknown[]
  ) => number | bigint | boolean;
  try {
    const value = native(...values);
    return typeof value === "boolean" ? bool(value) : int(value);
  } catch {
    // It fails again at run time, if that code runs.
    return undefined;
  }
}

export function lowerNative(scope: Scope, invocation: Invocation): Value | undefined {
  const { builder } = scope;
  const { callee: subprogram, args } = invocation;
  const [, prefix, name] = NATIVE.exec(subprogram.name)!;
  const model = enter(scope, invocation).result as Scalar | undefined;
  const operands = subprogram.parameters.flatMap(({ local: { type } }, i): [Expr, Shape][] => {
    const value = scalar(args[subprogram.widths.length + i]);
    const isPredicate =
      prefix === "Lanes" && type.kind === "bits" && type.width?.kind !== "integer";
    return isPredicate ? [[value.expr, LANES]] : passed(scope, type, value);
  });
  const { noReturn } = subprogram;
  const effects = EFFECTS[prefix] | (noReturn ? Effect.throws : 0);
  const outcomes = { completes: !noReturn, traps: noReturn, isUndefined: false };
  const callee: Callee = {
    name,
    takesCpu: EFFECTS[prefix] !== Effect.none,
    parameters: operands.map(([, shape]) => shape),
    effects,
    outcomes,
  };
  const values = operands.map(([value]) => value);
  if (!model) {
    const statement = { kind: "do", value: call(callee, values, WORD_SHAPE) } as const;
    if (noReturn) scope.stop(statement);
    scope.needMachine();
    return void builder.emit(statement);
  }
  const bits = model.width && smallValue(model.width);
  const isWord = bits === 32 || (bits === 64 && callee.takesCpu);
  const shape = isWord ? integerShape(union(INT32, UINT32)) : shapeOf(subprogram.result!, model);
  const known = evaluate(callee, values, shape);
  if (!known) scope.needMachine();
  const result = known ?? builder.hold(call(callee, values, shape));
  if (!isWord) return { ...model, expr: result };
  const high = bits === 64 ? unsignedWord(builder.hold(field("highWord", shape))) : int(0);
  return { ...model, expr: concat(high, unsignedWord(result), WORD) };
}
