// Declarations of types and of global storage.
import type * as ast from "../../../grammar/ast.js";
import { Rejection, unsupported } from "../faults.js";
import { integerValue } from "../integers.js";
import { canonicalName, type GlobalDefinition } from "../names/definition.js";
import type { Scope } from "../names/scope.js";
import { withinLimits } from "../type-size.js";
import type { Expression, Type } from "../typed.js";
import { checkAs, checkExpression } from "./expressions.js";
import { checkRecordFields, checkType, namedType } from "./type-expressions.js";

const statePrefix = "cpu_";

export function checkTypeDeclaration(scope: Scope, declaration: ast.TypeDeclaration): Type {
  const name = canonicalName(declaration.name.text);
  const type = declaredType(scope, declaration, name);
  // A catcher goes by a type's name, which would not tell such a type from its base.
  const isDerived = declaration.supertype || declaration.type?.kind === "named";
  if (isDerived && type.kind === "record" && type.isException) {
    throw unsupported(declaration.name.span, "This machine derives no exception from another.");
  }
  return type;
}

function declaredType(scope: Scope, declaration: ast.TypeDeclaration, name: string): Type {
  const { type, supertype, extraFields } = declaration;
  if (type) return checkType(scope, type, name);
  if (!supertype) {
    throw unsupported(declaration.name.span, `This machine has no layout for the type ${name}.`);
  }
  const base = namedType(scope, supertype.text, supertype.span);
  if (base.kind !== "record" || !extraFields?.length) return base;
  const fields = [...base.fields, ...checkRecordFields(scope, extraFields)];
  return withinLimits({ ...base, name, fields }, declaration.span);
}

/** Whether a global is a variable that only a fuller machine would have. */
export function isForeignState({ name, origin, declaration }: GlobalDefinition): boolean {
  const ours = origin === "environment" && name.startsWith(statePrefix);
  return declaration.storage === "var" && !ours;
}

/** A mention of a constant, or of the machine's state. */
export function checkGlobal(scope: Scope, definition: GlobalDefinition): Expression {
  const { name, declaration } = definition;
  const { span } = declaration.name;
  const type = declaration.type && checkType(scope, declaration.type);
  if (declaration.storage === "var") {
    if (!type) throw new Rejection(span, "type-mismatch", `${name} needs a declared type.`);
    const variable = { property: name.slice(statePrefix.length), type };
    return { kind: "state", variable, type, span };
  }
  if (!declaration.value) throw unsupported(span, `This machine gives ${name} no value.`);
  const value = type
    ? checkAs(scope, declaration.value, type)
    : checkExpression(scope, declaration.value);
  const constant: Expression = { kind: "constant", name, value, type: type ?? value.type, span };
  // Evaluated now, while its own constants are known, a long chain of them needs no recursion.
  integerValue(constant);
  return constant;
}
