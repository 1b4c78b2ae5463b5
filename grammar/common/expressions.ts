// Expressions and patterns, as far as the dialects agree.
import type { IToken, TokenType } from "chevrotain";
import type { Constraint, Expression, Name, Pattern, Slice, Type } from "../ast.js";
import type { Span } from "../span.js";
import * as T from "../tokens.js";
import { literal, stringValue } from "./literals.js";
import { Level, type Infix } from "./operators.js";
import { Rules, type Bare, type Rule } from "./rules.js";

/** What follows an operand: a node that still lacks its `base`. */
export type Suffix =
  | { kind: "slice"; slices: Slice[] }
  | { kind: "index"; args: Expression[] }
  | { kind: "field"; field: Name }
  | { kind: "fields"; fields: Name[] };

export abstract class Expressions extends Rules {
  protected abstract readonly operators: ReadonlyMap<TokenType, Infix>;
  /** The loosest operator that a prefix `-` covers. */
  protected abstract readonly negation: Level;
  protected abstract readonly primary: Rule<Expression>;
  protected abstract readonly suffix: Rule<Suffix>;
  protected abstract readonly type: Rule<Type>;

  protected readonly name = this.rule("name", (): Name => {
    const token = this.take(T.Identifier);
    return { text: token.image, span: this.spanOf(token) };
  });

  protected readonly names = this.list("names", () => this.name);

  protected readonly literal = this.rule("literal", (): Expression => {
    const token = this.take(T.Literal);
    return this.ACTION(() => literal(token, this.spanOf(token)));
  });

  protected readonly string = this.rule("string", () =>
    stringValue(this.take(T.StringLiteral).image),
  );

  /** With a level, it stops at any operator that binds more loosely. */
  readonly expression: Rule<Expression, [loosest?: Level]> = this.rule(
    "expression",
    this.nested((loosest: Level = Level.Assertion) => {
      const start = this.start();
      let left = this.use(this.operand);
      let previous: IToken | undefined;
      this.repeatWhile(
        () => (this.operators.get(this.LA(1).tokenType)?.level ?? 0) >= loosest,
        () => {
          previous = this.ACTION(() => this.operatorAfter(previous));
          const apply = this.use(this.operation);
          if (!this.RECORDING_PHASE) left = apply(left, this.spanFrom(start));
          this.grow(1);
        },
      );
      return left;
    }),
  );

  /** The operator ahead, unless it needs brackets beside the one before it. */
  private operatorAfter(previous: IToken | undefined): IToken {
    const next = this.LA(1);
    if (previous && this.operators.get(next.tokenType)?.notAfter?.includes(previous.tokenType)) {
      this.fail("token", `\`${next.image}\` after \`${previous.image}\` needs brackets.`);
    }
    return next;
  }

  protected readonly expressions = this.list("expressions", () => this.expression);

  /** What follows a left operand. */
  private readonly operation = this.rule(
    "operation",
    this.oneOf<(left: Expression, span: Span) => Expression>(
      "an operator",
      () => {
        const { level, operator } = this.operators.get(this.take(T.BinaryOperator).tokenType) ?? {};
        const right = this.useWith(this.expression, level! + 1);
        return (left, span) => ({ kind: "binary", operator: operator!, left, right, span });
      },
      () => {
        const pattern = this.after(T.In, this.membership);
        return (subject, span) => ({ kind: "in", subject, pattern, span });
      },
      () => {
        const type = this.after(T.As, this.assertedType);
        return (value, span) => ({ kind: "as", value, type, span });
      },
    ),
  );

  private readonly operand: Rule<Expression> = this.choice<Expression>(
    "operand",
    "an expression",
    () => this.use(this.suffixed),
    () => this.prefixed(T.Minus, "-", this.negation),
    () => this.prefixed(T.Not, "NOT", Level.Prefix),
    // `!x IN {…}` negates the test.
    () => this.prefixed(T.Bang, "!", Level.Membership),
    () => this.use(this.conditional),
  );

  private prefixed(token: TokenType, operator: "-" | "!" | "NOT", level: Level): Bare<Expression> {
    this.take(token);
    return { kind: "unary", operator, operand: this.useWith(this.expression, level) };
  }

  protected readonly suffixed = this.rule("suffixed", (): Expression => {
    const start = this.start();
    let base = this.use(this.primary);
    this.repeatWhile(
      // `.(a, b)` is for assignments alone.
      () => !(this.sees(T.Dot) && this.sees(T.LeftParen, 2)),
      () => {
        const suffix = this.use(this.suffix);
        if (!this.RECORDING_PHASE)
          base = Object.assign(suffix, { base, span: this.spanFrom(start) });
        this.grow(1);
      },
    );
    return base;
  });

  private readonly conditional = this.rule("conditional", (): Expression => {
    const arm = (keyword: TokenType): [number, Expression, Expression] => [
      this.start(),
      this.after(keyword, this.expression),
      this.after(T.Then, this.expression),
    ];
    const arms = [arm(T.If)];
    this.MANY(() => arms.push(arm(T.Elsif)));
    this.take(T.Else);
    // ASL1 has only `else if` here. Read as a chain, it is not bound by the limit on nesting.
    this.MANY2(() => {
      arms.push(arm(T.If));
      this.MANY1(() => arms.push(arm(T.Elsif)));
      this.take(T.Else);
    });
    let whenFalse = this.use(this.expression);
    this.grow(arms.length);
    for (const [start, condition, whenTrue] of arms.reverse()) {
      whenFalse = {
        kind: "conditional",
        condition,
        whenTrue,
        whenFalse,
        span: this.spanFrom(start),
      };
    }
    return whenFalse;
  });

