// ASL0's types, and the declarations that name them.
import type { ArrayIndex, BitField, Name, Type, TypeDeclaration, TypedName } from "../ast.js";
import type { Bare, Rule } from "../common/rules.js";
import * as T from "../tokens.js";
import { Asl0Expressions } from "./expressions.js";

export abstract class Asl0Types extends Asl0Expressions {
  protected readonly type: Rule<Type> = this.nestedChoice<Type>(
    "type",
    "a type",
    () => this.use(this.builtInType),
    () => this.use(this.tupleType),
    () => ({ kind: "named", name: this.use(this.dottedName).text }),
    () => ({
      kind: "array",
      index: this.after(T.ArrayOf, this.arrayIndex),
      element: this.after(T.Of, this.type),
    }),
    () => ({
      kind: "bits",
      width: this.after(T.Register, this.literal),
      fields: this.use(this.bitFields),
    }),
  );

  protected readonly builtInType: Rule<Type> = this.choice<Type>(
    "builtInType",
    "a type",
    () => this.use(this.scalarType),
    () => ({ kind: "bits", width: this.use(this.width), fields: [] }),
    () => {
      this.take(T.Typeof);
      return { kind: "typeof", value: this.between(T.LeftParen, this.expression, T.RightParen) };
    },
  );

  protected readonly dottedName = this.node<Name>("dottedName", () => {
    let text = this.take(T.Identifier).image;
    this.MANY(() => (text += this.take(T.Dot).image + this.take(T.Identifier).image));
    return { text };
  });

  /** `[0..7]`, `[8]` or `[Enumeration]` */
  protected readonly arrayIndex = this.node<ArrayIndex>("arrayIndex", () => {
    const low = this.after(T.LeftBracket, this.expression);
    const high = this.OPTION(() => this.after(T.DotDot, this.expression));
    this.take(T.RightBracket);
    return high ? { kind: "range", low, high } : { kind: "length", length: low };
  });

  private readonly bitField = this.node<BitField>("bitField", () => ({
    slices: this.use(this.slices),
    name: this.use(this.name),
    fields: [],
  }));

  private readonly bitFields = this.enclosed(
    "bitFields",
    [T.LeftBrace, T.RightBrace],
    () => this.bitField,
  );

  /** `T name`, or `array T name[0..7]` */
  protected readonly typedName = this.choice<TypedName>(
    "typedName",
    "a type",
    [
      () => !this.sees(T.LeftBracket, 2),
      () => {
        const start = this.start();
        const element = this.after(T.ArrayOf, this.type);
        const name = this.use(this.name);
        const index = this.use(this.arrayIndex);
        return { name, type: { kind: "array", index, element, span: this.spanFrom(start) } };
      },
    ],
    () => ({ type: this.use(this.type), name: this.use(this.name) }),
  );

  private readonly fields = this.enclosed(
    "fields",
    [T.LeftParen, T.RightParen],
    () => this.typedName,
  );

  private readonly enumeration = this.node<Type>("enumeration", () => ({
    kind: "enumeration",
    labels: this.use(this.labels),
  }));

  /** What follows `type T`. */
  private readonly definition = this.choice<Type>(
    "definition",
    "`is` or `=`",
    () => ({ kind: "record", fields: this.after(T.Is, this.fields) }),
    () => this.after(T.Assign, this.type),
  );

  /** Releases differ on the `;` after a closing bracket. */
  protected readonly typeDeclaration = this.node<TypeDeclaration>("typeDeclaration", () => {
    const declaration = this.OR<Bare<TypeDeclaration>>([
      {
        ALT: () => ({
          kind: "type",
          name: this.after(T.Enumeration, this.dottedName),
          type: this.use(this.enumeration),
        }),
      },
      {
        ALT: () => ({
          kind: "type",
          name: this.after(T.Type, this.dottedName),
          type: this.OPTION1(() => this.use(this.definition)),
        }),
      },
    ]);
    this.OPTION2(() => this.take(T.Semicolon));
    return declaration;
  });

  /** Whether a type and then a name lie ahead. It looks no further than the type. */
  protected seesTypedName(): boolean {
    switch (this.LA(1).tokenType) {
      case T.Identifier:
        return this.sees(T.Identifier, 2);
      case T.LeftParen:
        return this.sees(T.Identifier, this.pastBrackets());
      default:
        return true;
    }
  }
}
