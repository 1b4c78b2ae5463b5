// The left side of an assignment.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, unsupported } from "../faults.js";
import { arithmetic } from "../integers.js";
import type { Scope } from "../names/scope.js";
import { isSystemRegister } from "../names/unknown.js";
import type { Call, Target, Type } from "../typed.js";
import { anyBits, describeType, inferredType, requireType } from "../types.js";
import { typeAtCallSite, typeLike, widthOfSlices } from "../widths.js";
import { siteOf } from "./calls.js";
import { levelsOf } from "./expressions.js";
import { selectField, withFieldNamed } from "./fields.js";
import { bareAccessor, bracketedAccessor, checkName, fieldAccessor } from "./names.js";
import { overloadsOf, resolveCall, type CallSite } from "./overloads.js";
import { asArguments, asSlices, checkIndex, checkSlices } from "./slices.js";

export interface TypedTarget {
  readonly target: Target;
  readonly type: Type;
}

/** The type of the new value, or `part` where the target is read and only a part is changed. */
type Assigned = Type | "part";

export function checkTarget(scope: Scope, node: ast.Target, assigned: Assigned): TypedTarget {
  return scope.below(levelsOf(node), node.span, () => checkNode(scope, node, assigned));
}

function checkNode(scope: Scope, node: ast.Target, assigned: Assigned): TypedTarget {
  const { span } = node;
  switch (node.kind) {
    case "discard":
      return { target: node, type: assigned === "part" ? anyBits : assigned };
    case "name":
      return checkVariable(scope, node.name, span, assigned);
    case "call":
      return checkSetter(scope, siteOf(node, "set"), assigned);
    case "slice":
    case "index": {
      const setter = bracketedAccessor(scope, node, "set");
      if (setter) return checkSetter(scope, setter, assigned);
      const { target: base, type } = checkTarget(scope, node.base, "part");
      if (type.kind === "array") {
        const index = checkIndex(scope, type, asArguments(node), span);
        return { target: { kind: "index", base, index, span }, type: type.element };
      }
      const slices = checkSlices(scope, asSlices(node), type);
      const width = widthOfSlices(slices);
      return { target: { kind: "slice", base, slices, span }, type: { kind: "bits", width } };
    }
    case "field":
      return checkFieldTargets(scope, node.base, [node.field], span, assigned);
    case "fields":
      return checkFieldTargets(scope, node.base, node.fields, span, assigned);
    case "fieldTuple": {
      const elements = node.fields.map((field): ast.Target =>
        field.text === "-"
          ? { kind: "discard", span }
          : { kind: "field", base: node.base, field, span },
      );
      return checkTarget(scope, { kind: "tuple", elements, span }, assigned);
    }
    case "tuple": {
      const types = elementsOf(
        assigned === "part" ? anyBits : assigned,
        node.elements.length,
        span,
      );
      return tupleOf(
        node.elements.map((element, index) => checkTarget(scope, element, types[index])),
        span,
      );
    }
    case "concat":
      return concatenation(
        node.parts.map((part) => checkTarget(scope, part, anyBits)),
        span,
      );
  }
}

export function elementsOf(type: Type, count: number, span: Span): readonly Type[] {
  if (type.kind === "tuple" && type.elements.length === count) return type.elements;
  const message = `Expected a tuple of ${count}, found ${describeType(type)}.`;
  throw new Rejection(span, "type-mismatch", message);
}

export function tupleOf(parts: readonly TypedTarget[], span: Span): TypedTarget {
  return {
    target: { kind: "tuple", elements: parts.map((part) => part.target), span },
    type: { kind: "tuple", elements: parts.map((part) => part.type) },
  };
}

/** Whether assigning to this name declares it, as it does in ASL0. */
export function declaresImplicitly(scope: Scope, name: string): boolean {
  if (scope.owner.dialect !== "asl0") return false;
  const binding = scope.find(name);
  if (binding) return binding.kind === "failed" && binding.implicit;
  const { globals } = scope.globals.definitions;
  const hasSetter = overloadsOf(scope, name, "set").some((s) => !s.declaration.parameters.length);
  return !globals.has(name) && !hasSetter && !isSystemRegister(name);
}

