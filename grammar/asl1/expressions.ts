// ASL1's operands and their suffixes.
import type { Expression, FieldValue } from "../ast.js";
import type { Suffix } from "../common/expressions.js";
import { asl1Operators, Level } from "../common/operators.js";
import type { Rule } from "../common/rules.js";
import { Statements } from "../common/statements.js";
import * as T from "../tokens.js";

export abstract class Asl1Expressions extends Statements {
  protected readonly operators = asl1Operators;
  /** `-2^n` is `(-2)^n`. */
  protected readonly negation = Level.Prefix;

  protected readonly primary: Rule<Expression> = this.choice<Expression>(
    "primary",
    "an expression",
    () => this.use(this.named),
    () => this.use(this.literal),
    () => this.use(this.parenthesised),
    () => this.concatenation(T.LeftBracket, T.RightBracket),
    () => {
      this.take(T.Arbitrary);
      return { kind: "arbitrary", type: this.after(T.Colon, this.type) };
    },
  );

  /** `x`, `R {a = 1}`, `f(x)`, `f{N}(x)` or `f{N}` */
  private readonly named = this.node<Expression>("named", () => {
    const name = this.use(this.name);
    const fields = this.optionIf(
      () => this.seesRecord(),
      () => this.use(this.fieldValues),
    );
    const widths = this.OPTION1(() => this.use(this.widthArguments));
    const args = this.OPTION2(() => this.use(this.arguments));
    if (!widths && !args) {
      return fields
        ? { kind: "record", type: name, fields }
        : { kind: "name", name: name.text, span: name.span };
    }
    if (fields) this.ACTION(() => this.fail("token", "A record cannot be called.", name.span));
    return {
      kind: "call",
      name,
      parameters: widths?.parameters ?? [],
      elided: widths?.elided ?? false,
      args: args ?? [],
    };
  });

  private seesRecord(): boolean {
    return this.sees(T.Assign, 3) || (this.sees(T.Minus, 2) && this.sees(T.RightBrace, 3));
  }

  private readonly fieldValue = this.node<FieldValue>("fieldValue", () => ({
    name: this.use(this.name),
    value: this.after(T.Assign, this.expression),
  }));

  private readonly someFieldValues = this.enclosed(
    "someFieldValues",
    [T.LeftBrace, T.RightBrace],
    () => this.fieldValue,
  );

  private readonly fieldValues = this.rule(
    "fieldValues",
    this.oneOf<FieldValue[]>(
      "`{`",
      [() => this.sees(T.Minus, 2), () => this.use(this.noFields)],
      () => this.use(this.someFieldValues),
    ),
  );

  /** `{-}` */
  protected readonly noFields = this.rule("noFields", (): never[] => {
    this.take(T.LeftBrace);
    this.take(T.Minus);
    this.take(T.RightBrace);
    return [];
  });

  /** `{N, M}`; or with the first left out, `{}` and `{, M}`. */
  private readonly widthArguments = this.rule("widthArguments", () => {
    this.take(T.LeftBrace);
    const comma = this.OPTION1(() => this.take(T.Comma));
    const parameters = this.OPTION2(() => this.use(this.expressions)) ?? [];
    this.take(T.RightBrace);
    return { parameters, elided: comma !== undefined || parameters.length === 0 };
  });

  protected readonly suffix: Rule<Suffix> = this.rule(
    "suffix",
    this.oneOf<Suffix>(
      "`[` or `.`",
      () => {
        this.take(T.LeftBracket);
        const slices = this.OPTION(() => this.use(this.slices));
        this.take(T.RightBracket);
        return slices ? { kind: "slice", slices } : { kind: "index", args: [] };
      },
      () => ({ kind: "index", args: [this.use(this.arrayIndex)] }),
      () => this.after(T.Dot, this.selection),
    ),
  );

  /** `[[i]]` */
  protected readonly arrayIndex = this.rule("arrayIndex", (): Expression => {
    const index = this.between(T.DoubleBracket, this.expression, T.RightBracket);
    this.take(T.RightBracket);
    return index;
  });
}
