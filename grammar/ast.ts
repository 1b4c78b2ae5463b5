// One tree for both dialects. It records syntax alone: where two readings share a spelling and
// only name lookup can tell them apart, the node says so. Brackets that only group leave no node.
import type { Span } from "./span.js";

/** A name as written. ASL0's `AArch64.Foo` is one name where it is declared, or called with `(…)`. */
export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type UnaryOperator = "-" | "!" | "NOT";

/**
 * One spelling for each operation: `EOR` is `XOR`, ASL0's `:` is `::`, `-->` is `==>`, `<->` is
 * `<=>`. `DIV` is ASL1's exact division, so ASL0's `DIV`, which rounds down, is `DIVRM`.
 * `QUOT` and `REM` (ASL0) round toward zero. `++` joins strings.
 */
export type BinaryOperator =
  | "||"
  | "&&"
  | "==>"
  | "<=>"
  | "=="
  | "!="
  | "<"
  | "<="
  | ">"
  | ">="
  | "+"
  | "-"
  | "OR"
  | "XOR"
  | "AND"
  | "::"
  | "++"
  | "*"
  | "/"
  | "DIV"
  | "DIVRM"
  | "MOD"
  | "QUOT"
  | "REM"
  | "<<"
  | ">>"
  | "^";

export type Expression = { readonly span: Span } & (
  | { readonly kind: "integer"; readonly value: bigint }
  /** Not reduced: `1.50` is 150/100. */
  | { readonly kind: "real"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "boolean"; readonly value: boolean }
  /** `digits` holds 0 and 1, without spaces, and may be empty. */
  | { readonly kind: "bits"; readonly digits: string }
  /** `digits` holds 0, 1 and at least one x, as in `op == '1x'`. `'1(0)'` gives `1x`. */
  | { readonly kind: "mask"; readonly digits: string }
  | { readonly kind: "string"; readonly value: string }
  /** A variable, constant or label; in ASL0 and early ASL1 also a getter without brackets. */
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** `elsif` nests in `whenFalse`. */
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  /** `subject IN pattern`. */
  | { readonly kind: "in"; readonly subject: Expression; readonly pattern: Pattern }
  | Call
  /** ASL0's `base<…>` and ASL1's `base[…]`. In early ASL1 it may mean an array or a getter. */
  | { readonly kind: "slice"; readonly base: Expression; readonly slices: readonly Slice[] }
  /**
   * ASL0's `base[…]`: an array's element or a getter. `AArch64.MemSingle[…]` reads like
   * `record.array[i]`, so both have a `field` for `base`.
   * Also ASL1's `base[[i]]`, and early ASL1's `Getter[]`.
   */
  | { readonly kind: "index"; readonly base: Expression; readonly args: readonly Expression[] }
  /** `base.name`. ASL1 reads tuples as `base.item0`. */
  | { readonly kind: "field"; readonly base: Expression; readonly field: Name }
  /** `base.<a,b>` or `base.[a,b]`: the fields concatenated. */
  | { readonly kind: "fields"; readonly base: Expression; readonly fields: readonly Name[] }
  /** Two or more elements. */
  | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
  /** `Type { a = 1 }`, or `Type {-}`. */
  | { readonly kind: "record"; readonly type: Name; readonly fields: readonly FieldValue[] }
  /** `T UNKNOWN`, `UNKNOWN : T` or `ARBITRARY : T`. */
  | { readonly kind: "arbitrary"; readonly type: Type }
  /** `T IMPLEMENTATION_DEFINED "text"`. */
  | { readonly kind: "implementationDefined"; readonly type: Type; readonly text?: string }
  /** `value as T`. `value as {1, 2}` has an integer type. */
  | { readonly kind: "as"; readonly value: Expression; readonly type: Type }
);

/** `f(args)`; in ASL1 also `f{parameters}(args)`, and `f{parameters}`, which has no `args`. */
export interface Call {
  readonly kind: "call";
  readonly name: Name;
  readonly parameters: readonly Expression[];
  /** `f{}(…)` or `f{, M}(…)`: the first parameter is missing, and comes from the declared type. */
  readonly elided: boolean;
  readonly args: readonly Expression[];
  readonly span: Span;
}

export interface FieldValue {
  readonly name: Name;
  readonly value: Expression;
  readonly span: Span;
}

