// The types that both dialects spell alike.
import type { Expression, Type } from "../ast.js";
import * as T from "../tokens.js";
import { Expressions } from "./expressions.js";

export abstract class Types extends Expressions {
  protected readonly width = this.rule("width", (): Expression => {
    this.take(T.Bits);
    return this.between(T.LeftParen, this.expression, T.RightParen);
  });

  protected readonly scalarType = this.choice<Type>(
    "scalarType",
    "a type",
    () => ({ kind: this.take(T.SimpleType).image as "boolean" | "real" | "string" }),
    () => {
      this.take(T.Integer);
      const constraints = this.OPTION(() => this.use(this.constraints));
      return constraints ? { kind: "integer", constraints } : { kind: "integer" };
    },
    () => {
      const span = this.spanOf(this.take(T.Bit));
      return { kind: "bits", width: { kind: "integer", value: 1n, span }, fields: [] };
    },
  );

  private readonly types = this.list("types", () => this.type);

  /** `(A, B)`, or `(A)`, which is `A`. */
  protected readonly tupleType = this.node<Type>("tupleType", () => {
    const elements = this.between(T.LeftParen, this.types, T.RightParen);
    return elements.length === 1 ? elements[0] : { kind: "tuple", elements };
  });

  protected readonly labels = this.enclosed("labels", [T.LeftBrace, T.RightBrace], () => this.name);
}
