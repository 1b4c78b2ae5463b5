// Slices, elements and members of a place. Reading a part of a value goes through here too.
import type { Span } from "../../../grammar/span.js";
import type { Slice } from "../../check/typed.js";
import { member, withMember } from "../ir/aggregates.js";
import { add, mul, sub, within } from "../ir/arithmetic.js";
import { slice } from "../ir/bitwise.js";
import { int, ONE, ZERO, type Aggregate, type Expr } from "../ir/nodes.js";
import { lowerInteger } from "./expressions.js";
import { concatenate } from "./operators.js";
import { partOf } from "./places.js";
import type { Scope } from "./scope.js";
import { pack, unpack } from "./types.js";
import { isTuple, scalar, type Place, type Scalar, type Value } from "./value.js";
import { asWidth, checkedLow } from "./widths.js";

export function readOnly(value: Value): Place {
  const { width, elementWidth } = scalar(value);
  return {
    width,
    elementWidth,
    read: () => value,
    write: () => {
      throw new Error("a value was used as a target");
    },
  };
}

/** Bits dealt out over several places, the first one highest. */
export function spread(scope: Scope, parts: readonly Place[], span: Span): Place {
  if (parts.length === 1) return parts[0];
  return {
    width: asWidth(scope, parts.map((part) => part.width!).reduce(add), span),
    read: () =>
      parts
        .map((part) => scalar(part.read()))
        .reduce((high, low) => concatenate(scope, high, low, span)),
    write: (value) => {
      const whole = scope.builder.hold(scalar(value).expr, undefined, scalar(value).width);
      let low: Expr = ZERO;
      for (const part of parts.toReversed()) {
        part.write({ expr: slice(whole, low, part.width!), width: part.width });
        low = add(low, part.width!);
      }
    },
    forget: () => parts.forEach((part) => part.forget?.()),
  };
}

export function slicesOf(scope: Scope, base: Place, slices: readonly Slice[], span: Span): Place {
  const parts = slices.map((each) => {
    const low = lowerInteger(scope, each.low);
    const width = asWidth(scope, lowerInteger(scope, each.width), span);
    return partOf(base, base.width ? checkedLow(scope, low, width, base.width, span) : low, width);
  });
  return spread(scope, parts, span);
}

/** A member of the aggregate in `base`. `model` gives its widths. */
function inAggregate(
  scope: Scope,
  base: Place,
  position: (whole: Expr) => Expr,
  model: Value,
): Place {
  const whole = (): Expr => scalar(base.read()).expr;
  const { width, elementWidth } = model as Scalar;
  return {
    width,
    elementWidth,
    read: () => unpack(member(whole(), position(whole())), model),
    write: (value) =>
      base.write({ expr: withMember(whole(), position(whole()), pack(scope, value)) }),
    forget: base.forget,
  };
}

/** `array` is the array's type as a value, which only an array of other things than bits needs. */
export function elementOf(
  scope: Scope,
  base: Place,
  index: Expr,
  array: () => { length: Expr; element: Value },
  span: Span,
): Place {
  const { width, elementWidth } = base;
  if (width && elementWidth) {
    return partOf(
      base,
      checkedLow(scope, mul(index, elementWidth), elementWidth, width, span),
      elementWidth,
    );
  }
  const { length, element } = array();
  return inAggregate(scope, base, () => within(index, sub(length, ONE)), element);
}

export function memberOf(scope: Scope, base: Place, name: string, model: () => Value): Place {
  const whole = base.read();
  if (!isTuple(whole)) {
    const position = int(
      (whole.expr.sort as Aggregate).members.findIndex((each) => each.name === name),
    );
    return inAggregate(scope, base, () => position, model());
  }
  const index = Number(name);
  const elements = (): readonly Value[] => base.read() as readonly Value[];
  return {
    ...readOnly(whole[index]),
    read: () => elements()[index],
    write: (value) => base.write(elements().with(index, value)),
    forget: base.forget,
  };
}
