// Where values live: local variables, and the machine's state.
import type { StateVariable } from "../../check/typed.js";
import type { Span } from "../../../grammar/span.js";
import { make, member } from "../ir/aggregates.js";
import { add } from "../ir/arithmetic.js";
import { bitsRange, insert, load, slice } from "../ir/bitwise.js";
import { same } from "../ir/identity.js";
import {
  BOOLEAN,
  field,
  int,
  integerShape,
  ref,
  smallValue,
  store,
  ZERO,
  type Aggregate,
  type Bank,
  type Expr,
  type Shape,
} from "../ir/nodes.js";
import { between, INT32, trailingZeros } from "../ir/range.js";
import type { Scope } from "./scope.js";
import { shapeLike, zeroValue } from "./types.js";
import { isTuple, scalar, type Place, type Value } from "./value.js";

/** A new mutable variable for values like `model`. It has no value yet. */
export function localPlace(scope: Scope, name: string, model: Value, named: boolean): Place {
  if (isTuple(model)) {
    const parts = model.map((element, i) => localPlace(scope, `${name}${i}`, element, named));
    return {
      read: () => parts.map((part) => part.read()),
      write: (value) => parts.forEach((part, i) => part.write((value as readonly Value[])[i])),
      forget: () => parts.forEach((part) => part.forget?.()),
    };
  }
  const { sort } = model.expr;
  if (typeof sort !== "string" && sort.kind === "record" && scope.builder.useRanges)
    return recordPlace(scope, name, sort, named);
  const { builder } = scope;
  const { width, elementWidth } = model;
  const variable = builder.variable(name, shapeLike(scope, model), true, width);
  variable.named = named;
  return {
    width,
    elementWidth,
    read: () => ({ expr: builder.current(ref(variable)), width, elementWidth }),
    write: (value) => builder.set(variable, scalar(value).expr),
    forget: () => builder.facts.delete(variable),
  };
}

/** A variable for each field, so that the record itself need never be made. */
function recordPlace({ builder }: Scope, name: string, sort: Aggregate, named: boolean): Place {
  const variables = sort.members.map((each) =>
    Object.assign(builder.variable(`${name}_${each.name}`, each, true), { named }),
  );
  const current = (): Expr[] => variables.map((variable) => builder.current(ref(variable)));
  return {
    read: () => ({ expr: make(sort, current()) }),
    write: (value) => {
      const { expr } = scalar(value);
      const whole = expr.op === "make" ? expr : builder.hold(expr);
      const changes = current().flatMap((old, i) => {
        const part = member(whole, int(i));
        return same(part, old) ? [] : { variable: variables[i], part };
      });
      // One field's new value may be another's old one.
      const parts = changes.map(({ part }) => (changes.length > 1 ? builder.hold(part) : part));
      changes.forEach(({ variable }, i) => builder.set(variable, parts[i]));
    },
    forget: () => variables.forEach((variable) => builder.facts.delete(variable)),
  };
}

/** `width` bits of a place from `low` up. */
export function partOf(base: Place, low: Expr, width: Expr): Place {
  if (base.part) return base.part(low, width);
  const whole = (): Expr => scalar(base.read()).expr;
  return {
    width,
    read: () => ({ expr: slice(whole(), low, width), width }),
    write: (value) => {
      const old = scalar(base.read());
      base.write({ ...old, expr: insert(old.expr, low, width, scalar(value).expr) });
    },
    part: (innerLow, innerWidth) => partOf(base, add(low, innerLow), innerWidth),
    forget: base.forget,
  };
}

function bankPlace(
  scope: Scope,
  bank: Bank,
  offset: Expr,
  width: Expr,
  row?: { offset: Expr; width: Expr },
): Place {
  const { builder } = scope;
  return {
    width,
    read: () => {
      // A constant part of a register is cut from it, which keeps the load aligned to a word.
      const value = row
        ? slice(load(bank, row.offset, row.width), offset, width)
        : load(bank, offset, width);
      return { expr: builder.hold(value, undefined, width), width };
    },
    write: (value) =>
      builder.emit(store(bank, row ? add(row.offset, offset) : offset, width, scalar(value).expr)),
    part: (low, partWidth) => {
      const isConstantPart =
        !row &&
        low.op === "const" &&
        partWidth.op === "const" &&
        smallValue(width) === bank.rowBits;
      return isConstantPart
        ? bankPlace(scope, bank, low, partWidth, { offset, width })
        : bankPlace(scope, bank, add(row ? add(row.offset, offset) : offset, low), partWidth);
    },
  };
}

function fieldShape({ type }: StateVariable, width: Expr | undefined): Shape {
  if (width) return integerShape(bitsRange(width));
  if (type.kind !== "integer") return BOOLEAN;
  const { constraint } = type;
  return integerShape(
    constraint
      ? between(constraint.min, constraint.max, trailingZeros(constraint.multipleOf))
      : INT32,
  );
}

export function statePlace(scope: Scope, variable: StateVariable, span: Span): Place {
  scope.needMachine();
  const { property } = variable;
  const { width, elementWidth } = scalar(zeroValue(scope, variable.type, span));
  if (width && elementWidth) {
    const bank = scope.job.library.bank(property, smallValue(elementWidth)!);
    return { ...bankPlace(scope, bank, ZERO, width), elementWidth };
  }
  return {
    width,
    read: () => ({
      expr: scope.builder.hold(field(property, fieldShape(variable, width)), undefined, width),
      width,
    }),
    write: (value) => scope.builder.emit({ kind: "setField", property, value: scalar(value).expr }),
  };
}
