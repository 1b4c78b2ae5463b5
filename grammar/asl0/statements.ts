// ASL0's statements.
import type { TokenType } from "chevrotain";
import type { Alternative, Catcher, Expression, Pattern, Statement } from "../ast.js";
import type { Bare, Rule } from "../common/rules.js";
import type { Branch } from "../common/statements.js";
import * as T from "../tokens.js";
import { OUTSIDE } from "./blocks.js";
import { Asl0Locals } from "./locals.js";

export abstract class Asl0Statements extends Asl0Locals {
  readonly statements = this.rule("statements", () => this.useWith(this.block, OUTSIDE));

  protected readonly statement: Rule<Statement[]> = this.rule(
    "statement",
    this.oneOf<Statement[]>(
      "a statement",
      [() => this.seesLocalDeclaration(), () => this.terminated(this.localDeclaration)],
      () => [this.terminated(this.simpleStatement)],
      () => [this.use(this.ifStatement)],
      () => [this.use(this.caseStatement)],
      () => [this.use(this.forStatement)],
      () => [this.use(this.whileStatement)],
      () => [this.terminated(this.repeatStatement)],
      () => [this.use(this.tryStatement)],
      () => [this.use(this.typeDeclaration)],
      () => [this.terminated(this.implementationDefinedStatement)],
    ),
  );

  private readonly implementationDefinedStatement = this.node<Statement>(
    "implementationDefinedStatement",
    () => ({
      kind: "implementationDefined",
      text: this.use(this.implementationDefined),
    }),
  );

  private readonly ifStatement = this.rule("ifStatement", (): Statement => {
    const { margin } = this;
    const startsLine = this.ACTION(() => this.indentation() !== undefined);
    // In `if a then if b then …`, an `else` below the first `if` is the first's.
    const reach = !startsLine && this.sees(T.Then, 0) ? margin : margin - 1;
    let isOneLine = !startsLine;
    const body = (): Statement[] => {
      isOneLine ||= this.ACTION(() => this.indentation() === undefined);
      return this.useWith(this.body, margin);
    };
    const continuesWith = (keyword: TokenType) => (): boolean => {
      if (!this.sees(keyword) || !this.isInside(reach)) return false;
      return isOneLine || (this.indentation() ?? margin) === margin || this.refuseMisaligned();
    };
    const branch = (keyword: TokenType): Branch => ({
      start: this.start(),
      condition: this.between(keyword, this.expression, T.Then),
      body: body(),
    });
    const branches = [branch(T.If)];
    this.repeatWhile(continuesWith(T.Elsif), () => branches.push(branch(T.Elsif)));
    const otherwise = this.optionIf(continuesWith(T.Else), () => (this.take(T.Else), body()));
    return this.ifChain(branches, otherwise ?? []);
  });

  private readonly caseStatement = this.node<Statement>("caseStatement", () => {
    const { margin } = this;
    const subject = this.between(T.Case, this.expression, T.Of);
    const [alternatives, otherwise] = this.arms(margin, this.alternative);
    return { kind: "case", subject, alternatives, otherwise };
  });

  /** The `when` lines under a header, and their `otherwise`. */
  private arms<Arm>(margin: number, arm: Rule<Arm, [number]>): [Arm[], Statement[] | undefined] {
    const arms: Arm[] = [];
    const armMargin = (): number => this.ACTION(() => this.indentation() ?? margin);
    this.repeatWhile(
      () => this.isInside(margin),
      () => arms.push(this.useWith(arm, armMargin())),
    );
    const otherwise = this.optionIf(
      () => this.isInside(margin),
      () => {
        const margin = armMargin();
        this.take(T.Otherwise);
        this.OPTION8(() => this.take(T.Arrow));
        return this.useWith(this.block, margin);
      },
    );
    if (arms.length === 0 && !otherwise) {
      if (this.sees(T.When)) this.refuseFlattened("`when`");
      this.missing("`when`");
    }
    return [arms, otherwise];
  }

  private readonly alternative = this.rule("alternative", (margin: number): Alternative => {
    const start = this.start();
    const patterns = this.after(T.When, this.labelPatterns);
    const guard = this.OPTION1(() => this.after(T.AndAnd, this.expression));
    this.OPTION2(() => this.take(T.Arrow));
    return { patterns, guard, body: this.useWith(this.block, margin), span: this.spanFrom(start) };
  });

  /** No token parts a `when`'s patterns from its first statement, so they hold no operators. */
  private readonly labelPattern = this.choice<Pattern>(
    "labelPattern",
    "a pattern",
    [() => !this.sees(T.IntegerLiteral, 2), () => (this.take(T.Minus), { kind: "any" })],
    () => this.use(this.patternSet),
    () => ({ kind: "tuple", elements: this.between(T.LeftParen, this.patterns, T.RightParen) }),
    () => {
      const value = this.use(this.label);
      const max = this.OPTION(() => this.after(T.DotDot, this.label));
      return max ? { kind: "range", min: value, max } : { kind: "value", value };
    },
  );

  private readonly labelPatterns = this.list("labelPatterns", () => this.labelPattern);

  private readonly label = this.choice<Expression>(
    "label",
    "a literal or a name",
    () => this.use(this.literal),
    () => ({ kind: "name", name: this.use(this.dottedName).text }),
    () => ({ kind: "unary", operator: "-", operand: this.after(T.Minus, this.literal) }),
  );

  private readonly forStatement = this.compound("forStatement", (margin) => {
    const variable = this.after(T.For, this.name);
    const from = this.after(T.Assign, this.expression);
    const descending = this.take(T.Direction).image === "downto";
    const to = this.use(this.expression);
    const limit = this.use(this.loopLimit);
    this.OPTION1(() => this.take(T.LineEnd));
    this.OPTION2(() => this.take(T.Do));
    return {
      kind: "for",
      variable,
      from,
      to,
      descending,
      limit,
      body: this.useWith(this.body, margin),
    };
  });

  private readonly whileStatement = this.compound("whileStatement", (margin) => ({
    kind: "while",
    condition: this.after(T.While, this.expression),
    limit: this.use(this.loopLimit),
    body: (this.take(T.Do), this.useWith(this.body, margin)),
  }));

  private readonly repeatStatement = this.compound("repeatStatement", (margin) => {
    this.take(T.Repeat);
    return {
      kind: "repeat",
      body: this.useWith(this.body, margin),
      until: this.after(T.Until, this.expression),
      limit: this.use(this.loopLimit),
    };
  });

  private readonly tryStatement = this.compound("tryStatement", (margin) => {
    this.take(T.Try);
    const body = this.useWith(this.body, margin);
    const name = this.after(T.Catch, this.name);
    const [arms, otherwise] = this.arms(margin, this.catcher);
    return { kind: "try", body, catchers: arms.map((arm) => ({ ...arm, name })), otherwise };
  });

  private readonly catcher = this.rule("catcher", (margin: number): Catcher => {
    const start = this.start();
    const condition = this.after(T.When, this.expression);
    return { condition, body: this.useWith(this.block, margin), span: this.spanFrom(start) };
  });

  private compound(name: string, body: (margin: number) => Bare<Statement>): Rule<Statement> {
    return this.node<Statement>(name, () => body(this.margin));
  }
}
