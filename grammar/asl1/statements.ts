// ASL1's statements.
import type { TokenType } from "chevrotain";
import type {
  Alternative,
  Catcher,
  Expression,
  PragmaDeclaration,
  Statement,
  Storage,
} from "../ast.js";
import type { Bare, Rule } from "../common/rules.js";
import type { Branch } from "../common/statements.js";
import * as T from "../tokens.js";
import { Asl1Types } from "./types.js";

export abstract class Asl1Statements extends Asl1Types {
  readonly statements: Rule<Statement[]> = this.rule(
    "statements",
    this.nested(() => {
      const statements: Statement[] = [];
      this.MANY(() => {
        const some = this.besideOthers(() => this.use(this.statement));
        this.ACTION(() => some.forEach((each) => statements.push(each)));
      });
      return statements;
    }),
  );

  /** A declaration of several names gives a statement for each. */
  private readonly statement = this.rule(
    "statement",
    this.oneOf<Statement[]>(
      "a statement",
      () => this.terminated(this.localDeclaration),
      () => [this.terminated(this.simpleStatement)],
      () => [this.terminated(this.keywordStatement)],
      () => [this.use(this.ifStatement)],
      () => [this.use(this.caseStatement)],
      () => [this.use(this.forStatement)],
      () => [this.use(this.whileStatement)],
      () => [this.use(this.tryStatement)],
    ),
  );

  private readonly localDeclaration = this.rule("localDeclaration", (): Statement[] => {
    const start = this.start();
    const storage = this.take(T.Storage).image as Storage;
    const bindings = this.use(this.bindings);
    const type = this.OPTION(() => this.after(T.Colon, this.type));
    const value = this.optionIf(
      () => bindings.length === 1,
      () => this.after(T.Assign, this.expression),
    );
    const span = this.spanFrom(start);
    return this.ACTION(() => {
      if (!value && !(type && storage === "var"))
        this.missing(type ? "`=`" : bindings.length > 1 ? "`:`" : "`:` or `=`");
      return bindings.map((binding) => ({ kind: "declare", storage, binding, type, value, span }));
    });
  });

  private readonly keywordStatement = this.choice<Statement>(
    "keywordStatement",
    "a statement",
    () => (this.take(T.Pass), { kind: "pass" }),
    () => (this.after(T.Unreachable, this.noArguments), { kind: "unreachable" }),
    () => this.use(this.pragma),
    () => {
      const newline = this.take(T.Print).image === "println";
      return { kind: "print", newline, args: this.use(this.printed) };
    },
    () => ({
      kind: "repeat",
      body: this.after(T.Repeat, this.statements),
      until: this.after(T.Until, this.expression),
      limit: this.use(this.loopLimit),
    }),
  );

  /** `a, b`, or early ASL1's `(a, b)` and `()`. */
  private readonly printed = this.rule("printed", (): readonly Expression[] => {
    this.optionIf(
      () => this.sees(T.RightParen, 2),
      () => this.use(this.arguments),
    );
    const args = this.OPTION(() => this.use(this.expressions)) ?? [];
    return args.length === 1 && args[0].kind === "tuple" ? args[0].elements : args;
  });

  protected readonly pragma = this.node<PragmaDeclaration>("pragma", () => ({
    kind: "pragma",
    name: this.after(T.Pragma, this.name),
    args: this.OPTION(() => this.use(this.expressions)) ?? [],
  }));

  private readonly ifStatement = this.rule("ifStatement", (): Statement => {
    const branch = (keyword: TokenType): Branch => ({
      start: this.start(),
      condition: this.after(keyword, this.expression),
      body: this.after(T.Then, this.statements),
    });
    const branches = [branch(T.If)];
    this.MANY(() => branches.push(branch(T.Elsif)));
    const otherwise = this.OPTION(() => this.after(T.Else, this.statements)) ?? [];
    this.use(this.end);
    return this.ifChain(branches, otherwise);
  });

  private readonly caseStatement = this.closed("caseStatement", () => {
    const subject = this.between(T.Case, this.expression, T.Of);
    const alternatives: Alternative[] = [];
    this.MANY(() => alternatives.push(this.use(this.alternative)));
    return {
      kind: "case",
      subject,
      alternatives,
      otherwise: this.OPTION(() => this.use(this.otherwise)),
    };
  });

  private readonly alternative = this.node<Alternative>("alternative", () => ({
    patterns: this.after(T.When, this.patterns),
    guard: this.OPTION(() => this.after(T.Where, this.expression)),
    body: this.after(T.Arrow, this.statements),
  }));

  private readonly otherwise = this.rule("otherwise", (): Statement[] => {
    this.take(T.Otherwise);
    return this.after(T.Arrow, this.statements);
  });

  private readonly forStatement = this.closed("forStatement", () => ({
    kind: "for",
    variable: this.after(T.For, this.name),
    from: this.after(T.Assign, this.expression),
    descending: this.take(T.Direction).image === "downto",
    to: this.use(this.expression),
    limit: this.use(this.loopLimit),
    body: this.after(T.Do, this.statements),
  }));

  private readonly whileStatement = this.closed("whileStatement", () => ({
    kind: "while",
    condition: this.after(T.While, this.expression),
    limit: this.use(this.loopLimit),
    body: this.after(T.Do, this.statements),
  }));

  private readonly tryStatement = this.closed("tryStatement", () => {
    const body = this.between(T.Try, this.statements, T.Catch);
    const catchers: Catcher[] = [];
    this.MANY(() => catchers.push(this.use(this.catcher)));
    return { kind: "try", body, catchers, otherwise: this.OPTION(() => this.use(this.otherwise)) };
  });

  private readonly catcher = this.node<Catcher>("catcher", () => {
    this.take(T.When);
    const name = this.optionIf(
      () => this.sees(T.Colon, 2),
      () => {
        const name = this.use(this.name);
        this.take(T.Colon);
        return name;
      },
    );
    return { name, type: this.use(this.type), body: this.after(T.Arrow, this.statements) };
  });

  /** Early ASL1 has no `;` after `end`. */
  protected readonly end = this.rule("end", (): void => {
    this.take(T.End);
    this.OPTION(() => this.take(T.Semicolon));
  });

  /** A statement that `end` closes. */
  private closed(name: string, body: () => Bare<Statement>): Rule<Statement> {
    return this.node<Statement>(name, () => {
      const statement = body();
      this.use(this.end);
      return statement;
    });
  }
}
