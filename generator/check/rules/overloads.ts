// Which declaration a call means.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, attempt, needsWidth, orThrow, unsupported } from "../faults.js";
import { canonicalName, precedence, type SubprogramDefinition } from "../names/definition.js";
import type { Scope } from "../names/scope.js";
import { unknownName } from "../names/unknown.js";
import type { Call, Expression, Type } from "../typed.js";
import { anyBits, describeType, typeDifference } from "../types.js";
import { bindCall } from "./arguments.js";
import { checkExpression, checkInteger } from "./expressions.js";
import type { Signature } from "./subprograms.js";

/** `call` is written `f(…)`. `get` is written `f[…]` or `f`. `set` is any assignment. */
export type Access = "call" | "get" | "set";

export interface CallSite {
  readonly name: string;
  readonly access: Access;
  readonly args: readonly ast.Expression[];
  /** What stands in `{…}`. */
  readonly parameters?: readonly ast.Expression[];
  readonly elided?: boolean;
  readonly span: Span;
}

/** A call site with its parts checked. An argument is missing while it waits for a width. */
export interface Actuals {
  readonly site: CallSite;
  readonly braced: readonly (Expression | undefined)[];
  readonly args: readonly (Expression | undefined)[];
  /** Of each argument, and then of a setter's new value. */
  readonly types: readonly Type[];
}

const preludePrefix = "Prelude_";
const implementedElsewhere = /^(?:Builtin|Runtime|Lanes|Cpu|Memory|Host)_/;

export function overloadsOf(scope: Scope, name: string, access: Access): SubprogramDefinition[] {
  const { subprograms } = scope.globals.definitions;
  const inPrelude = name.startsWith(preludePrefix) && !subprograms.has(name);
  const all = subprograms.get(inPrelude ? name.slice(preludePrefix.length) : canonicalName(name));
  return (all ?? []).filter(({ origin, declaration: { role } }) => {
    if (inPrelude && origin !== "prelude") return false;
    if (origin === "stand-in" && scope.owner.origin !== "stand-in") return false;
    if (access === "set" || role === "setter") return access === "set" && role === "setter";
    // ASL1 has no getter without a setter, so our own functions serve for one.
    return access === "call" || role === "getter" || origin !== "release";
  });
}

/** `context` is the type expected of the result, or for a setter the type of the new value. */
export function resolveCall(scope: Scope, site: CallSite, context?: Type): Call {
  const overloads = overloadsOf(scope, site.name, site.access);
  if (overloads.length === 0) throw noSuchSubprogram(scope, site);
  const actuals = checkActuals(scope, site, context);

  let failure: Rejection | undefined;
  const candidates: Signature[] = [];
  for (const definition of overloads) {
    if (definition.declaration.parameters.length !== site.args.length) continue;
    const signature = attempt(() => scope.globals.signature(definition));
    if (!(signature instanceof Rejection)) {
      if (accepts(signature, actuals)) candidates.push(signature);
    } else if (definition.origin === "release") {
      failure ??= signature;
    }
  }
  candidates.sort((a, b) => compareFitness(scope, a, b));
  if (candidates.length > 0) failure = undefined;

  for (const signature of candidates) {
    const expected = site.access === "set" ? undefined : context;
    const call = attempt(() => bindCall(scope, signature, actuals, expected));
    if (call instanceof Rejection) {
      // It fits and only lacks a width. A lower layer must not take its place for that.
      if (needsWidth(call)) throw call;
      failure ??= call;
    } else {
      requireImplementation(scope.use(signature.definition), site.span);
      return call;
    }
  }
  for (const definition of overloads) scope.use(definition);
  throw failure ?? noMatch(scope, actuals, overloads);
}

function checkActuals(scope: Scope, site: CallSite, context: Type | undefined): Actuals {
  const braced = (site.parameters ?? []).map((parameter) => checkInteger(scope, parameter));
  const args = site.args.map((argument) => {
    const checked = attempt(() => checkExpression(scope, argument));
    return needsWidth(checked) ? undefined : orThrow(checked);
  });
  const types = args.map((argument) => argument?.type ?? anyBits);
  if (site.access === "set") types.push(context ?? anyBits);
  return { site, braced: site.elided ? [undefined, ...braced] : braced, args, types };
}

function accepts({ subprogram, braced }: Signature, actuals: Actuals): boolean {
  return (
    actuals.braced.length <= braced.length &&
    subprogram.parameters.every(
      ({ local }, index) => typeDifference(local.type, actuals.types[index]) !== "shape",
    )
  );
}

/** The higher layer; then fewer widths to infer, so that `X[n, 64]` is not `X{w}(low, high)`. */
function compareFitness(scope: Scope, a: Signature, b: Signature): number {
  const foreign = ({ definition }: Signature): number =>
    Number(definition.dialect !== scope.owner.dialect);
  return (
    precedence(a.definition) - precedence(b.definition) ||
    a.subprogram.widths.length - b.subprogram.widths.length ||
    foreign(a) - foreign(b)
  );
}

function requireImplementation(definition: SubprogramDefinition, span: Span): void {
  const { name, origin, declaration } = definition;
  if (declaration.body || (origin !== "release" && implementedElsewhere.test(name))) return;
  throw unsupported(span, `This machine does not implement ${declaration.name.text}.`);
}

function noSuchSubprogram(scope: Scope, { name, access, span }: CallSite): Rejection {
  if (access === "set" && overloadsOf(scope, name, "call").length > 0) {
    return new Rejection(span, "not-assignable", `${name} has no setter.`);
  }
  const nameSpan = { ...span, end: Math.min(span.end, span.start + name.length) };
  return unknownName(scope, name, nameSpan, "function");
}

function noMatch(scope: Scope, actuals: Actuals, overloads: SubprogramDefinition[]): Rejection {
  const { name, span } = actuals.site;
  const list = (braced: number, types: readonly Type[]): string =>
    `${braced ? `{${Array(braced).fill("_").join(", ")}}` : ""}(${types.map(describeType).join(", ")})`;
  const help = (): string | undefined => {
    const forms = overloads.flatMap((definition) => {
      const signature = attempt(() => scope.globals.signature(definition));
      if (signature instanceof Rejection) return [];
      const types = signature.subprogram.parameters.map(({ local }) => local.type);
      return list(definition.declaration.widths.length, types);
    });
    return forms.length > 0 ? `It takes ${[...new Set(forms)].join(" or ")}.` : undefined;
  };
  const message = `${name} does not take ${list(actuals.braced.length, actuals.types)}.`;
  return new Rejection(span, "no-matching-overload", message, help);
}