export type Slice = { readonly span: Span } & (
  | { readonly kind: "bit"; readonly index: Expression }
  /** `high:low` */
  | { readonly kind: "range"; readonly high: Expression; readonly low: Expression }
  /** `low+:width`. `:width` comes with a literal 0 for `low`. */
  | { readonly kind: "length"; readonly low: Expression; readonly width: Expression }
  /** `index*:width`, which starts at `index * width`. */
  | { readonly kind: "scaled"; readonly index: Expression; readonly width: Expression }
);

export type Pattern = { readonly span: Span } & (
  | { readonly kind: "any" }
  /** The value may be a `mask`. */
  | { readonly kind: "value"; readonly value: Expression }
  /** `min..max`, `>= min` or `<= max`; all inclusive. */
  | { readonly kind: "range"; readonly min?: Expression; readonly max?: Expression }
  /** `{…}` or `!{…}`. */
  | { readonly kind: "set"; readonly patterns: readonly Pattern[]; readonly negated: boolean }
  | { readonly kind: "tuple"; readonly elements: readonly Pattern[] }
);

export type Type = { readonly span: Span } & (
  | { readonly kind: "boolean" | "real" | "string" }
  /** `constraints` is missing for `integer`, and empty for `integer{}` and `integer{-}`. */
  | { readonly kind: "integer"; readonly constraints?: readonly Constraint[] }
  /** `bit` has a literal 1 for `width`. ASL0's `__register 32 {…}` is one of these too. */
  | { readonly kind: "bits"; readonly width: Expression; readonly fields: readonly BitField[] }
  /** ASL0's `signal` is one of these. */
  | { readonly kind: "named"; readonly name: string }
  /** Two or more elements. */
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | { readonly kind: "array"; readonly index: ArrayIndex; readonly element: Type }
  | { readonly kind: "enumeration"; readonly labels: readonly Name[] }
  | { readonly kind: "record" | "exception" | "collection"; readonly fields: readonly TypedName[] }
  /** ASL0's `typeof(value)`. */
  | { readonly kind: "typeof"; readonly value: Expression }
);

/** One value, or `min..max`. */
export interface Constraint {
  readonly min: Expression;
  readonly max?: Expression;
  readonly span: Span;
}

export type ArrayIndex = { readonly span: Span } & (
  | {
      /** A `name` here may be that of an enumeration. */
      readonly kind: "length";
      readonly length: Expression;
    }
  /** ASL0's `low..high`, inclusive. */
  | { readonly kind: "range"; readonly low: Expression; readonly high: Expression }
);

/** `[3:0] name`, with a type or fields of its own if it has either. */
export interface BitField {
  readonly name: Name;
  readonly slices: readonly Slice[];
  readonly type?: Type;
  readonly fields: readonly BitField[];
  readonly span: Span;
}

export interface TypedName {
  readonly name: Name;
  readonly type: Type;
  readonly span: Span;
}

/** What is assigned. Every kind but `discard`, `tuple`, `concat` and `fieldTuple` is also a valid read. */
export type Target = { readonly span: Span } & (
  | { readonly kind: "discard" }
  | { readonly kind: "name"; readonly name: string }
  /** An ASL1 setter. */
  | Call
  | { readonly kind: "slice"; readonly base: Target; readonly slices: readonly Slice[] }
  | { readonly kind: "index"; readonly base: Target; readonly args: readonly Expression[] }
  | { readonly kind: "field"; readonly base: Target; readonly field: Name }
  | { readonly kind: "fields"; readonly base: Target; readonly fields: readonly Name[] }
  /** `base.(a, -, b) = tuple`. A discarded element has the name `-`. */
  | { readonly kind: "fieldTuple"; readonly base: Target; readonly fields: readonly Name[] }
  | { readonly kind: "tuple"; readonly elements: readonly Target[] }
  /** `<a, b> = bits` or `[a, b] = bits`, the first part highest. */
  | { readonly kind: "concat"; readonly parts: readonly Target[] }
);

/** What a local declaration names. */
export type Binding = { readonly span: Span } & (
  | { readonly kind: "discard" }
  | { readonly kind: "name"; readonly name: string }
  /** Also ASL0's `(integer a, bits(4) b) = …`, where the statement has the tuple's type. */
  | { readonly kind: "tuple"; readonly elements: readonly Binding[] }
);

/** ASL0's plain declarations are `var`. */
export type Storage = "var" | "let" | "constant" | "config";

