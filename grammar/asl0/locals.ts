// ASL0's local declarations. They begin with their type, and so need a look ahead.
import type { Binding, Expression, Statement, Type } from "../ast.js";
import * as T from "../tokens.js";
import { Asl0Blocks } from "./blocks.js";

interface Declared {
  readonly binding: Binding;
  readonly type?: Type;
  readonly value?: Expression;
}

const STARTS_TYPE = new Set([T.Bit, T.Bits, T.Integer, T.SimpleType, T.Typeof, T.ArrayOf]);

export abstract class Asl0Locals extends Asl0Blocks {
  protected readonly localDeclaration = this.rule("localDeclaration", (): Statement[] => {
    const start = this.start();
    const storage = this.OPTION(() => this.take(T.Constant)) ? "constant" : "var";
    const declared = this.use(this.declared);
    const span = this.spanFrom(start);
    return this.ACTION(() => declared.map((each) => ({ kind: "declare", storage, ...each, span })));
  });

  private readonly declared = this.rule(
    "declared",
    this.oneOf<Declared[]>(
      "a type or a name",
      [() => this.seesTypedTuple(), () => [this.use(this.typedTuple)]],
      [() => this.seesTypedName(), () => this.use(this.typedNames)],
      // Late ASL0's `constant a = …` and `constant (a, b) = …`.
      () => [{ binding: this.use(this.binding), value: this.after(T.Assign, this.expression) }],
    ),
  );

  /** `T a`, `T a = 1` or `T a, b = 2` */
  private readonly typedNames = this.rule("typedNames", (): Declared[] => {
    const { name, type } = this.use(this.typedName);
    const value = this.use(this.initialValue);
    const declared: Declared[] = [
      { binding: { kind: "name", name: name?.text, span: name?.span }, type, value },
    ];
    this.MANY(() => {
      declared.push({
        binding: this.after(T.Comma, this.binding),
        type,
        value: this.use(this.initialValue),
      });
    });
    return declared;
  });

  protected readonly initialValue = this.rule("initialValue", () =>
    this.OPTION(() => this.after(T.Assign, this.expression)),
  );

  /** `(integer a, bits(4) b) = …` */
  private readonly typedTuple = this.rule("typedTuple", (): Declared => {
    const start = this.start();
    const parts = this.between(T.LeftParen, this.tupleParts, T.RightParen);
    const span = this.spanFrom(start);
    const value = this.after(T.Assign, this.expression);
    return this.ACTION(() => {
      const names = parts.map(({ name }): Binding => ({
        kind: "name",
        name: name.text,
        span: name.span,
      }));
      if (parts.length === 1) return { binding: names[0], type: parts[0].type, value };
      return {
        binding: { kind: "tuple", elements: names, span },
        type: { kind: "tuple", elements: parts.map(({ type }) => type), span },
        value,
      };
    });
  });

  private readonly tupleParts = this.list("tupleParts", () => this.typedName);

  protected seesLocalDeclaration(): boolean {
    const first = this.LA(1).tokenType;
    if (first === T.Identifier) return this.sees(T.Identifier, 2);
    if (first === T.LeftParen) return this.seesTypedName() || this.seesTypedTuple();
    return first === T.Constant || STARTS_TYPE.has(first);
  }

  private seesTypedTuple(): boolean {
    const second = this.LA(2).tokenType;
    const typed =
      STARTS_TYPE.has(second) || (second === T.Identifier && this.sees(T.Identifier, 3));
    return this.sees(T.LeftParen) && typed && !this.seesTypedName();
  }
}
