// Signatures, with their implicit width parameters, and bodies.
import type * as ast from "../../../grammar/ast.js";
import type { SubprogramDefinition } from "../names/definition.js";
import { Scope, type OpenLocal } from "../names/scope.js";
import type { Local, Statement, Subprogram } from "../typed.js";
import { anyBits, integerType } from "../types.js";
import { checkStatements } from "./statements.js";
import { checkType } from "./type-expressions.js";

export interface Signature {
  readonly subprogram: Subprogram;
  readonly definition: SubprogramDefinition;
  /** What a caller's `{…}` gives, in order. Unlike `widths`, it may name ordinary parameters. */
  readonly braced: readonly Local[];
}

export function checkSubprogram(scope: Scope, definition: SubprogramDefinition): Signature {
  const { declaration, name, origin } = definition;
  const declared: readonly ast.Parameter[] = declaration.newValue
    ? [...declaration.parameters, { ...declaration.newValue, byReference: false }]
    : declaration.parameters;

  const locals = new Map<string, OpenLocal>();
  const open = (name: string): OpenLocal => {
    if (!locals.has(name)) locals.set(name, { name, type: integerType, reassigned: false });
    return locals.get(name)!;
  };
  const parameters = declared.map(({ name, byReference }) => ({
    local: open(name.text),
    byReference,
  }));
  const written = declaration.widths.map((width) => open(width.name.text));
  const implicit = implicitWidths(scope, declaration.result, declared).filter(
    (name) => !locals.has(name),
  );
  const braced = [...written, ...implicit.map(open)];
  const bindAll = (scope: Scope): void => {
    for (const [name, local] of locals) scope.bind(name, { kind: "local", local, mutable: true });
  };

  // A type may mention any parameter, even a later one, so those without a width come first.
  bindAll(scope);
  for (const { name, type } of declaration.widths) {
    if (type) open(name.text).type = checkType(scope, type);
  }
  for (const { name, type } of declared) {
    open(name.text).type = type.kind === "bits" ? anyBits : checkType(scope, type);
  }
  for (const { name, type } of declared) {
    if (type.kind === "bits") open(name.text).type = checkType(scope, type);
  }
  const result = declaration.result && checkType(scope, declaration.result);

  let body: readonly Statement[] | undefined;
  const checkBody = (inner: Scope): Statement[] => {
    bindAll(inner);
    inner.result = result;
    return checkStatements(inner, declaration.body!);
  };
  const subprogram: Subprogram = {
    id: scope.globals.ids.get(definition)!,
    name,
    role: declaration.role,
    origin,
    widths: braced.filter((width) => !parameters.some(({ local }) => local === width)),
    parameters,
    ...(result && { result }),
    noReturn: declaration.qualifiers.includes("noreturn"),
    span: declaration.span,
    body: () => declaration.body && (body ??= Scope.run(scope.globals, definition, checkBody)),
  };
  return { subprogram, definition, braced };
}

/** The names in a signature's widths that nothing global explains, in ASL1's order. */
function implicitWidths(
  scope: Scope,
  result: ast.Type | undefined,
  parameters: readonly ast.TypedName[],
): string[] {
  const { globals, subprograms } = scope.globals.definitions;
  const isGetter = (name: string): boolean =>
    subprograms.get(name)?.some(({ declaration }) => declaration.brackets === "none") ?? false;
  const inResult = result ? namesInType(result).filter((name) => !isGetter(name)) : [];
  const names = new Set([...inResult, ...parameters.flatMap(({ type }) => namesInType(type))]);
  return [...names].filter((name) => !globals.has(name));
}

function namesInType(type: ast.Type): string[] {
  switch (type.kind) {
    case "bits":
      return namesInWidth(type.width);
    case "tuple":
      return type.elements.flatMap(namesInType);
    case "array":
      return namesInType(type.element);
    default:
      return [];
  }
}

function namesInWidth(width: ast.Expression): string[] {
  if (width.kind === "name") return [width.name];
  return width.kind === "binary" ? [...namesInWidth(width.left), ...namesInWidth(width.right)] : [];
}