function checkVariable(scope: Scope, name: string, span: Span, assigned: Assigned): TypedTarget {
  if (assigned !== "part" && declaresImplicitly(scope, name)) {
    const local = { name, type: inferredType(assigned), reassigned: false };
    scope.bindImplicit(name, { kind: "local", local, mutable: true });
    return { target: { kind: "local", local, span }, type: local.type };
  }
  const binding = scope.find(name);
  const setter = !binding && bareAccessor(scope, name, "set", span);
  if (setter) return checkSetter(scope, setter, assigned);

  const current = checkName(scope, name, span);
  if (current.kind === "state") {
    return { target: { kind: "state", variable: current.variable, span }, type: current.type };
  }
  // The environment has fixed what the release takes for a variable.
  if (!binding && scope.globals.definitions.releasedVariables.has(name)) {
    throw unsupported(span, `This machine cannot change ${name}.`);
  }
  if (binding?.kind !== "local" || !binding.mutable) {
    throw new Rejection(span, "not-assignable", `${name} cannot be assigned.`);
  }
  binding.local.reassigned = true;
  return { target: { kind: "local", local: binding.local, span }, type: typeLike(current) };
}

function checkSetter(scope: Scope, site: CallSite, assigned: Assigned): TypedTarget {
  const getter = assigned === "part" ? resolveCall(scope, { ...site, access: "call" }) : undefined;
  const value = getter
    ? typeAtCallSite(getter.callee.result ?? anyBits, getter)
    : (assigned as Type);
  const setter = withReferences(scope, resolveCall(scope, site, value), site);
  const formal = setter.callee.parameters[site.args.length].local.type;
  return {
    target: { kind: "accessor", setter, ...(getter && { getter }), span: site.span },
    type: getter ? value : typeAtCallSite(formal, setter),
  };
}

/** Adds each argument that the callee takes by reference, as a target. */
export function withReferences(scope: Scope, call: Call, site: CallSite): Call {
  const references = site.args.map((argument, index) => {
    if (!call.callee.parameters[index].byReference) return undefined;
    if (isAssignable(argument)) return checkTarget(scope, argument, "part").target;
    const message = `${site.name} assigns to this argument, so it must be a variable.`;
    throw new Rejection(argument.span, "not-assignable", message);
  });
  return references.some(Boolean) ? { ...call, references } : call;
}

function isAssignable(node: ast.Expression): node is ast.Expression & ast.Target {
  return "base" in node ? isAssignable(node.base) : node.kind === "name" || node.kind === "call";
}

function checkFieldTargets(
  scope: Scope,
  base: ast.Target,
  fields: readonly ast.Name[],
  span: Span,
  assigned: Assigned,
): TypedTarget {
  const setter = fieldAccessor(scope, base, fields, "set", span);
  if (setter) return checkSetter(scope, setter, assigned);
  if (fields.length > 1) {
    const each = assigned === "part" ? assigned : anyBits;
    return concatenation(
      fields.map((field) => checkFieldTargets(scope, base, [field], span, each)),
      span,
    );
  }
  const whole = withFieldNamed(base, fields[0], span, () => checkTarget(scope, base, "part"));
  const { type, ...selector } = selectField(whole.type, fields[0]);
  return { target: { ...selector, base: whole.target, span }, type };
}

function concatenation(targets: readonly TypedTarget[], span: Span): TypedTarget {
  const parts = targets.map(({ target, type }) => {
    requireType({ type, span: target.span }, anyBits);
    if (type.kind === "bits" && type.width) return { target, width: type.width };
    throw new Rejection(target.span, "uninferable-width", "Nothing gives this part's width.");
  });
  const width = parts.map((part) => part.width).reduce((a, b) => arithmetic("add", a, b));
  return { target: { kind: "concat", parts, span }, type: { kind: "bits", width } };
}
