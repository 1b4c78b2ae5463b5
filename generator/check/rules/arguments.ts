// Fits a call's arguments to one signature, and infers the widths that the caller left out.
import { Rejection } from "../faults.js";
import { arithmetic, integerLiteral } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { BinaryOperator, Call, Expression, Subprogram, Type } from "../typed.js";
import { integerType, literalWidth, requireType } from "../types.js";
import { actualFor, replaceLeaves, typeAtCallSite } from "../widths.js";
import { checkExpression } from "./expressions.js";
import type { Actuals } from "./overloads.js";
import type { Signature } from "./subprograms.js";

interface OpenCall {
  readonly callee: Subprogram;
  readonly widths: (Expression | undefined)[];
  readonly args: (Expression | undefined)[];
}

/** A width of the signature, and what it must equal. */
type Equation = readonly [formal: Expression, actual: Expression];

export function bindCall(
  scope: Scope,
  { subprogram: callee, braced }: Signature,
  actuals: Actuals,
  expected: Type | undefined,
): Call {
  const { site } = actuals;
  const widths = callee.widths.map((width) => actuals.braced[braced.indexOf(width)]);
  const call: OpenCall = { callee, widths, args: [...actuals.args] };

  if (widths.includes(undefined)) solveAll(call, argumentEquations(callee, actuals));
  if (widths.includes(undefined) && callee.result && expected) {
    solveAll(call, equationsBetween(callee.result, expected));
  }
  const missing = callee.widths[widths.indexOf(undefined)];
  if (missing) {
    const message = `Nothing here gives the width ${missing.name} of ${site.name}.`;
    throw new Rejection(site.span, "uninferable-width", message);
  }

  const args = site.args.map((written, index) => {
    const formal = typeAtCallSite(callee.parameters[index].local.type, call);
    const argument = (call.args[index] ??= checkExpression(scope, written, formal));
    requireType(argument, formal);
    return argument;
  });
  return { callee, widths: widths as Expression[], args, span: site.span };
}

function argumentEquations(callee: Subprogram, { site, args, types }: Actuals): Equation[] {
  return callee.parameters.flatMap(({ local: { type } }, index): Equation[] => {
    if (index < args.length && !args[index]) return [];
    if (type.kind !== "bits" || !type.width) return equationsBetween(type, types[index]);
    const literal = literalWidth(types[index]);
    const span = args[index]?.span ?? site.span;
    return literal === undefined
      ? [[type.width, { kind: "argumentWidth", index, type: integerType, span }]]
      : [[type.width, integerLiteral(literal, span)]];
  });
}

function equationsBetween(formal: Type, actual: Type | undefined): Equation[] {
  if (formal.kind === "bits" && actual?.kind === "bits") {
    return formal.width && actual.width ? [[formal.width, actual.width]] : [];
  }
  if (formal.kind === "array" && actual?.kind === "array") {
    return equationsBetween(formal.element, actual.element);
  }
  if (formal.kind === "tuple" && actual?.kind === "tuple") {
    return formal.elements.flatMap((each, index) => equationsBetween(each, actual.elements[index]));
  }
  return [];
}

/** `bits(N)` is read before `bits(2 * N)`, which needs arithmetic. */
function solveAll(call: OpenCall, equations: readonly Equation[]): void {
  for (const [formal, actual] of equations)
    if (formal.kind === "local") solve(call, formal, actual);
  for (const [formal, actual] of equations) solve(call, formal, actual);
}

const inverses: Partial<Record<BinaryOperator, BinaryOperator>> = {
  add: "subtract",
  subtract: "add",
  multiply: "divideExact",
  divideExact: "multiply",
  divideFloor: "multiply",
};

function solve(call: OpenCall, formal: Expression, actual: Expression): void {
  if (formal.kind === "local") {
    const index = call.callee.widths.indexOf(formal.local);
    if (index >= 0) call.widths[index] ??= actual;
    return;
  }
  const inverse = formal.kind === "binary" && inverses[formal.operator];
  if (!inverse) return;
  const [left, right] = [formal.left, formal.right].map((side) =>
    replaceLeaves(side, (leaf) =>
      leaf.kind === "local" ? actualFor(leaf.local, call) : undefined,
    ),
  );
  if (right && !left) solve(call, formal.left, arithmetic(inverse, actual, right));
  const commutes = formal.operator === "add" || formal.operator === "multiply";
  if (left && !right && commutes) solve(call, formal.right, arithmetic(inverse, actual, left));
}