export type Statement = { readonly span: Span } & (
  | {
      /** `integer a, b;` and `var a, b : T;` give one of these for each name. */
      readonly kind: "declare";
      readonly storage: Storage;
      readonly binding: Binding;
      readonly type?: Type;
      readonly value?: Expression;
    }
  | { readonly kind: "assign"; readonly target: Target; readonly value: Expression }
  | Call
  /** `elsif` is an `if` alone in `whenFalse`. */
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly whenTrue: readonly Statement[];
      readonly whenFalse: readonly Statement[];
    }
  | {
      readonly kind: "case";
      readonly subject: Expression;
      readonly alternatives: readonly Alternative[];
      readonly otherwise?: readonly Statement[];
    }
  | {
      readonly kind: "for";
      readonly variable: Name;
      readonly from: Expression;
      readonly to: Expression;
      readonly descending: boolean;
      readonly limit?: Expression;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: "while";
      readonly condition: Expression;
      readonly limit?: Expression;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: "repeat";
      readonly body: readonly Statement[];
      readonly until: Expression;
      readonly limit?: Expression;
    }
  | { readonly kind: "return"; readonly value?: Expression }
  | { readonly kind: "assert"; readonly condition: Expression }
  | { readonly kind: "throw"; readonly value?: Expression }
  | {
      readonly kind: "try";
      readonly body: readonly Statement[];
      readonly catchers: readonly Catcher[];
      readonly otherwise?: readonly Statement[];
    }
  | { readonly kind: "print"; readonly args: readonly Expression[]; readonly newline: boolean }
  | { readonly kind: "pragma"; readonly name: Name; readonly args: readonly Expression[] }
  /** ASL0 lets a type be declared among statements: `enumeration Op {A, B};`. */
  | TypeDeclaration
  /** `pass`, `unreachable`, `UNDEFINED`, and `UNPREDICTABLE` or `CONSTRAINED_UNPREDICTABLE`. */
  | { readonly kind: "pass" | "unreachable" | "undefined" | "unpredictable" }
  | { readonly kind: "implementationDefined"; readonly text?: string }
  /** `SEE "page"`, `SEE(page)` or `SEE page`. */
  | { readonly kind: "see"; readonly page: string }
);

/** `when patterns where guard`. ASL0 writes the guard after `&&`. */
export interface Alternative {
  readonly patterns: readonly Pattern[];
  readonly guard?: Expression;
  readonly body: readonly Statement[];
  readonly span: Span;
}

/** ASL1 selects by `type`, ASL0 by `condition`. */
export interface Catcher {
  readonly name?: Name;
  readonly type?: Type;
  readonly condition?: Expression;
  readonly body: readonly Statement[];
  readonly span: Span;
}

export interface Parameter extends TypedName {
  /** ASL0's `&`. */
  readonly byReference: boolean;
}

/** One of ASL1's `{N, M : integer{8, 16}}`. */
export interface WidthParameter {
  readonly name: Name;
  readonly type?: Type;
  readonly span: Span;
}

export type Qualifier = "pure" | "readonly" | "noreturn" | "impdef" | "implementation";

/** An ASL1 `accessor` gives two of these, a getter and then a setter. */
export interface SubprogramDeclaration {
  readonly kind: "subprogram";
  readonly role: "function" | "getter" | "setter";
  readonly name: Name;
  readonly qualifiers: readonly Qualifier[];
  /** Empty in ASL0, where widths are implicit. */
  readonly widths: readonly WidthParameter[];
  /** Without a setter's new value. */
  readonly parameters: readonly Parameter[];
  /** How the parameters are enclosed, and so how it is called: `f(…)`, `f[…]` or `f`. */
  readonly brackets: "round" | "square" | "none";
  /** Set for a setter alone. */
  readonly newValue?: TypedName;
  readonly result?: Type;
  readonly recursionLimit?: Expression;
  /** Missing where the declaration ends in `;`. */
  readonly body?: readonly Statement[];
  readonly span: Span;
}

/** Also ASL0's `enumeration E {…}` and `type R is (…)`. `type T;` has no `type`. */
export interface TypeDeclaration {
  readonly kind: "type";
  readonly name: Name;
  readonly type?: Type;
  /** `subtypes Base`. With no `type`, the fields after `with` are in `extraFields`. */
  readonly supertype?: Name;
  readonly extraFields?: readonly TypedName[];
  readonly span: Span;
}

export interface GlobalDeclaration {
  readonly kind: "global";
  readonly storage: Storage;
  readonly name: Name;
  readonly type?: Type;
  readonly value?: Expression;
  readonly span: Span;
}

export interface PragmaDeclaration {
  readonly kind: "pragma";
  readonly name: Name;
  readonly args: readonly Expression[];
  readonly span: Span;
}

export type Declaration =
  SubprogramDeclaration | TypeDeclaration | GlobalDeclaration | PragmaDeclaration;
