// The checked tree. Names are resolved, sugar is gone, and nothing in it depends on the dialect.
// Widths stay expressions: lowering evaluates and compares them, because most depend on fields.
import type { Span } from "../../grammar/span.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";

export type Type =
  | {
      readonly kind: "integer";
      /** Set where the declared constraint is made of literal numbers alone. */
      readonly constraint?: IntegerConstraint;
      /** What a variable starts with, where the constraint rules out 0. */
      readonly initial?: bigint;
    }
  | { readonly kind: "boolean" | "real" | "string" }
  /** `width` is set in every declared type, and may be missing in an expression's type. */
  | { readonly kind: "bits"; readonly width?: Expression }
  | { readonly kind: "enumeration"; readonly name: string; readonly labels: readonly string[] }
  | {
      readonly kind: "record";
      readonly name: string;
      readonly fields: readonly RecordField[];
      readonly isException?: true;
    }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  /** Indexed by integers from 0. */
  | { readonly kind: "array"; readonly element: Type; readonly length: Expression }
  /** The type of a `fault`, and of what is declared with a type that does not resolve. */
  | { readonly kind: "unknown" };

export interface IntegerConstraint {
  readonly min: bigint;
  readonly max: bigint;
  /** Divides every allowed value. */
  readonly multipleOf: bigint;
}

export interface RecordField {
  readonly name: string;
  readonly type: Type;
}

/** A variable, parameter or diagram field. Two mentions of one local are the same object. */
export interface Local {
  readonly name: string;
  readonly type: Type;
  /** Whether it is the root of any `Target`, or is passed by reference, after its declaration. */
  readonly reassigned: boolean;
}

/** A global of the environment named `cpu_NAME`: the property NAME of the machine. */
export interface StateVariable {
  readonly property: string;
  readonly type: Type;
}

/** A function, procedure, getter or setter. One object for each declaration. */
export interface Subprogram {
  /** An identifier, unique in the program even if case is ignored, and the same on every run. */
  readonly id: string;
  /** As declared, with `_` for `.`. */
  readonly name: string;
  readonly role: "function" | "getter" | "setter";
  readonly origin: "environment" | "release" | "prelude" | "stand-in";
  /** Width parameters that are not also in `parameters`: ASL1's `{N}` and ASL0's implicit ones. */
  readonly widths: readonly Local[];
  /** A setter's new value comes last. */
  readonly parameters: readonly { readonly local: Local; readonly byReference: boolean }[];
  readonly result?: Type;
  readonly noReturn: boolean;
  readonly span: Span;
  /** Checked on first use. Undefined for a declaration with no body. */
  body(): readonly Statement[] | undefined;
}

export interface Call {
  readonly callee: Subprogram;
  /** One for each of `callee.widths`. */
  readonly widths: readonly Expression[];
  readonly args: readonly Expression[];
  /** At the index of each argument that the callee may assign, that argument as a target. */
  readonly references?: readonly (Target | undefined)[];
  readonly span: Span;
}

/** Code that did not check. It matters only if lowering finds that it can run. */
export interface Fault {
  /** `unsupported`: it needs what this machine lacks, such as a system register. */
  readonly cause: "error" | "unsupported";
  readonly diagnostic: Diagnostic;
}

export type UnaryOperator = "negate" | "not" | "complement";

/** Bitwise operators and `concat` take bits. `add`, `subtract` and `multiply` may mix bits with an integer. */
export type BinaryOperator =
  | "add"
  | "subtract"
  | "multiply"
  | "power"
  | "divideReal"
  | "divideExact"
  | "divideFloor"
  | "modulo"
  | "shiftLeft"
  | "shiftRight"
  | "bitAnd"
  | "bitOr"
  | "bitXor"
  | "concat"
  | "and"
  | "or"
  | "equal"
  | "notEqual"
  | "less"
  | "lessOrEqual"
  | "greater"
  | "greaterOrEqual";

/** `width` bits from bit `low` up. `[hi:lo]` has the width `hi - lo + 1`. */
export interface Slice {
  readonly low: Expression;
  readonly width: Expression;
}

export type Pattern =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "range"; readonly min?: Expression; readonly max?: Expression }
  /** `mask` has a 1 for each bit that is not `x`. */
  | {
      readonly kind: "mask";
      readonly mask: bigint;
      readonly value: bigint;
      readonly width: number;
    };

