// What types have in common: construction, comparison and their names in messages.
import type { Span } from "../../grammar/span.js";
import { Rejection } from "./faults.js";
import { integerLiteral, integerValue } from "./integers.js";
import type { Expression, RecordField, Slice, Type } from "./typed.js";

export interface Bitfield {
  readonly slices: readonly Slice[];
  readonly type: Type;
}

/** What the checker knows of a type beyond what lowering needs. */
export type BitsType = Extract<Type, { kind: "bits" }> & {
  readonly bitfields?: ReadonlyMap<string, Bitfield>;
};
export type ArrayType = Extract<Type, { kind: "array" }> & {
  readonly firstIndex?: Expression;
  readonly indexedBy?: Extract<Type, { kind: "enumeration" }>;
};
export type UnknownType = Extract<Type, { kind: "unknown" }> & { readonly reason?: Rejection };

export const integerType: Type = { kind: "integer" };
export const booleanType: Type = { kind: "boolean" };
export const realType: Type = { kind: "real" };
export const stringType: Type = { kind: "string" };
export const anyBits: Type = { kind: "bits" };

export function unknownType(reason: Rejection): UnknownType {
  return { kind: "unknown", reason };
}

/** Gives the type back, or throws what kept it from resolving. */
export function resolved(type: Type): Type {
  const { reason } = type as UnknownType;
  if (reason) throw reason;
  return type;
}

export function bitsOf(width: bigint | undefined, span: Span): Type {
  return width === undefined ? anyBits : { kind: "bits", width: integerLiteral(width, span) };
}

export function literalWidth(type: Type): bigint | undefined {
  return type.kind === "bits" && type.width ? integerValue(type.width) : undefined;
}

/** Rewrites each width in a type. A width that `change` gives up on is left out. */
export function mapWidths(type: Type, change: (width: Expression) => Expression | undefined): Type {
  switch (type.kind) {
    case "bits":
      return type.width ? { ...type, width: change(type.width) } : type;
    case "tuple":
      return { ...type, elements: type.elements.map((element) => mapWidths(element, change)) };
    case "array":
      return {
        ...type,
        element: mapWidths(type.element, change),
        length: change(type.length) ?? type.length,
      };
    default:
      return type;
  }
}

/** The type of a variable declared by its value alone. It keeps only what cannot go stale. */
export function inferredType(type: Type): Type {
  if (type.kind === "integer") return integerType;
  if (type.kind === "tuple") return { kind: "tuple", elements: type.elements.map(inferredType) };
  return type.kind === "bits" && literalWidth(type) === undefined
    ? mapWidths(type, () => undefined)
    : type;
}

export function membersOf(type: Type): readonly RecordField[] | undefined {
  if (type.kind === "record") return type.fields;
  if (type.kind !== "tuple") return undefined;
  return type.elements.map((element, index) => ({ name: `item${index}`, type: element }));
}

/** `shape`: no value has both types. `width`: they differ only in widths that are literal. */
export function typeDifference(a: Type, b: Type): "shape" | "width" | undefined {
  if (a.kind === "bits" && b.kind === "bits") {
    return differ(literalWidth(a), literalWidth(b)) ? "width" : undefined;
  }
  if (a.kind === "tuple" && b.kind === "tuple") {
    if (a.elements.length !== b.elements.length) return "shape";
    const differences = a.elements.map((element, i) => typeDifference(element, b.elements[i]));
    return differences.includes("shape") ? "shape" : differences.find(Boolean);
  }
  if (a.kind === "array" && b.kind === "array") {
    if (differ(integerValue(a.length), integerValue(b.length))) return "shape";
    return typeDifference(a.element, b.element);
  }
  if (a.kind !== b.kind || a.kind === "unknown") return "shape";
  return "name" in a && "name" in b && a.name !== b.name ? "shape" : undefined;
}

function differ(a: bigint | undefined, b: bigint | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

export function requireType(found: Pick<Expression, "type" | "span">, wanted: Type): void {
  const difference = typeDifference(found.type, wanted);
  if (!difference) return;
  throw new Rejection(
    found.span,
    difference === "width" ? "literal-width-mismatch" : "type-mismatch",
    `Expected ${describeType(wanted)}, found ${describeType(found.type)}.`,
  );
}

export function describeType(type: Type): string {
  switch (type.kind) {
    case "bits": {
      const width = literalWidth(type);
      return width === undefined ? "bits" : `bits(${width})`;
    }
    case "enumeration":
    case "record":
      return type.name;
    case "tuple":
      return `(${type.elements.map(describeType).join(", ")})`;
    case "array":
      return `array [[${integerValue(type.length) ?? "…"}]] of ${describeType(type.element)}`;
    default:
      return type.kind;
  }
}
