// The IR. Bits and integers are one sort: bits(N) is an integer in [0, 2^N). Every expression
// carries its range, from which the emitter picks a number or a bigint.
import { exactly, intersection, UNBOUNDED, type Range } from "./range.js";

/** `lanes` and `words` are for parameters of the runtime alone: bits that are passed where they lie. */
export type Sort =
  "integer" | "boolean" | "string" | "real" | "operation" | "lanes" | "words" | Aggregate;

export interface Shape {
  readonly sort: Sort;
  /** Meaningful for integers alone. */
  readonly range: Range;
}

/** An immutable object. An array has one member, which stands for all of its elements. */
export interface Aggregate {
  readonly kind: "record" | "tuple" | "array";
  readonly name: string;
  readonly members: readonly (Shape & { readonly name: string })[];
}

export interface Variable {
  /** Rises in order of creation. It never reaches the output. */
  readonly id: number;
  name: string;
  /** Named by the pseudocode in hand, and so kept for the reader even if used once. */
  named: boolean;
  readonly sort: Sort;
  /** Covers every value that it ever holds. */
  range: Range;
  /** False when its one assignment comes before every use. */
  mutable: boolean;
  /** Set for bits. Valid until the first pass has run. */
  readonly width?: Expr;
  /** What it equals and what bounds it, in immutable terms. For proofs: never emit these. */
  definition?: Expr;
  bounds?: readonly [low: Expr, high: Expr];
}

/** Bits addressed by offset: a register file, or one vector's scratch space. */
export interface Bank {
  /** The machine's property that holds it. */
  readonly property: string;
  /** The size of one register, or of the whole scratch vector. */
  readonly rowBits: number;
  /** For scratch space, the variable that lives there. */
  owner?: string;
}

/** Flags for what running some code may do. */
export const Effect = {
  none: 0,
  readsState: 1,
  writesFields: 2,
  writesBanks: 4,
  /** Raises an architectural exception. A failed assertion does not count. */
  throws: 8,
  /** Ends the instruction early. */
  exits: 16,
} as const;

/** The ways in which some code may end. */
export interface Outcomes {
  readonly completes: boolean;
  readonly traps: boolean;
  readonly isUndefined: boolean;
  /** The first reason for which it may be unsupported. */
  readonly unsupported?: string;
}

export interface Callee {
  readonly name: string;
  /** The key of its library module, or undefined for an export of the runtime. */
  readonly key?: string;
  readonly takesCpu: boolean;
  readonly parameters: readonly Shape[];
  readonly effects: number;
  readonly outcomes: Outcomes;
}

export type Comparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

export type Operator =
  | Comparison
  | "add"
  | "sub"
  | "mul"
  | "neg"
  | "pow"
  | "min"
  | "max"
  | "abs"
  /** Rounding down; `divExact` fails on a remainder. */
  | "div"
  | "mod"
  | "divExact"
  | "shl"
  | "shr"
  | "and"
  | "or"
  | "xor"
  /** (value, low, width) */
  | "slice"
  /** (value, width): the low bits, read as two's complement. */
  | "signed"
  /** (value, low, width, part) */
  | "insert"
  /** (high, low, width of low) */
  | "concat"
  /** (value, its width, total width) */
  | "replicate"
  /** (value, limit): the value, which must lie in [0, limit]. */
  | "within"
  /** The low and the unsigned high word of a product of two words. */
  | "mulLow"
  | "mulHigh"
  /** (a, b, result): the carry out of a sum of words, or the borrow out of a difference. */
  | "carry"
  | "borrow"
  /** (position, words…): 32 bits of a signed number, with zeros below bit 0. */
  | "wordAt"
  /** (words…): a signed number, from its lowest word up. */
  | "join"
  | "not"
  | "all"
  | "any"
  | "select"
  /** Aggregates: (members…), (element, length), (base, index) and (base, index, member). */
  | "make"
  | "filled"
  | "member"
  | "with";

interface Node extends Shape {
  readonly args: readonly Expr[];
}

export type Constant = Node & { readonly op: "const"; readonly value: bigint | boolean | string };
export type Reference = Node & { readonly op: "ref"; readonly variable: Variable };
/** (offset, width), in bits. */
export type Load = Node & { readonly op: "load"; readonly bank: Bank };
export type CallExpr = Node & { readonly op: "call"; readonly callee: Callee };
export type Operation = Node & { readonly op: Operator };

export type Expr =
  | Constant
  | Reference
  | Load
  | CallExpr
  | Operation
  | (Node & { readonly op: "field"; readonly property: string })
  /** An instruction's function, bound to its operands. */
  | (Node & { readonly op: "closure"; readonly target: Routine });

/** Compared by identity. */
export interface Label {
  readonly name: string;
}

export type Block = readonly Stmt[];

export interface Assign {
  readonly kind: "assign";
  readonly variable: Variable;
  readonly value: Expr;
}
/** `value` fits in `width` bits. */
export interface Store {
  readonly kind: "store";
  readonly bank: Bank;
  readonly offset: Expr;
  readonly width: Expr;
  readonly value: Expr;
}
export interface If {
  readonly kind: "if";
  readonly condition: Expr;
  readonly whenTrue: Block;
  readonly whenFalse: Block;
}
/** The body does not change `to`. */
export interface For {
  readonly kind: "for";
  readonly variable: Variable;
  readonly from: Expr;
  readonly to: Expr;
  readonly descending: boolean;
  readonly body: Block;
}