  /** `(a)` or `(a, b)` */
  protected readonly parenthesised = this.node<Expression>("parenthesised", () => {
    const elements = this.between(T.LeftParen, this.expressions, T.RightParen);
    return elements.length === 1 ? elements[0] : { kind: "tuple", elements };
  });

  protected readonly arguments = this.rule("arguments", (): Expression[] => {
    this.take(T.LeftParen);
    const args = this.OPTION(() => this.use(this.expressions)) ?? [];
    this.take(T.RightParen);
    return args;
  });

  /** ASL0's `<a, b>` and early ASL1's `[a, b]`, which mean `a :: b`. */
  protected concatenation(open: TokenType, close: TokenType): Expression {
    const start = this.start();
    const parts = this.between(open, this.expressions, close);
    return this.ACTION(() => {
      this.grow(parts.length);
      const span = this.spanFrom(start);
      return parts.reduce((left, right) => ({ kind: "binary", operator: "::", left, right, span }));
    });
  }

  /** What follows a `.`: `a`, `[a, b]` or ASL0's `<a, b>`. */
  protected readonly selection = this.rule(
    "selection",
    this.oneOf<Suffix>(
      "a field's name",
      () => ({ kind: "field", field: this.use(this.name) }),
      () => ({ kind: "fields", fields: this.between(T.LeftBracket, this.names, T.RightBracket) }),
      () => ({ kind: "fields", fields: this.between(T.LeftAngle, this.names, T.RightAngle) }),
    ),
  );

  // Slices

  private readonly slice = this.choice<Slice>(
    "slice",
    "a bit position",
    () => {
      const low: Expression = { kind: "integer", value: 0n, span: this.spanOf(this.take(T.Colon)) };
      return { kind: "length", low, width: this.use(this.expression) };
    },
    () => {
      const first = this.use(this.expression);
      const mark = this.LA(1).image;
      const second = this.OPTION(() => this.after(T.SliceMark, this.expression));
      if (!second) return { kind: "bit", index: first };
      if (mark === ":") return { kind: "range", high: first, low: second };
      if (mark === "+:") return { kind: "length", low: first, width: second };
      return { kind: "scaled", index: first, width: second };
    },
  );

  protected readonly slices = this.list("slices", () => this.slice);

  // Patterns

  protected readonly pattern: Rule<Pattern> = this.nestedChoice<Pattern>(
    "pattern",
    "a pattern",
    [() => this.seesWildcard(), () => (this.take(T.Minus), { kind: "any" })],
    [() => !this.sees(T.Bang) || this.sees(T.LeftBrace, 2), () => this.use(this.patternSet)],
    [
      () => this.seesTuple(),
      () => ({
        kind: "tuple",
        elements: this.between(T.LeftParen, this.patterns, T.RightParen),
      }),
    ],
    () => ({ kind: "range", max: this.after(T.LessEqual, this.expression) }),
    () => ({ kind: "range", min: this.after(T.GreaterEqual, this.expression) }),
    () => {
      const value = this.use(this.expression);
      const max = this.OPTION(() => this.after(T.DotDot, this.expression));
      return max ? { kind: "range", min: value, max } : { kind: "value", value };
    },
  );

  protected readonly patterns = this.list("patterns", () => this.pattern);

  protected readonly patternSet = this.node<Pattern>("patternSet", () => {
    const negated = this.OPTION(() => this.take(T.Bang)) !== undefined;
    return {
      kind: "set",
      patterns: this.between(T.LeftBrace, this.patterns, T.RightBrace),
      negated,
    };
  });

  /** What follows `IN`. */
  private readonly membership = this.choice<Pattern>(
    "membership",
    "`{` or a bit string",
    () => this.use(this.patternSet),
    () => ({ kind: "value", value: this.use(this.literal) }),
    () => ({ kind: "tuple", elements: this.between(T.LeftParen, this.patterns, T.RightParen) }),
  );

  /** A `-` that negates nothing. */
  protected seesWildcard(): boolean {
    return this.sees(T.Minus) && AFTER_WILDCARD.has(this.LA(2).tokenType);
  }

  /** Whether the `(` ahead encloses a comma. Nesting is limited, so no token is passed often. */
  private seesTuple(): boolean {
    if (!this.sees(T.LeftParen)) return false;
    const end = this.pastBrackets();
    for (let ahead = 2; ahead < end; ahead = this.pastBrackets(ahead)) {
      if (this.sees(T.Comma, ahead)) return true;
    }
    return false;
  }

  // Integer constraints

  private readonly constraint = this.node<Constraint>("constraint", () => {
    const min = this.use(this.expression);
    const max = this.OPTION(() => this.after(T.DotDot, this.expression));
    return max ? { min, max } : { min };
  });

  private readonly constraintList = this.list("constraintList", () => this.constraint);

  /** `{1, 4..8}`, or `{}` and `{-}`, which leave them to be inferred. */
  protected readonly constraints = this.rule("constraints", (): Constraint[] => {
    this.take(T.LeftBrace);
    this.optionIf(
      () => this.seesWildcard(),
      () => this.take(T.Minus),
    );
    const constraints = this.OPTION(() => this.use(this.constraintList)) ?? [];
    this.take(T.RightBrace);
    return constraints;
  });

  private readonly assertedType = this.choice<Type>(
    "assertedType",
    "a type",
    () => this.use(this.type),
    () => ({ kind: "integer", constraints: this.use(this.constraints) }),
  );
}

const AFTER_WILDCARD = new Set([T.Comma, T.RightParen, T.RightBrace, T.Arrow, T.Where, T.Assign]);
