// Decides what becomes of a call: a constant, inlined code, or a call of the library.
import type { Call, Subprogram } from "../../check/typed.js";
import { isLiteral } from "../ir/identity.js";
import { call as callNode, Effect, node, ZERO } from "../ir/nodes.js";
import { widthFormals, type Instance } from "../library/instance.js";
import { instanceToCall } from "../library/inlining.js";
import { lowerBuiltin } from "./builtins.js";
import { mayThrow } from "./exceptions.js";
import { lowerExpression, lowerInteger } from "./expressions.js";
import { enter, inline, type Invocation } from "./inline.js";
import { isNative, lowerNative } from "./natives.js";
import type { Scope } from "./scope.js";
import { lowerPlace } from "./targets.js";
import { pack, shapeLike, unpack } from "./types.js";
import { isPlace, scalar, scalarsOf, type Place, type Value } from "./value.js";
import { asWidth } from "./widths.js";

/** Each argument's value, or its place if it is passed by reference. */
export function lowerArguments(scope: Scope, { args, references }: Call): (Value | Place)[] {
  return args.map((arg, i) =>
    references?.[i] ? lowerPlace(scope, references[i]) : lowerExpression(scope, arg),
  );
}

function invocationOf(scope: Scope, call: Call, given: readonly (Value | Place)[]): Invocation {
  const { callee, span } = call;
  const references = call.references ? given.map((arg) => (isPlace(arg) ? arg : undefined)) : [];
  const args = given.map((arg) => (isPlace(arg) ? arg.read() : arg));
  const outer = scope.arguments;
  const widths = call.widths.map((width) => {
    scope.arguments = args;
    return { expr: lowerInteger(scope, width) };
  });
  scope.arguments = outer;
  const isWidth = widthFormals(callee);
  const all = [...widths, ...args].map((arg, i) =>
    isWidth[i] ? { expr: asWidth(scope, scalar(arg).expr, span) } : arg,
  );
  return { callee, args: all, references, span };
}

/** A stand-in's own call of its original goes to the original. */
function isInside(scope: Scope | undefined, subprogram: Subprogram): boolean {
  return (
    scope !== undefined &&
    (scope.subprogram === subprogram || isInside(scope.caller?.scope, subprogram))
  );
}

function callInstance(scope: Scope, invocation: Invocation, instance: Instance): Value | undefined {
  const { builder } = scope;
  const { callee, constantResult } = instance;
  const model = enter(scope, invocation).result;
  const args = invocation.args.filter((_, i) => instance.passes[i]).map((arg) => pack(scope, arg));
  const value = callNode(callee, args, instance.result ?? ZERO);
  if (!callee.outcomes.completes) scope.stop({ kind: "do", value });
  if (model && !constantResult)
    return unpack(builder.hold(value, undefined, scalar(model).width), model);
  if ((callee.effects & ~Effect.readsState) !== 0) builder.emit({ kind: "do", value });
  return model && unpack(constantResult!, model);
}

/** Stands for any result that depends on the arguments. */
function opaqueResult(scope: Scope, invocation: Invocation): Value | undefined {
  const model = enter(scope, invocation).result;
  for (const reference of invocation.references) reference?.forget?.();
  if (!model) return undefined;
  const inputs = invocation.args.map((arg) => pack(scope, arg));
  return unpack(scope.builder.hold(node("join", inputs, shapeLike(scope, model))), model);
}

export function invoke(scope: Scope, invocation: Invocation): Value | undefined {
  const { library, mode, handlers } = scope.job;
  const { callee } = invocation;
  if (callee.origin !== "release" && !callee.body()) {
    if (callee.name.startsWith("Builtin_")) return lowerBuiltin(scope, invocation);
    if (isNative(callee.name)) return lowerNative(scope, invocation);
  }
  if (!callee.body())
    scope.stop({
      kind: "throw",
      error: "unsupported",
      text: `${callee.name} has no definition on this machine`,
    });
  const standIn = library.standIn(callee);
  if (standIn && !isInside(scope, standIn))
    return invoke(scope, { ...invocation, callee: standIn });
  if (mode === "evaluate" || invocation.references.length > 0) return inline(scope, invocation);
  if (handlers.length > 0 && mayThrow(callee)) return inline(scope, invocation);
  if (invocation.args.every((arg) => scalarsOf(arg).every(({ expr }) => isLiteral(expr)))) {
    const known = library.evaluate(invocation);
    if (known) return known.value;
  }
  if (mode === "survey")
    return callee.origin === "prelude" || callee.origin === "stand-in"
      ? inline(scope, invocation)
      : opaqueResult(scope, invocation);
  const instance = instanceToCall(scope.job, invocation, standIn !== undefined);
  return instance ? callInstance(scope, invocation, instance) : inline(scope, invocation);
}

/** For a setter, `args` ends with the new value. */
export const lowerCall = (
  scope: Scope,
  call: Call,
  args: readonly (Value | Place)[] = lowerArguments(scope, call),
): Value | undefined => invoke(scope, invocationOf(scope, call, args));