export type Stmt =
  | Assign
  | Store
  | If
  | For
  | { readonly kind: "setField"; readonly property: string; readonly value: Expr }
  | { readonly kind: "do"; readonly value: Expr }
  /** A `loop` repeats until something breaks out of it; a `block` runs once. */
  | { readonly kind: "loop" | "block"; readonly label: Label; readonly body: Block }
  | { readonly kind: "break"; readonly label: Label }
  | { readonly kind: "return"; readonly value?: Expr }
  /** Ends the instruction. */
  | { readonly kind: "exit" }
  | { readonly kind: "assert"; readonly condition: Expr; readonly text: string }
  | {
      readonly kind: "throw";
      readonly error: "undefined" | "unsupported" | "assertion" | "see";
      readonly text: string;
    };

/** A function to emit. */
export interface Routine {
  readonly name: string;
  readonly comment: string;
  readonly takesCpu: boolean;
  readonly parameters: readonly Variable[];
  readonly result?: Shape;
  readonly body: Block;
  /** If it throws, it puts back the vector registers that it has kept. */
  readonly undoes?: boolean;
}

/** The widest bit vector. Arm's widest, a ZA tile, is half of this. */
export const MAX_WIDTH = 1 << 20;

export const BOOLEAN: Shape = { sort: "boolean", range: UNBOUNDED };
export const REAL: Shape = { sort: "real", range: UNBOUNDED };
export const LANES: Shape = { sort: "lanes", range: UNBOUNDED };
export const WORDS: Shape = { sort: "words", range: UNBOUNDED };
export const integerShape = (range: Range): Shape => ({ sort: "integer", range });

const NO_ARGS: readonly Expr[] = [];
const constant = (value: Constant["value"], sort: Sort, range = UNBOUNDED): Constant => ({
  op: "const",
  args: NO_ARGS,
  sort,
  range,
  value,
});
const SMALL = Array.from({ length: 2049 }, (_, n) =>
  constant(BigInt(n), "integer", exactly(BigInt(n))),
);

export const int = (value: bigint | number): Constant =>
  value >= 0 && value < SMALL.length
    ? SMALL[Number(value)]
    : constant(BigInt(value), "integer", exactly(BigInt(value)));
export const ZERO = int(0);
export const ONE = int(1);
export const TRUE = constant(true, "boolean");
export const FALSE = constant(false, "boolean");
export const bool = (value: boolean): Constant => (value ? TRUE : FALSE);
export const text = (value: string): Constant => constant(value, "string");

export const intValue = (e: Expr): bigint | undefined =>
  e.op === "const" && typeof e.value === "bigint" ? e.value : undefined;

/** A constant width, offset or count as a number. */
export const smallValue = (e: Expr): number | undefined =>
  e.op === "const" && typeof e.value === "bigint" ? Number(e.value) : undefined;

let nextId = 0;

export const nextVariableId = (): number => nextId;

export function newVariable(name: string, shape: Shape, mutable: boolean, width?: Expr): Variable {
  return {
    id: nextId++,
    name,
    named: false,
    sort: shape.sort,
    range: shape.range,
    mutable,
    width,
    definition: undefined,
    bounds: undefined,
  };
}

/** A read of `variable`, at a place where it is known to lie in `known`. */
export function ref(variable: Variable, known: Range = variable.range): Expr {
  const range = intersection(known, variable.range);
  if (range.min === range.max) return int(range.min);
  return { op: "ref", args: NO_ARGS, sort: variable.sort, range, variable };
}

/** The same value, at a place where it is known to lie in `known`. */
export function narrowed(e: Expr, known: Range): Expr {
  if (e.sort !== "integer" || e.op === "const" || e.op === "call") return e;
  const range = intersection(e.range, known);
  if (range === e.range) return e;
  return range.min === range.max ? int(range.min) : { ...e, range };
}

export const field = (property: string, { sort, range }: Shape): Expr => ({
  op: "field",
  args: NO_ARGS,
  sort,
  range,
  property,
});

export const call = (callee: Callee, args: readonly Expr[], { sort, range }: Shape): CallExpr => ({
  op: "call",
  args,
  sort,
  range,
  callee,
});

/** An integer operation, or the constant that its range pins it to. */
export const integerNode = (op: Operator, args: readonly Expr[], range: Range): Expr =>
  range.min === range.max ? int(range.min) : { op, args, sort: "integer", range };

export const node = (op: Operator, args: readonly Expr[], { sort, range }: Shape): Expr => ({
  op,
  args,
  sort,
  range,
});

const COMPLETES: Outcomes = { completes: true, traps: false, isUndefined: false };

/** A call of a function of the runtime that only computes its result. */
export function pureCall(
  name: string,
  parameters: readonly Shape[],
  args: readonly Expr[],
  result: Shape,
): Expr {
  return call(
    { name, takesCpu: false, parameters, effects: Effect.none, outcomes: COMPLETES },
    args,
    result,
  );
}

/** A call of a function of the runtime that takes the machine, and does not throw. */
export function machineCall(
  name: string,
  parameters: readonly Shape[],
  args: readonly Expr[],
  result: Shape,
  effects: number,
): Expr {
  return call({ name, takesCpu: true, parameters, effects, outcomes: COMPLETES }, args, result);
}

export const assign = (variable: Variable, value: Expr): Assign => ({
  kind: "assign",
  variable,
  value,
});

export const store = (bank: Bank, offset: Expr, width: Expr, value: Expr): Store => ({
  kind: "store",
  bank,
  offset,
  width,
  value,
});
