import type { Expr } from "../ir/nodes.js";

/** An ASL value other than a tuple. An array of bits is one long bit vector. */
export interface Scalar {
  readonly expr: Expr;
  /** Set for bits. It is stable: nothing that it reads can change. */
  readonly width?: Expr;
  /** Set for an array of bits. */
  readonly elementWidth?: Expr;
}

/** A tuple exists only at compile time, unless it crosses a call. */
export type Value = Scalar | readonly Value[];

export const isTuple = (value: Value): value is readonly Value[] => Array.isArray(value);

/** The checker has seen to it that the value is no tuple. */
export const scalar = (value: Value): Scalar => value as Scalar;

export function mapScalars(value: Value, change: (part: Scalar) => Scalar): Value {
  return isTuple(value) ? value.map((element) => mapScalars(element, change)) : change(value);
}

export const scalarsOf = (value: Value): Scalar[] =>
  isTuple(value) ? value.flatMap(scalarsOf) : [value];

/** Something that can be assigned. */
export interface Place {
  read(): Value;
  write(value: Value): void;
  /** The widths that a written value must have, where it is bits. */
  readonly width?: Expr;
  readonly elementWidth?: Expr;
  /** A run of its bits, where that is cheaper than reading and writing the whole. */
  part?(low: Expr, width: Expr): Place;
  /** Drops what is known of its value, ahead of a loop that assigns it. */
  readonly forget?: () => void;
}

export const isPlace = (binding: Value | Place): binding is Place => "read" in binding;
