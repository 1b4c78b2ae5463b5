// Calls as expressions and as statements.
import type * as ast from "../../../grammar/ast.js";
import { Rejection, unsupported } from "../faults.js";
import { integerLiteral, integerValue } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { Call, Expression, Statement, Type } from "../typed.js";
import { describeType, mapWidths } from "../types.js";
import { typeAtCallSite } from "../widths.js";
import { overloadsOf, resolveCall, type Access, type CallSite } from "./overloads.js";
import { withReferences } from "./targets.js";
import { checkType } from "./type-expressions.js";

export function siteOf(call: ast.Call, access: Access = "call"): CallSite {
  const { name, args, parameters, elided, span } = call;
  return { name: name.text, access, args, parameters, elided, span };
}

function checkCall(scope: Scope, site: CallSite, expected?: Type): Call {
  const call = resolveCall(scope, site, expected);
  // A getter only reads what it takes by reference.
  return call.callee.role === "function" ? withReferences(scope, call, site) : call;
}

export function checkCallExpression(scope: Scope, site: CallSite, expected?: Type): Expression {
  const { name, span } = site;
  const call = checkCall(scope, site, expected);
  if (!call.callee.result) throw new Rejection(span, "type-mismatch", `${name} gives no value.`);
  const type = mapWidths(typeAtCallSite(call.callee.result, call), (width) => {
    const literal = integerValue(width);
    return literal === undefined ? undefined : integerLiteral(literal, span);
  });
  return { kind: "call", call, type, span };
}

export function checkCallStatement(scope: Scope, site: CallSite): Statement {
  const { name, args, span } = site;
  // ASL1 spells SEE as a call of a function that no release declares.
  if (name === "See" && args[0]?.kind === "string")
    return { kind: "see", page: args[0].value, span };
  const call = checkCall(scope, site);
  if (!call.callee.result) return { kind: "call", call, span };
  const message = `The result of ${name} is not used.`;
  throw new Rejection(
    span,
    "type-mismatch",
    message,
    () => "Assign it, to `-` if to nothing else.",
  );
}

const choices: Partial<Record<Type["kind"], string>> = {
  boolean: "ImpDefBool",
  integer: "ImpDefInt",
  bits: "ImpDefBits",
};

/** The environment makes each IMPLEMENTATION_DEFINED choice. */
export function checkImplementationDefined(
  scope: Scope,
  { type: written, text = "", span }: Extract<ast.Expression, { kind: "implementationDefined" }>,
): Expression {
  const type = checkType(scope, written);
  const name = choices[type.kind];
  if (!name || overloadsOf(scope, name, "call").length === 0) {
    throw unsupported(span, `This machine chooses no ${describeType(type)} for "${text}".`);
  }
  const args = [{ kind: "string", value: text, span } as const];
  return { ...checkCallExpression(scope, { name, access: "call", args, span }, type), type };
}
