// Fields of records, tuples and registers.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, unsupported } from "../faults.js";
import type { Scope } from "../names/scope.js";
import { closestName, didYouMean } from "../names/suggestions.js";
import type { Expression, Slice, Type } from "../typed.js";
import { describeType, membersOf, resolved, type BitsType } from "../types.js";
import { checkCallExpression } from "./calls.js";
import { concatenate } from "./concatenation.js";
import { checkAs, checkExpression } from "./expressions.js";
import { fieldAccessor } from "./names.js";
import { namedType } from "./type-expressions.js";

/** How a field is reached from its base, whether to read it or to assign it. */
type Selector = { readonly type: Type } & (
  | { readonly kind: "member"; readonly name: string }
  | { readonly kind: "slice"; readonly slices: readonly Slice[] }
);

export function selectField(base: Type, { text, span }: ast.Name): Selector {
  const { bitfields } = base as BitsType;
  const bitfield = bitfields?.get(text);
  if (bitfield) return { kind: "slice", ...bitfield };

  const members = membersOf(base) ?? [];
  const index = members.findIndex((member) => member.name === text);
  if (index >= 0) {
    const name = base.kind === "tuple" ? String(index) : text;
    return { kind: "member", name, type: resolved(members[index].type) };
  }
  const known = [...members.map((member) => member.name), ...(bitfields?.keys() ?? [])];
  const help = (): string | undefined => didYouMean(closestName(text, known));
  // No release says what fields a register has, so the machine may just not model this one.
  if (base.kind === "bits" && /^[A-Z]/.test(text) && !help()) {
    throw unsupported(span, `This machine has no register field ${text}.`);
  }
  throw new Rejection(span, "unknown-field", `${describeType(base)} has no field ${text}.`, help);
}

export function checkFields(
  scope: Scope,
  base: ast.Expression,
  fields: readonly ast.Name[],
  span: Span,
): Expression {
  const getter = fieldAccessor(scope, base, fields, "get", span);
  if (getter) return checkCallExpression(scope, getter);
  if (fields.length > 1) {
    return fields
      .map((field) => checkFields(scope, base, [field], span))
      .reduce((high, low) => concatenate(high, low, span));
  }
  const checked = withFieldNamed(base, fields[0], span, () => checkExpression(scope, base));
  return { ...selectField(checked.type, fields[0]), base: checked, span };
}

/** "No PSTATE" would mislead where the machine has most of PSTATE: name the field as well. */
export function withFieldNamed<T>(
  base: ast.Expression | ast.Target,
  field: ast.Name,
  span: Span,
  check: () => T,
): T {
  try {
    return check();
  } catch (error) {
    const isBase = error instanceof Rejection && error.span === base.span;
    if (!isBase || error.cause !== "unsupported" || base.kind !== "name") throw error;
    throw unsupported(span, `This machine has no ${base.name}.${field.text}.`);
  }
}

export function checkRecord(
  scope: Scope,
  { type: name, fields, span }: Extract<ast.Expression, { kind: "record" }>,
): Expression {
  const type = namedType(scope, name.text, name.span);
  if (type.kind !== "record") {
    throw new Rejection(name.span, "type-mismatch", `${name.text} is no record.`);
  }
  for (const field of fields) selectField(type, field.name);
  const values = type.fields.map((field) => {
    const given = fields.filter((each) => each.name.text === field.name);
    if (given.length === 1) return checkAs(scope, given[0].value, field.type);
    throw new Rejection(span, "type-mismatch", `The field ${field.name} needs exactly one value.`);
  });
  return { kind: "record", values, type, span };
}
