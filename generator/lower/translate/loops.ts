import type { Statement } from "../../check/typed.js";
import { isAtMost } from "../ir/linear.js";
import { isStable } from "../ir/identity.js";
import { not } from "../ir/logic.js";
import {
  FALSE,
  int,
  integerShape,
  intValue,
  ref,
  TRUE,
  type Expr,
  type Label,
} from "../ir/nodes.js";
import { between, greater } from "../ir/range.js";
import { lowerCondition, lowerInteger } from "./expressions.js";
import { mentionsOf } from "./mentions.js";
import type { Scope } from "./scope.js";
import { countStep, lowerStatements } from "./statements.js";
import { isPlace } from "./value.js";

type Loop<Kind> = Statement & { kind: Kind };

/** What was known of the variables that the loop assigns holds for its first round alone. */
function forgetAssigned(scope: Scope, loop: Statement): void {
  for (const local of mentionsOf(loop).assigned) {
    const binding = scope.bindings.get(local);
    if (binding && isPlace(binding)) binding.forget?.();
  }
}

export function lowerFor(scope: Scope, loop: Loop<"for">): void {
  const { builder, job } = scope;
  const { local, descending } = loop;
  const bound = (e: Expr): Expr => (isStable(e) ? e : builder.hold(e, "bound"));
  const from = bound(lowerInteger(scope, loop.from));
  const to = bound(lowerInteger(scope, loop.to));
  const [low, high] = descending ? [to, from] : [from, to];
  if (isAtMost(high, low, 1)) return;
  const [first, last] = [intValue(from), intValue(to)];
  if (first !== undefined && last !== undefined && (first === last || job.mode === "evaluate")) {
    for (let i = first; descending ? i >= last : i <= last; i += descending ? -1n : 1n) {
      countStep(scope, loop);
      scope.bindings.set(local, { expr: int(i) });
      lowerStatements(scope, loop.body);
    }
    return;
  }
  scope.needMachine();
  job.surveyed.bounds.push(from, to);
  forgetAssigned(scope, loop);
  const range = between(low.range.min, greater(high.range.max, low.range.min + 1n));
  const variable = builder.variable(local.name, integerShape(range), false);
  variable.named = true;
  variable.bounds = [low, high];
  scope.bindings.set(local, { expr: ref(variable) });
  const body = builder.pathWhere(TRUE, true, () => lowerStatements(scope, loop.body));
  builder.emit({ kind: "for", variable, from, to, descending, body: body.statements });
}

export function lowerConditionalLoop(scope: Scope, loop: Loop<"while" | "repeat">): void {
  const { builder, job } = scope;
  const label: Label = { name: "loop" };
  const exits: { statements: []; facts: typeof builder.facts }[] = [];
  /** Leaves the loop if `done` holds, and says whether it surely does. */
  const leaveIf = (done: Expr): boolean => {
    if (done === FALSE || (done === TRUE && job.mode === "evaluate")) return done === TRUE;
    scope.needMachine();
    exits.push({ statements: [], facts: builder.pathWhere(done, true, () => {}).facts! });
    if (done === TRUE) builder.diverge({ kind: "break", label });
    builder.emit({
      kind: "if",
      condition: done,
      whenTrue: [{ kind: "break", label }],
      whenFalse: [],
    });
    builder.assume(done, false);
    return false;
  };
  const round = (): boolean => {
    if (loop.kind === "while" && leaveIf(not(lowerCondition(scope, loop.condition)))) return false;
    lowerStatements(scope, loop.body);
    return loop.kind === "while" || !leaveIf(lowerCondition(scope, loop.until));
  };
  if (job.mode === "evaluate") {
    while (round()) countStep(scope, loop);
    return;
  }
  forgetAssigned(scope, loop);
  builder.emit({ kind: "loop", label, body: builder.pathWhere(TRUE, true, round).statements });
  builder.merge(exits);
}
