// ASL1's exceptions. A call that may throw into a `try` is inlined, so each `throw` knows its
// catcher and becomes a jump.
import type { Statement, Subprogram } from "../../check/typed.js";
import { describeType } from "../../check/types.js";
import { nextVariableId, type Label, type Stmt } from "../ir/nodes.js";
import type { Path } from "./builder.js";
import { lowerExpression } from "./expressions.js";
import { declareLocal } from "./locals.js";
import { mentionsOf } from "./mentions.js";
import { localPlace } from "./places.js";
import type { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { zeroValue } from "./types.js";
import type { Place } from "./value.js";

/** A catcher whose `try` is being lowered. */
export interface Handler {
  readonly label: Label;
  /** The name of the type that it takes, and where the value goes. Missing for `otherwise`. */
  readonly takes?: { readonly type: string; readonly place: Place };
  readonly arrivals: Path<never>[];
}

export function mayThrow(callee: Subprogram): boolean {
  const reached = new Set([callee]);
  for (const subprogram of reached) {
    for (const { callees, throws } of subprogram.body()?.map(mentionsOf) ?? []) {
      if (throws) return true;
      callees.forEach((each) => reached.add(each));
    }
  }
  return false;
}

export function lowerThrow(scope: Scope, s: Statement & { kind: "throw" }): never {
  const { builder, job } = scope;
  const value = lowerExpression(scope, s.value);
  const type = describeType(s.value.type);
  const handler = job.handlers.find(({ takes }) => !takes || takes.type === type);
  if (!handler) {
    const text = `${scope.title} throws ${type}, and nothing catches it`;
    return scope.stop({ kind: "throw", error: "unsupported", text });
  }
  handler.takes?.place.write(value);
  handler.arrivals.push({ statements: [], facts: builder.facts });
  return builder.diverge({ kind: "break", label: handler.label });
}

/** Each catcher follows a block that holds the body and the catchers before it. */
export function lowerTry(scope: Scope, s: Statement & { kind: "try" }): void {
  const { builder, job } = scope;
  const handlers = s.catchers.map(({ local }): Handler => ({
    label: { name: "thrown" },
    takes: local && {
      type: describeType(local.type),
      place: localPlace(scope, local.name, zeroValue(scope, local.type, s.span), false),
    },
    arrivals: [],
  }));
  const done: Label = { name: "tried" };
  const ends: Path<void>[] = [];
  // A `return` keeps the array of its path, to add to it later, so no array is copied.
  const lowerArm = (build: () => void): Stmt[] => {
    const path = builder.path(build);
    ends.push(path);
    if (path.facts) path.statements.push({ kind: "break", label: done });
    return path.statements;
  };

  const firstOwn = nextVariableId();
  const outer = job.handlers;
  job.handlers = [...handlers, ...outer];
  let body = lowerArm(() => lowerStatements(scope, s.body));
  job.handlers = outer;
  s.catchers.forEach((catcher, i) => {
    const { label, takes, arrivals } = handlers[i];
    if (arrivals.length === 0) return;
    body = lowerArm(() => {
      builder.emit({ kind: "block", label, body });
      builder.guards++;
      builder.merge(arrivals);
      builder.leaveLoops(firstOwn);
      if (takes) declareLocal(scope, catcher.local!, takes.place.read());
      lowerStatements(scope, catcher.body);
    });
  });
  builder.emit({ kind: "block", label: done, body });
  builder.merge(ends);
}
