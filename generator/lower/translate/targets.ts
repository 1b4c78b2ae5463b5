// Lowers the left side of an assignment.
import type { Target, Type } from "../../check/typed.js";
import { lowerArguments, lowerCall } from "./calls.js";
import { arrayModel, lowerInteger } from "./expressions.js";
import { declareByAssigning } from "./locals.js";
import { statePlace } from "./places.js";
import type { Scope } from "./scope.js";
import { elementOf, memberOf, readOnly, slicesOf, spread } from "./selection.js";
import { zeroValue } from "./types.js";
import { isPlace, isTuple, mapScalars, scalar, type Place, type Value } from "./value.js";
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

function accessorPlace(scope: Scope, { setter, getter }: Target & { kind: "accessor" }): Place {
  const args = lowerArguments(scope, setter);
  const set = (value: Value): void => void lowerCall(scope, setter, [...args, value]);
  if (!getter) return { read: () => [], write: set };
  const get = (): Value => lowerCall(scope, getter, args)!;
  // The getter's first answer serves until something is written.
  let known: Value | undefined = get();
  return {
    ...readOnly(known),
    read: () => known ?? get(),
    write: (value) => {
      known = undefined;
      set(value);
    },
    forget: () => {
      known = undefined;
      args.filter(isPlace).forEach((place) => place.forget?.());
    },
  };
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
      // Parts may share an accessor, so each must see what the one before it wrote.
      const parts = target.parts.map((part): Place => ({
        width: asWidth(scope, lowerInteger(scope, part.width), span),
        read: () => lowerPlace(scope, part.target).read(),
        write: (value) => lowerPlace(scope, part.target).write(value),
        forget: () => lowerPlace(scope, part.target).forget?.(),
      }));
      return spread(scope, parts, span);
    }
    case "tuple":
      return {
        read: () => [],
        write: (tuple) =>
          target.elements.forEach((element, i) =>
            assignTarget(scope, element, (tuple as readonly Value[])[i]),
          ),
      };
    case "accessor":
      return accessorPlace(scope, target);
  }
}

export function assignTarget(scope: Scope, target: Target, value: Value): void {
  const place = lowerPlace(scope, target);
  requireWidth(scope, scalar(value).width, place.width, target.span);
  if (!isTuple(value)) return place.write(value);
  // An element may read a variable that an earlier one assigns.
  place.write(
    mapScalars(value, (part) => ({
      ...part,
      expr: scope.builder.hold(part.expr, undefined, part.width),
    })),
  );
}
