// Assignments and local declarations.
import type * as ast from "../../../grammar/ast.js";
import { Rejection, attempt, needsWidth, orThrow } from "../faults.js";
import type { Scope } from "../names/scope.js";
import type { Expression, Statement, Type } from "../typed.js";
import { anyBits, inferredType, requireType } from "../types.js";
import { checkAs, checkExpression, confine } from "./expressions.js";
import {
  checkTarget,
  declaresImplicitly,
  elementsOf,
  tupleOf,
  type TypedTarget,
} from "./targets.js";
import { checkType } from "./type-expressions.js";

type Assignment = Extract<ast.Statement, { kind: "assign" }>;
type Declaration = Extract<ast.Statement, { kind: "declare" }>;

function namesIn(node: ast.Target | ast.Binding): string[] {
  if (node.kind === "name") return [node.name];
  return node.kind === "tuple" ? node.elements.flatMap(namesIn) : [];
}

export function checkAssignment(scope: Scope, node: Assignment): Statement {
  const { span } = node;
  const fresh = namesIn(node.target).filter((name) => declaresImplicitly(scope, name));
  const outcome = attempt(() => checkSides(scope, node, fresh));
  if (outcome instanceof Rejection) {
    for (const name of fresh) {
      scope.bindImplicit(name, { kind: "failed", reason: outcome, implicit: true });
    }
    throw outcome;
  }
  const [{ target }, value] = outcome;
  return target.kind === "local" && fresh.length > 0 && !target.local.reassigned
    ? { kind: "declare", local: target.local, value, span }
    : { kind: "assign", target, value, span };
}

/** The value comes first, as it chooses the setter, unless it needs the target's width. */
function checkSides(scope: Scope, node: Assignment, fresh: string[]): [TypedTarget, Expression] {
  const first = attempt(() => checkExpression(scope, node.value));
  if (needsWidth(first) && fresh.length === 0) {
    const target = checkTarget(scope, node.target, bitsShapedLike(node.target));
    const value = checkExpression(scope, node.value, target.type);
    // Only now is it known what a discarded element is.
    requireType(value, withDiscarded(node.target, target.type, value.type));
    return [target, value];
  }
  const value = needsWidth(first)
    ? checkExpression(scope, node.value, expectedBy(scope, node.target))
    : orThrow(first);
  const target = checkTarget(scope, node.target, value.type);
  requireType(value, target.type);
  return [target, value];
}

/** The widths that a target gives, where some of its names are declared only by this assignment. */
function expectedBy(scope: Scope, target: ast.Target): Type {
  if (target.kind === "tuple") {
    return { kind: "tuple", elements: target.elements.map((each) => expectedBy(scope, each)) };
  }
  const isFresh = target.kind === "name" && declaresImplicitly(scope, target.name);
  return isFresh ? anyBits : checkTarget(scope, target, anyBits).type;
}

function withDiscarded(target: ast.Target, type: Type, given: Type): Type {
  if (target.kind === "discard") return given;
  if (target.kind !== "tuple" || type.kind !== "tuple" || given.kind !== "tuple") return type;
  const elements = type.elements.map((each, index) =>
    withDiscarded(target.elements[index], each, given.elements[index] ?? each),
  );
  return { kind: "tuple", elements };
}

function bitsShapedLike(target: ast.Target): Type {
  return target.kind === "tuple"
    ? { kind: "tuple", elements: target.elements.map(bitsShapedLike) }
    : anyBits;
}

export function checkDeclaration(scope: Scope, node: Declaration): Statement[] {
  const outcome = attempt(() => declare(scope, node));
  if (!(outcome instanceof Rejection)) return outcome;
  for (const name of namesIn(node.binding)) {
    scope.bind(name, { kind: "failed", reason: outcome, implicit: false });
  }
  if (node.value) throw outcome;
  // It does nothing until it is used, and its uses may all be dead.
  scope.report(outcome);
  return [];
}

function declare(scope: Scope, node: Declaration): Statement[] {
  const { binding, value: written, span } = node;
  const declared = node.type && checkType(scope, node.type);
  const value =
    written &&
    (declared
      ? confine(scope, written.span, () => checkAs(scope, written, declared))
      : checkExpression(scope, written));
  const type = declared ?? (value && inferredType(value.type));
  if (!type) throw new Rejection(span, "type-mismatch", "A variable needs a type or a value.");

  const bound = bind(scope, binding, type, node.storage === "var");
  const { target } = bound;
  if (target.kind === "local") {
    return [{ kind: "declare", local: target.local, ...(value && { value }), span }];
  }
  return [{ kind: "assign", target, value: value ?? { kind: "arbitrary", type, span }, span }];
}

function bind(scope: Scope, binding: ast.Binding, type: Type, mutable: boolean): TypedTarget {
  const { span } = binding;
  if (binding.kind === "discard") return { target: binding, type };
  if (binding.kind === "name") {
    const local = scope.declare(binding.name, type, mutable);
    return { target: { kind: "local", local, span }, type };
  }
  const types = elementsOf(type, binding.elements.length, span);
  return tupleOf(
    binding.elements.map((element, index) => bind(scope, element, types[index], mutable)),
    span,
  );
}
