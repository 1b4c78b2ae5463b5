// The values that decoding hands to an instruction's function.
import type { Local, Statement } from "../../check/typed.js";
import type { Expr } from "../ir/nodes.js";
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
      return parts.flatMap(({ expr, width }) => [
        { name: local.name, value: scope.builder.current(expr), isWidth: false },
        ...(width
          ? [{ name: `${local.name}Width`, value: scope.builder.current(width), isWidth: true }]
          : []),
      ]);
    });
  }

  /** Declares the locals in another function, from values in the order of `in`. */
  bind(scope: Scope, values: readonly Expr[]): void {
    let next = 0;
    for (const [local, model] of this.models) {
      declareLocal(
        scope,
        local,
        mapScalars(model, (part) => ({
          ...part,
          expr: values[next++],
          width: part.width && values[next++],
        })),
      );
    }
  }
}
