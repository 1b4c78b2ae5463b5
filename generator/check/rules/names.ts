// What a name means where it stands alone, before brackets or before a field.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { unsupported } from "../faults.js";
import { precedence } from "../names/definition.js";
import type { Scope } from "../names/scope.js";
import { unknownName } from "../names/unknown.js";
import type { Expression, Type } from "../typed.js";
import { stringType } from "../types.js";
import { checkCallExpression } from "./calls.js";
import { isForeignState } from "./declarations.js";
import { overloadsOf, type Access, type CallSite } from "./overloads.js";
import { asArguments } from "./slices.js";

type Node = ast.Expression | ast.Target;

export function checkName(scope: Scope, name: string, span: Span, expected?: Type): Expression {
  const binding = scope.find(name);
  if (binding?.kind === "failed") throw binding.reason;
  if (binding?.kind === "label") return { ...binding.value, span };
  if (binding?.kind === "local") {
    return { kind: "local", local: binding.local, type: binding.local.type, span };
  }
  scope.missed(name);

  const getter = bareAccessor(scope, name, "get", span);
  if (getter) return checkCallExpression(scope, getter, expected);

  const { globals } = scope;
  const global = globals.definitions.globals.get(name);
  if (global) {
    if (!isForeignState(scope.use(global))) return { ...globals.value(global), span };
    throw unsupported(span, `This machine has no ${name}.`);
  }
  const enumeration = globals.definitions.labels.get(name);
  if (enumeration) {
    return { kind: "string", value: name, type: globals.type(scope.use(enumeration)), span };
  }
  if (name.startsWith("FEAT_")) return { kind: "string", value: name, type: stringType, span };
  throw unknownName(scope, name, span, "name");
}

/** The parameterless accessor of this name, unless a global of a higher layer hides it. */
export function bareAccessor(
  scope: Scope,
  name: string,
  access: Access,
  span: Span,
): CallSite | undefined {
  const accessor = overloadsOf(scope, name, access).find(
    ({ declaration }) => declaration.parameters.length === 0,
  );
  const global = scope.globals.definitions.globals.get(name);
  if (!accessor || (global && precedence(global) <= precedence(accessor))) return undefined;
  return { name, access, args: [], span };
}

/** `G`, `G[]`, `G()` or `AArch64.G`, where no local has that name. */
function globalName(scope: Scope, node: Node): string | undefined {
  if (node.kind === "name") return scope.find(node.name) ? undefined : node.name;
  if (node.kind === "call") return node.args.length === 0 ? node.name.text : undefined;
  if (node.kind === "index") return node.args.length ? undefined : globalName(scope, node.base);
  const qualifier = node.kind === "field" && globalName(scope, node.base);
  return qualifier ? `${qualifier}_${node.field.text}` : undefined;
}

/** Such a local hides no accessor: a page may have a field `Z`, and read `Z[n, VL]`. */
function isBitsInAsl0(scope: Scope, name: string): boolean {
  const binding = scope.owner.dialect === "asl0" ? scope.find(name) : undefined;
  return binding?.kind === "local" && binding.local.type.kind === "bits";
}

/** `X[n, 64]` or `AArch64.MemSingle[…]` as a call, where it is no array's element or slice. */
export function bracketedAccessor(
  scope: Scope,
  node: Extract<Node, { kind: "index" | "slice" }>,
  access: Access,
): CallSite | undefined {
  const { base, span } = node;
  // ASL0's `R<3>` is a slice. Early ASL1 writes slices and getters alike.
  if (node.kind === "slice" && scope.owner.dialect === "asl0") return undefined;
  const name =
    base.kind === "name" && isBitsInAsl0(scope, base.name)
      ? base.name
      : (base.kind === "name" || base.kind === "field") && globalName(scope, base);
  const args = asArguments(node);
  if (!name || !args) return undefined;
  const overloads = overloadsOf(scope, name, "get").concat(overloadsOf(scope, name, "set"));
  if (overloads.length === 0) return undefined;
  const takes = (count: number): boolean =>
    overloads.some(({ declaration }) => declaration.parameters.length === count);
  const isValue = takes(0) || scope.globals.definitions.globals.has(name);
  return takes(args.length) || !isValue ? { name, access, args, span } : undefined;
}

/** The accessor `G_a_b` that stands for `G.[a, b]`, or `G_a` for `G.a`. */
export function fieldAccessor(
  scope: Scope,
  base: Node,
  fields: readonly ast.Name[],
  access: Access,
  span: Span,
): CallSite | undefined {
  const owner = globalName(scope, base);
  if (!owner) return undefined;
  const name = [owner, ...fields.map((field) => field.text)].join("_");
  return bareAccessor(scope, name, access, span);
}
