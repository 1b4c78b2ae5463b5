// ASL1's types.
import type { ArrayIndex, BitField, Type, TypedName } from "../ast.js";
import type { Rule } from "../common/rules.js";
import * as T from "../tokens.js";
import { Asl1Expressions } from "./expressions.js";

export abstract class Asl1Types extends Asl1Expressions {
  protected readonly type: Rule<Type> = this.nestedChoice<Type>(
    "type",
    "a type",
    () => this.use(this.scalarType),
    () => this.use(this.tupleType),
    () => ({ kind: "named", name: this.take(T.Identifier).image }),
    () => ({
      kind: "bits",
      width: this.use(this.width),
      fields: this.OPTION(() => this.use(this.bitFields)) ?? [],
    }),
    () => ({
      kind: "array",
      index: this.after(T.ArrayOf, this.arrayLength),
      element: this.after(T.Of, this.type),
    }),
    () => ({ kind: "enumeration", labels: this.after(T.Enumeration, this.labels) }),
    () => ({
      kind: this.take(T.Structure).image as "record" | "exception" | "collection",
      fields: this.use(this.fields),
    }),
  );

  /** `[[n]]`, or early ASL1's `[n]`. */
  private readonly arrayLength = this.choice<ArrayIndex>(
    "arrayLength",
    "`[[`",
    () => ({ kind: "length", length: this.use(this.arrayIndex) }),
    () => ({
      kind: "length",
      length: this.between(T.LeftBracket, this.expression, T.RightBracket),
    }),
  );

  private readonly bitField: Rule<BitField> = this.node<BitField>(
    "bitField",
    this.nested(() => ({
      slices: this.between(T.LeftBracket, this.slices, T.RightBracket),
      name: this.use(this.name),
      type: this.OPTION1(() => this.after(T.Colon, this.type)),
      fields: this.OPTION2(() => this.use(this.bitFields)) ?? [],
    })),
  );

  private readonly bitFields = this.enclosed(
    "bitFields",
    [T.LeftBrace, T.RightBrace],
    () => this.bitField,
  );

  /** `name : type` */
  protected readonly typedName = this.node<TypedName>("typedName", () => ({
    name: this.use(this.name),
    type: this.after(T.Colon, this.type),
  }));

  private readonly someFields = this.enclosed(
    "someFields",
    [T.LeftBrace, T.RightBrace],
    () => this.typedName,
    T.FieldSeparator,
  );

  protected readonly fields = this.rule(
    "fields",
    this.oneOf<TypedName[]>(
      "`{`",
      [() => this.sees(T.Minus, 2), () => this.use(this.noFields)],
      () => this.use(this.someFields),
    ),
  );
}
