// Lowers the left side of an assignment.
import type { Target, Type } from "../../check/typed.js";
import { lowerCall } from "./calls.js";
import { arrayModel, lowerInteger } from "./expressions.js";
import { declareByAssigning } from "./locals.js";
import { statePlace } from "./places.js";
import type { Scope } from "./scope.js";
import { elementOf, memberOf, readOnly, slicesOf, spread } from "./selection.js";
import { zeroValue } from "./types.js";
import { isPlace, mapScalars, scalar, type Place, type Value } from "./value.js";
import { asWidth, requireWidth } from "./widths.js";

/** The type of a target that is, or holds, a record or an array. */
function typeOf(target: Target): Type {
  if (target.kind === "local") return target.local.type;
  if (target.kind === "state") return target.variable.type;
  if (target.kind === "accessor") return target.setter.callee.parameters.at(-1)!.local.type;
  if (target.kind !== "index" && target.kind !== "member") return { kind: "bits" };
  const base = typeOf(target.base);
  if (base.kind === "array") return base.element;
  const { name } = target as Target & { kind: "member" };
  if (base.kind === "tuple") return base.elements[Number(name)];
  return base.kind === "record" ? base.fields.find((field) => field.name === name)!.type : base;
}

function accessorPlace(scope: Scope, target: Target & { kind: "accessor" }): Place {
  const references = target.references.map(
    (reference) => reference && lowerPlace(scope, reference),
  );
  const write = (value: Value): void => void lowerCall(scope, target.setter, { value, references });
  // The getter runs once, ahead of the write to a part.
  return target.getter
    ? { ...readOnly(lowerCall(scope, target.getter)!), write }
    : { read: () => [], write };
}

export function lowerPlace(scope: Scope, target: Target): Place {
  const { span } = target;
  switch (target.kind) {
    case "discard":
      return { read: () => [], write: () => {} };
    case "local": {
      const { local } = target;
      const binding = scope.bindings.get(local);
      if (binding && isPlace(binding)) return binding;
      return {
        read: () => zeroValue(scope, local.type, span),
        write: (value) => declareByAssigning(scope, local, value, span),
      };
    }
    case "state":
      return statePlace(scope, target.variable, span);
    case "slice":
      return slicesOf(scope, lowerPlace(scope, target.base), target.slices, span);
    case "index":
      return elementOf(
        scope,
        lowerPlace(scope, target.base),
        lowerInteger(scope, target.index),
        () => arrayModel(scope, typeOf(target.base), span),
        span,
      );
    case "member":
      return memberOf(scope, lowerPlace(scope, target.base), target.name, () =>
        zeroValue(scope, typeOf(target), span),
      );
    case "concat": {
      const parts = target.parts.map((part) => ({
        ...lowerPlace(scope, part.target),
        width: asWidth(scope, lowerInteger(scope, part.width), span),
      }));
      return spread(scope, parts, span);
    }
    case "tuple":
      return {
        read: () => [],
        write: (tuple) => {
          // An element may read a variable that an earlier one assigns.
          const held = mapScalars(tuple, (part) => ({
            ...part,
            expr: scope.builder.hold(part.expr, undefined, part.width),
          }));
          target.elements.forEach((element, i) =>
            assignTarget(scope, element, (held as readonly Value[])[i]),
          );
        },
      };
    case "accessor":
      return accessorPlace(scope, target);
  }
}

export function assignTarget(scope: Scope, target: Target, value: Value): void {
  const place = lowerPlace(scope, target);
  requireWidth(scope, scalar(value).width, place.width, target.span);
  place.write(value);
}
