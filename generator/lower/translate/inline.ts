// Lowers a subprogram's body in place of a call to it.
import type { Span } from "../../../grammar/span.js";
import type { Local, Subprogram } from "../../check/typed.js";
import { nextVariableId, type Label } from "../ir/nodes.js";
import { collect } from "./choice.js";
import { declareLocal } from "./locals.js";
import { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { zeroValue } from "./types.js";
import { scalar, type Place, type Value } from "./value.js";
import { requireWidth } from "./widths.js";

export const MAX_DEPTH = 64;

/** A call whose arguments are evaluated: the width parameters, then the others. */
export interface Invocation {
  readonly callee: Subprogram;
  readonly args: readonly Value[];
  /** By position among `callee.parameters`. */
  readonly references: readonly (Place | undefined)[];
  readonly span: Span;
}

export const formalsOf = (callee: Subprogram): Local[] => [
  ...callee.widths,
  ...callee.parameters.map(({ local }) => local),
];

/** The callee's scope, with its parameters bound to the arguments and their widths checked. */
export function enter(caller: Scope, { callee, args, span }: Invocation): Scope {
  const scope = new Scope(caller.job, callee.name, callee, { scope: caller, span });
  const formals = formalsOf(callee);
  formals.forEach((formal, i) => scope.bindings.set(formal, args[i]));
  formals.forEach(({ type }, i) => {
    if (type.kind === "bits")
      requireWidth(caller, scalar(args[i]).width, scalar(zeroValue(scope, type, span)).width, span);
  });
  scope.result = callee.result && zeroValue(scope, callee.result, span);
  return scope;
}

/** Ends a body that control runs off. */
export function fallOffEnd(scope: Scope): void {
  if (scope.result || scope.subprogram?.noReturn) {
    scope.stop({
      kind: "throw",
      error: "assertion",
      text: `${scope.title} does not run off its end`,
    });
  }
}

export function inline(caller: Scope, invocation: Invocation): Value | undefined {
  const { builder } = caller;
  const { callee, args, references, span } = invocation;
  if (caller.depth >= MAX_DEPTH)
    caller.error(
      span,
      "expansion-limit",
      `calls of ${callee.name} nest more than ${MAX_DEPTH} deep`,
    );
  const scope = enter(caller, invocation);
  const returns = scope.returns!;
  const firstOwn = nextVariableId();
  const body = builder.path(() => {
    formalsOf(callee).forEach((formal, i) => {
      const reference = references[i - callee.widths.length];
      // Nothing in the callee can assign a variable of the caller, unless it gets a reference.
      const isShared =
        scalar(args[i]).expr?.op === "ref" && !formal.reassigned && references.length === 0;
      if (reference) scope.bindings.set(formal, reference);
      else if (!isShared) declareLocal(scope, formal, args[i]);
    });
    lowerStatements(scope, callee.body()!);
    fallOffEnd(scope);
  });
  if (body.facts) returns.push({ ...body, result: undefined });
  const isStraight = returns.every((path) => path.statements === body.statements);
  let read = (): Value | undefined => returns[0].result;
  if (isStraight) for (const statement of body.statements) builder.out.push(statement);
  else {
    const label: Label = { name: callee.name };
    if (scope.result) read = collect(caller, callee.name, returns, scope.result);
    for (const path of returns) path.statements.push({ kind: "break", label });
    builder.emit({ kind: "block", label, body: body.statements });
  }
  builder.merge(returns);
  builder.leaveLoops(firstOwn);
  const result = read();
  // The callee's variables are done with, and facts are copied at every branch.
  for (const variable of builder.facts.keys()) {
    if (variable.id >= firstOwn) builder.facts.delete(variable);
  }
  return result;
}
