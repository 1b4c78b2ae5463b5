// Brings the values of several paths together.
import { isEqual } from "../ir/linear.js";
import { select } from "../ir/logic.js";
import type { Expr } from "../ir/nodes.js";
import { CHOICE, type Path } from "./builder.js";
import { localPlace } from "./places.js";
import type { Scope } from "./scope.js";
import { isTuple, type Scalar, type Value } from "./value.js";

/** Has each path that ends put its result in one new variable, which it gives for reading. */
export function collect(
  scope: Scope,
  name: string,
  paths: readonly Path<Value | undefined>[],
  model: Value,
): () => Value {
  const { builder } = scope;
  const place = localPlace(scope, name, model, false);
  const { out, facts } = builder;
  for (const path of paths) {
    if (!path.facts || !path.result) continue;
    builder.out = path.statements;
    builder.facts = path.facts;
    place.write(path.result);
  }
  builder.out = out;
  builder.facts = facts;
  return () => place.read();
}

/** A model of a choice between two values. Their widths differ if they follow the condition. */
function commonModel(scope: Scope, condition: Expr, a: Value, b: Value): Value {
  if (isTuple(a))
    return a.map((element, i) =>
      commonModel(scope, condition, element, (b as readonly Value[])[i]),
    );
  const other = (b as Scalar).width;
  if (!a.width || !other || isEqual(a.width, other))
    return other?.op === "const" ? { ...a, width: other } : a;
  const width = scope.builder.hold(select(condition, a.width, other), "width");
  scope.job.surveyed.widths.push(width);
  return { ...a, width };
}

/** `if condition then a else b`, evaluating only the side that is taken. */
export function choose(
  scope: Scope,
  condition: Expr,
  whenTrue: () => Value,
  whenFalse: () => Value,
): Value {
  if (condition.op === "const") return condition.value ? whenTrue() : whenFalse();
  scope.needMachine();
  const { builder } = scope;
  const paths = [
    builder.pathWhere(condition, true, whenTrue),
    builder.pathWhere(condition, false, whenFalse),
  ];
  const [a, b] = paths.map((path) => path.result);
  const model = a && b ? commonModel(scope, condition, a, b) : (a ?? b);
  if (a && b && !isTuple(a) && paths.every((path) => path.statements.length === 0)) {
    return { ...(model as Scalar), expr: select(condition, a.expr, (b as Scalar).expr) };
  }
  const read = model && collect(scope, CHOICE, paths, model);
  builder.emit({
    kind: "if",
    condition,
    whenTrue: paths[0].statements,
    whenFalse: paths[1].statements,
  });
  builder.merge(paths);
  return read!();
}
