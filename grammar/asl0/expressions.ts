// ASL0's operands and their suffixes.
import type { Expression, Slice, Type } from "../ast.js";
import type { Suffix } from "../common/expressions.js";
import { asl0Operators, Level } from "../common/operators.js";
import type { Rule } from "../common/rules.js";
import { Statements } from "../common/statements.js";
import * as T from "../tokens.js";

export abstract class Asl0Expressions extends Statements {
  protected readonly operators = asl0Operators;
  /** `-2^n` is `-(2^n)`, as in arithmetic. */
  protected readonly negation = Level.Power;
  protected abstract readonly builtInType: Rule<Type>;

  protected readonly primary: Rule<Expression> = this.choice<Expression>(
    "primary",
    "an expression",
    () => this.use(this.named),
    () => this.use(this.literal),
    () => this.use(this.parenthesised),
    () => this.concatenation(T.LeftAngle, T.RightAngle),
    () => this.concatenation(T.LeftBracket, T.RightBracket),
    () => this.useWith(this.unspecified, this.start(), this.use(this.builtInType)),
  );

  /** `x`, `f(x)` or `Type UNKNOWN` */
  private readonly named = this.node<Expression>("named", () => {
    const name = this.use(this.name);
    const { text, span } = name;
    const args = this.OPTION(() => this.use(this.arguments));
    const value = this.optionIf(
      () => !args,
      () => this.useWith(this.unspecified, span?.start, { kind: "named", name: text, span }),
    );
    if (args) return { kind: "call", name, parameters: [], elided: false, args };
    return value ?? { kind: "name", name: text, span };
  });

  /** What follows the type in `T UNKNOWN` and `T IMPLEMENTATION_DEFINED "text"`. */
  private readonly unspecified = this.rule("unspecified", (start: number, type: Type) =>
    this.OR<Expression>([
      {
        ALT: () => (
          this.take(T.Arbitrary),
          { kind: "arbitrary", type, span: this.spanFrom(start) }
        ),
      },
      {
        ALT: () => {
          const text = this.use(this.implementationDefined);
          return { kind: "implementationDefined", type, text, span: this.spanFrom(start) };
        },
      },
    ]),
  );

  protected readonly implementationDefined = this.rule("implementationDefined", () => {
    this.take(T.ImplementationDefined);
    return this.OPTION(() => this.use(this.string));
  });

  protected readonly suffix: Rule<Suffix> = this.rule(
    "suffix",
    this.oneOf<Suffix>(
      "`<`, `[` or `.`",
      () => ({ kind: "slice", slices: this.between(T.LeftAngle, this.slices, T.RightAngle) }),
      () => {
        this.take(T.LeftBracket);
        const slices = this.OPTION(() => this.use(this.slices)) ?? [];
        this.take(T.RightBracket);
        return this.ACTION(() => indexOrSlice(slices));
      },
      () => this.after(T.Dot, this.selection),
    ),
  );
}

/** Releases sometimes write `x[3:1]` for `x<3:1>`. */
function indexOrSlice(slices: Slice[]): Suffix {
  return slices.every((slice) => slice.kind === "bit")
    ? { kind: "index", args: slices.map(({ index }) => index) }
    : { kind: "slice", slices };
}