export type Expression = { readonly type: Type; readonly span: Span } & (
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "real"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "bits"; readonly value: bigint; readonly width: number }
  /** A string, an enumeration's label, or a `FEAT_…` name, which is a string. */
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "local"; readonly local: Local }
  /** A global constant. `value` mentions no local and is one object for all mentions. */
  | { readonly kind: "constant"; readonly name: string; readonly value: Expression }
  | { readonly kind: "state"; readonly variable: StateVariable }
  /** UNKNOWN or ARBITRARY, of the declared `type`. */
  | { readonly kind: "arbitrary" }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  /** True if any pattern matches. */
  | {
      readonly kind: "matches";
      readonly subject: Expression;
      readonly patterns: readonly Pattern[];
    }
  /** Of bits or an integer. Several slices are concatenated, the first one highest. */
  | { readonly kind: "slice"; readonly base: Expression; readonly slices: readonly Slice[] }
  | { readonly kind: "index"; readonly base: Expression; readonly index: Expression }
  /** A record's field, or a tuple's element under the name "0", "1"… */
  | { readonly kind: "member"; readonly base: Expression; readonly name: string }
  | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
  /** `values` follows the order of the type's fields. */
  | { readonly kind: "record"; readonly values: readonly Expression[] }
  | { readonly kind: "call"; readonly call: Call }
  /** Only inside `Call.widths`: the width of that call's argument (a setter's value included). */
  | { readonly kind: "argumentWidth"; readonly index: number }
  /** The width of a local of type bits, for a width that is inferred from the target. */
  | { readonly kind: "localWidth"; readonly local: Local }
  | { readonly kind: "fault"; readonly fault: Fault }
);

export type Target = { readonly span: Span } & (
  | { readonly kind: "discard" }
  /** It may be the local's first mention: ASL0 declares by assigning. */
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "state"; readonly variable: StateVariable }
  | { readonly kind: "slice"; readonly base: Target; readonly slices: readonly Slice[] }
  | { readonly kind: "index"; readonly base: Target; readonly index: Expression }
  | { readonly kind: "member"; readonly base: Target; readonly name: string }
  | { readonly kind: "tuple"; readonly elements: readonly Target[] }
  /** Bits dealt out over parts of the given widths, the first one highest. */
  | {
      readonly kind: "concat";
      readonly parts: readonly { readonly target: Target; readonly width: Expression }[];
    }
  /** `setter.args` lacks the new value. `getter` is set where only a part is assigned. */
  | { readonly kind: "accessor"; readonly setter: Call; readonly getter?: Call }
);

export type Statement = { readonly span: Span } &
  /** With no `value`, the local's type is a declared one. */
  (
    | { readonly kind: "declare"; readonly local: Local; readonly value?: Expression }
    /** Also a tuple declaration, whose locals are first mentioned in `target`. */
    | { readonly kind: "assign"; readonly target: Target; readonly value: Expression }
    | { readonly kind: "call"; readonly call: Call }
    /** Also `case`, as a chain of `matches` that ends in `otherwise` or `unreachable`. */
    | {
        readonly kind: "if";
        readonly condition: Expression;
        readonly whenTrue: readonly Statement[];
        readonly whenFalse: readonly Statement[];
      }
    | {
        readonly kind: "for";
        readonly local: Local;
        readonly from: Expression;
        readonly to: Expression;
        readonly descending: boolean;
        readonly body: readonly Statement[];
      }
    | {
        readonly kind: "while";
        readonly condition: Expression;
        readonly body: readonly Statement[];
      }
    | { readonly kind: "repeat"; readonly body: readonly Statement[]; readonly until: Expression }
    | { readonly kind: "return"; readonly value?: Expression }
    | { readonly kind: "assert"; readonly condition: Expression }
    | { readonly kind: "throw"; readonly value: Expression }
    | {
        readonly kind: "try";
        readonly body: readonly Statement[];
        readonly catchers: readonly Catcher[];
      }
    | { readonly kind: "undefined" }
    | { readonly kind: "unreachable" }
    /** The word belongs to another page. */
    | { readonly kind: "see"; readonly page: string }
    | { readonly kind: "fault"; readonly fault: Fault }
  );

/** It takes exceptions of its local's type. `otherwise` has no local, and takes any. */
export interface Catcher {
  readonly local?: Local;
  readonly body: readonly Statement[];
}

/** One encoding class, with the page's shared blocks checked in its scope. */
export interface CheckedClass {
  /** One for each of the class's fields, in order. */
  readonly fields: readonly Local[];
  /** The class's decode block, then the shared decode. */
  readonly decode: readonly Statement[];
  readonly operation: readonly Statement[];
}

export interface CheckedPage {
  /** One for each of the page's classes, in order. Empty when `diagnostics` has an error. */
  readonly classes: readonly CheckedClass[];
  /** Syntax errors and every `error` fault in the page's own blocks, reachable or not. */
  readonly diagnostics: readonly Diagnostic[];
}
