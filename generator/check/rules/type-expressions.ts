// Types as they are written.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, attempt } from "../faults.js";
import { arithmetic, integerLiteral } from "../integers.js";
import { canonicalName } from "../names/definition.js";
import type { Scope } from "../names/scope.js";
import { unknownName } from "../names/unknown.js";
import { withinLimits } from "../type-size.js";
import type { RecordField, Type } from "../typed.js";
import { stringType, unknownType, type ArrayType, type Bitfield, type BitsType } from "../types.js";
import { typeLike, widthOfSlices } from "../widths.js";
import { constrainedInteger } from "./constraints.js";
import { checkExpression, checkInteger } from "./expressions.js";
import { checkSlices, slicesWithin } from "./slices.js";

/** `name` is the one that a declaration gives to an enumeration or a record. */
export function checkType(scope: Scope, type: ast.Type, name = "anonymous"): Type {
  const { span } = type;
  return withinLimits(
    scope.below(1, span, () => checkNode(scope, type, name)),
    span,
  );
}

function checkNode(scope: Scope, type: ast.Type, name: string): Type {
  switch (type.kind) {
    case "boolean":
    case "real":
    case "string":
      return { kind: type.kind };
    case "integer":
      return constrainedInteger(scope, type.constraints ?? []);
    case "bits": {
      const width = checkInteger(scope, type.width);
      return withBitfields(scope, { kind: "bits", width }, type.fields);
    }
    case "named":
      return namedType(scope, type.name, type.span);
    case "tuple":
      return { kind: "tuple", elements: type.elements.map((each) => checkType(scope, each)) };
    case "array":
      return arrayType(scope, type.index, checkType(scope, type.element));
    case "enumeration":
      return { kind: "enumeration", name, labels: type.labels.map((label) => label.text) };
    case "record":
    case "collection":
      return { kind: "record", name, fields: checkRecordFields(scope, type.fields) };
    case "exception":
      return {
        kind: "record",
        name,
        fields: checkRecordFields(scope, type.fields),
        isException: true,
      };
    case "typeof":
      return typeLike(checkExpression(scope, type.value));
  }
}

export function namedType(scope: Scope, name: string, span: Span): Type {
  const type = findType(scope, name);
  if (type) return type;
  if (name === "Feature") return stringType;
  throw unknownName(scope, name, span, "type");
}

function findType(scope: Scope, name: string): Type | undefined {
  const binding = scope.find(name);
  if (binding?.kind === "type") return binding.type;
  const definition = scope.globals.definitions.types.get(canonicalName(name));
  return definition && scope.globals.type(scope.use(definition));
}

/** A field whose type does not resolve spoils its own uses, and not the whole record. */
export function checkRecordFields(scope: Scope, fields: readonly ast.TypedName[]): RecordField[] {
  return fields.map((field) => {
    const type = attempt(() => checkType(scope, field.type));
    return { name: field.name.text, type: type instanceof Rejection ? unknownType(type) : type };
  });
}

function withBitfields(scope: Scope, type: BitsType, fields: readonly ast.BitField[]): BitsType {
  if (fields.length === 0) return type;
  const bitfields = new Map<string, Bitfield>();
  for (const field of fields) {
    const { length } = field.slices;
    const slices = scope.below(length, field.span, () => checkSlices(scope, field.slices, type));
    const declared = field.type && checkType(scope, field.type);
    const own: BitsType = { kind: "bits", width: widthOfSlices(slices) };
    bitfields.set(field.name.text, {
      slices,
      type: declared?.kind === "bits" ? declared : withBitfields(scope, own, field.fields),
    });
    if (slices.length > 1) continue;
    // ASL1 also lets a nested field be named without the one around it.
    const nested = (bitfields.get(field.name.text)!.type as BitsType).bitfields ?? [];
    for (const [name, inner] of nested) {
      if (bitfields.has(name)) continue;
      bitfields.set(name, { ...inner, slices: slicesWithin(slices[0], inner.slices) });
    }
  }
  return { ...type, bitfields };
}

function arrayType(scope: Scope, index: ast.ArrayIndex, element: Type): ArrayType {
  if (index.kind === "range") {
    const firstIndex = checkInteger(scope, index.low);
    const last = arithmetic("subtract", checkInteger(scope, index.high), firstIndex);
    const length = arithmetic("add", last, integerLiteral(1n, index.span));
    return { kind: "array", element, length, firstIndex };
  }
  const indexedBy = index.length.kind === "name" ? findType(scope, index.length.name) : undefined;
  if (indexedBy?.kind !== "enumeration") {
    return { kind: "array", element, length: checkInteger(scope, index.length) };
  }
  const length = integerLiteral(BigInt(indexedBy.labels.length), index.span);
  return { kind: "array", element, length, indexedBy };
}
