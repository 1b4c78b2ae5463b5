// Keeps types small. A few lines that each pair up the last type would make one of 2^n parts.
import type { Span } from "../../grammar/span.js";
import { Rejection } from "./faults.js";
import { checkLimits } from "./limits.js";
import type { Type } from "./typed.js";
import { membersOf } from "./types.js";

interface Size {
  readonly parts: number;
  readonly depth: number;
}

const sizes = new WeakMap<Type, Size>();

function sizeOf(type: Type): Size {
  const inner = type.kind === "array" ? [type.element] : membersOf(type)?.map((each) => each.type);
  if (!inner) return { parts: 0, depth: 0 };
  if (!sizes.has(type)) {
    const size = inner.map(sizeOf).reduce(
      (all, { parts, depth }) => ({
        parts: all.parts + parts + 1,
        depth: Math.max(all.depth, depth + 1),
      }),
      { parts: 0, depth: 1 },
    );
    sizes.set(type, size);
  }
  return sizes.get(type)!;
}

export function withinLimits(type: Type, span: Span): Type {
  const { parts, depth } = sizeOf(type);
  const { typeParts, typeDepth } = checkLimits;
  if (parts <= typeParts && depth <= typeDepth) return type;
  const message = `This type has over ${typeParts} parts, or nests more than ${typeDepth} deep.`;
  throw new Rejection(span, "check-limit", message);
}
