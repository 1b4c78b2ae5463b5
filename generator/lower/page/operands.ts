// The values that decoding hands to an instruction's function.
import type { Local, Statement } from "../../check/typed.js";
import { make, member } from "../ir/aggregates.js";
import { int, type Aggregate, type Expr } from "../ir/nodes.js";
import { declareLocal } from "../translate/locals.js";
import { Mentions } from "../translate/mentions.js";
import type { Scope } from "../translate/scope.js";
import { isPlace, mapScalars, scalarsOf, type Value } from "../translate/value.js";

export interface Operand {
  readonly name: string;
  readonly value: Expr;
  readonly isWidth: boolean;
}

function currentValue(scope: Scope, local: Local): Value {
  const binding = scope.bindings.get(local)!;
  return isPlace(binding) ? binding.read() : binding;
}

/** A record that decoding builds is passed a field at a time. */
function fieldsOf(name: string, e: Expr, model: Expr): [string, Expr][] {
  if (model.op !== "make") return [[name, e]];
  return (model.sort as Aggregate).members.map((each, i) => [
    `${name}_${each.name}`,
    member(e, int(i)),
  ]);
}

/** The locals that decoding binds and the later statements mention, as one flat list of values. */
export class Operands {
  private readonly models: ReadonlyMap<Local, Value>;

  constructor(decoded: Scope, late: readonly Statement[]) {
    const { read, assigned } = new Mentions().statements(late);
    const locals = [...decoded.bindings.keys()].filter(
      (local) => read.has(local) || assigned.has(local),
    );
    this.models = new Map(locals.map((local) => [local, currentValue(decoded, local)]));
  }

  /** Their values in one decoding. A vector's width follows its value. */
  in(scope: Scope): Operand[] {
    return [...this.models].flatMap(([local, model]) => {
      // ASL0 declares by assigning, which this decoding may not have done.
      const parts = scope.bindings.has(local)
        ? scalarsOf(currentValue(scope, local))
        : scalarsOf(model);
      const models = scalarsOf(model);
      return parts.flatMap(({ expr, width }, i) => [
        ...fieldsOf(local.name, expr, models[i].expr).map(([name, value]) => ({
          name,
          value: scope.builder.current(value),
          isWidth: false,
        })),
        ...(width
          ? [{ name: `${local.name}Width`, value: scope.builder.current(width), isWidth: true }]
          : []),
      ]);
    });
  }

  /** Declares the locals in another function, from values in the order of `in`. */
  bind(scope: Scope, values: readonly Expr[]): void {
    let next = 0;
    const take = (model: Expr): Expr =>
      model.op === "make"
        ? make(
            model.sort as Aggregate,
            model.args.map(() => values[next++]),
          )
        : values[next++];
    for (const [local, model] of this.models) {
      declareLocal(
        scope,
        local,
        mapScalars(model, (part) => ({
          ...part,
          expr: take(part.expr),
          width: part.width && values[next++],
        })),
      );
    }
  }
}
