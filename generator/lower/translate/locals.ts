// Gives ASL's locals their values.
import type { Span } from "../../../grammar/span.js";
import type { Local } from "../../check/typed.js";
import { TEMPORARY } from "./builder.js";
import { localPlace } from "./places.js";
import type { Scope } from "./scope.js";
import { zeroValue } from "./types.js";
import { mapScalars, type Scalar, type Value } from "./value.js";
import { ZERO } from "../ir/nodes.js";

function holdAs(scope: Scope, name: string, value: Scalar): Scalar {
  const expr = scope.builder.hold(value.expr, name, value.width);
  if (expr.op === "ref" && !expr.variable.named) {
    const isOutermost = scope.depth === 0;
    if (isOutermost || expr.variable.name === TEMPORARY) expr.variable.name = name;
    expr.variable.named = isOutermost;
  }
  return { ...value, expr };
}

/** Starts a local's life. One that never changes is bound to its value and needs no variable. */
export function declareLocal(scope: Scope, local: Local, value: Value): void {
  if (!local.reassigned) {
    scope.bindings.set(
      local,
      mapScalars(value, (part) => holdAs(scope, local.name, part)),
    );
    return;
  }
  const place = localPlace(scope, local.name, value, scope.depth === 0);
  place.write(value);
  scope.bindings.set(local, place);
}

/** Starts the life of a local that is first met as a target, perhaps on one path of several. */
export function declareByAssigning(scope: Scope, local: Local, value: Value, span: Span): void {
  const { builder, job } = scope;
  if (!local.reassigned || builder.guards === 0) return declareLocal(scope, local, value);
  const place = localPlace(scope, local.name, value, scope.depth === 0);
  const isInteger = local.type.kind === "bits";
  const start = builder.path(() =>
    place.write(isInteger ? { expr: ZERO } : zeroValue(scope, local.type, span)),
  );
  job.prologue.push(...start.statements);
  place.write(value);
  scope.bindings.set(local, place);
}
