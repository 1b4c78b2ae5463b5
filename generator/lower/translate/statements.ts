import type { Statement } from "../../check/typed.js";
import { DiagnosticError, errorAt } from "../../diagnostics/diagnostic.js";
import { FALSE, TRUE } from "../ir/nodes.js";
import { lowerCall } from "./calls.js";
import { lowerThrow, lowerTry } from "./exceptions.js";
import { lowerCondition, lowerExpression, reachFault } from "./expressions.js";
import { declareLocal } from "./locals.js";
import { lowerConditionalLoop, lowerFor } from "./loops.js";
import type { Scope } from "./scope.js";
import { assignTarget } from "./targets.js";
import { pack, zeroValue } from "./types.js";
import { conform } from "./widths.js";

/** The most statements that one function may expand to, or one evaluation may run. */
export const MAX_STEPS = 200_000;

export function countStep(scope: Scope, { span }: Statement): void {
  if (++scope.job.steps <= MAX_STEPS) return;
  // An evaluation that takes too long is left for run time.
  scope.needMachine();
  throw new DiagnosticError([
    errorAt(span, "expansion-limit", `the code expands to more than ${MAX_STEPS} statements`),
  ]);
}

function lowerDeclaration(
  scope: Scope,
  { local, value, span }: Statement & { kind: "declare" },
): void {
  if (!value) return declareLocal(scope, local, zeroValue(scope, local.type, span));
  const initial = lowerExpression(scope, value);
  // A type that is inferred from the value has nothing to add to it.
  const isDeclared = local.type.kind === "bits" && local.type.width && local.type !== value.type;
  declareLocal(
    scope,
    local,
    isDeclared ? conform(scope, initial, zeroValue(scope, local.type, span), value.span) : initial,
  );
}

function lowerIf(scope: Scope, s: Statement & { kind: "if" }): void {
  const { builder } = scope;
  const condition = lowerCondition(scope, s.condition);
  if (condition.op === "const")
    return lowerStatements(scope, condition.value ? s.whenTrue : s.whenFalse);
  scope.needMachine();
  const whenTrue = builder.pathWhere(condition, true, () => lowerStatements(scope, s.whenTrue));
  const whenFalse = builder.pathWhere(condition, false, () => lowerStatements(scope, s.whenFalse));
  builder.emit({
    kind: "if",
    condition,
    whenTrue: whenTrue.statements,
    whenFalse: whenFalse.statements,
  });
  builder.merge([whenTrue, whenFalse]);
}

function lowerReturn(scope: Scope, s: Statement & { kind: "return" }): never {
  const { builder } = scope;
  const given = s.value && lowerExpression(scope, s.value);
  const result = given && scope.result ? conform(scope, given, scope.result, s.span) : given;
  if (!scope.returns)
    return builder.diverge({ kind: "return", value: result && pack(scope, result) });
  scope.returns.push({ statements: builder.out, facts: builder.facts, result });
  return builder.diverge();
}

function lowerAssert(scope: Scope, s: Statement & { kind: "assert" }): void {
  const condition = lowerCondition(scope, s.condition);
  if (condition === TRUE) return;
  const text = `in ${scope.title}`;
  if (condition === FALSE) scope.stop({ kind: "throw", error: "assertion", text });
  scope.needMachine();
  scope.builder.emit({ kind: "assert", condition, text });
  scope.builder.assume(condition, true);
}

function lowerStatement(scope: Scope, s: Statement): void {
  switch (s.kind) {
    case "declare":
      return lowerDeclaration(scope, s);
    case "assign":
      return assignTarget(scope, s.target, lowerExpression(scope, s.value));
    case "call":
      return void lowerCall(scope, s.call);
    case "if":
      return lowerIf(scope, s);
    case "for":
      return lowerFor(scope, s);
    case "while":
    case "repeat":
      return lowerConditionalLoop(scope, s);
    case "return":
      return lowerReturn(scope, s);
    case "assert":
      return lowerAssert(scope, s);
    case "throw":
      return lowerThrow(scope, s);
    case "try":
      return lowerTry(scope, s);
    case "undefined":
      return scope.stop({ kind: "throw", error: "undefined", text: "" });
    case "unreachable":
      return scope.stop({
        kind: "throw",
        error: "assertion",
        text: `unreachable code in ${scope.title}`,
      });
    case "see":
      return scope.stop({ kind: "throw", error: "see", text: s.page });
    case "fault":
      return reachFault(scope, s.fault);
  }
}

export function lowerStatements(scope: Scope, statements: readonly Statement[]): void {
  for (const statement of statements) {
    countStep(scope, statement);
    lowerStatement(scope, statement);
  }
}
