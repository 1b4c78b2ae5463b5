// Assignments, calls and the other one-line statements that both dialects spell alike.
import type { Binding, Expression, Name, Statement, Target } from "../ast.js";
import * as T from "../tokens.js";
import { PREFERRED, type Rule } from "./rules.js";
import { Types } from "./types.js";

/** `if` or `elsif`, with its body. */
export interface Branch {
  readonly start: number;
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export abstract class Statements extends Types {
  /** Without its `;`. */
  protected readonly simpleStatement = this.choice<Statement>(
    "simpleStatement",
    "a statement",
    () => this.use(this.assignmentOrCall),
    () => ({ kind: "assert", condition: this.after(T.Assert, this.expression) }),
    () => {
      this.take(T.Return);
      return { kind: "return", value: this.OPTION1(() => this.use(this.expression)) };
    },
    () => {
      this.take(T.Throw);
      return { kind: "throw", value: this.OPTION2(() => this.use(this.expression)) };
    },
    () => ({ kind: "see", page: this.after(T.See, this.pageName) }),
    () => (this.after(T.Undefined, this.noArguments), { kind: "undefined" }),
    () => (this.after(T.Unpredictable, this.noArguments), { kind: "unpredictable" }),
  );

  private readonly bareName = this.rule(
    "bareName",
    this.oneOf(
      "the name of a page",
      () => this.use(this.string),
      () => this.take(T.Identifier).image,
    ),
  );

  private readonly pageName = this.rule(
    "pageName",
    this.oneOf(
      "the name of a page",
      () => this.use(this.bareName),
      () => this.between(T.LeftParen, this.bareName, T.RightParen),
    ),
  );

  private readonly assignmentOrCall = this.node<Statement>("assignmentOrCall", () => {
    const target = this.use(this.target);
    const value = this.OPTION(() => this.after(T.Assign, this.expression));
    if (value) return { kind: "assign", target, value };
    return target.kind === "call" ? target : this.missing("`=`");
  });

  private readonly target: Rule<Target> = this.nestedChoice<Target>(
    "target",
    "something to assign to",
    () => (this.take(T.Minus), { kind: "discard" }),
    [
      PREFERRED,
      () => ({
        kind: "concat",
        parts: this.between(T.LeftAngle, this.targets, T.RightAngle),
      }),
    ],
    [
      PREFERRED,
      () => ({
        kind: "concat",
        parts: this.between(T.LeftBracket, this.targets, T.RightBracket),
      }),
    ],
    [
      PREFERRED,
      () => {
        const elements = this.between(T.LeftParen, this.targets, T.RightParen);
        return elements.length === 1 ? elements[0] : { kind: "tuple", elements };
      },
    ],
    () => {
      const read = this.use(this.suffixed);
      const base = this.ACTION(() => this.assignable(read));
      const fields = this.OPTION(() => this.after(T.Dot, this.fieldTuple));
      return fields ? { kind: "fieldTuple", base, fields } : base;
    },
  );

  private readonly targets = this.list("targets", () => this.target);

  private readonly fieldOrDiscard = this.choice<Name>(
    "fieldOrDiscard",
    "a field's name",
    () => this.use(this.name),
    () => ({ text: this.take(T.Minus).image }),
  );

  private readonly fieldTuple = this.enclosed(
    "fieldTuple",
    [T.LeftParen, T.RightParen],
    () => this.fieldOrDiscard,
  );

  /** What a declaration names: `a`, `-` or `(a, -)`. */
  protected readonly binding: Rule<Binding> = this.nestedChoice<Binding>(
    "binding",
    "a name",
    () => ({ kind: "name", name: this.take(T.Identifier).image }),
    () => (this.take(T.Minus), { kind: "discard" }),
    () => {
      const elements = this.between(T.LeftParen, this.bindings, T.RightParen);
      return elements.length === 1 ? elements[0] : { kind: "tuple", elements };
    },
  );

  protected readonly bindings = this.list("bindings", () => this.binding);

  protected readonly loopLimit = this.rule("loopLimit", () =>
    this.OPTION(() => this.after(T.LoopLimit, this.expression)),
  );

  /** The `()` that some releases put after a statement of one word. */
  protected readonly noArguments = this.rule("noArguments", (): void => {
    this.OPTION(() => (this.take(T.LeftParen), this.take(T.RightParen)));
  });

  /** Nests each `elsif` in the branch before it. */
  protected ifChain(branches: Branch[], otherwise: readonly Statement[]): Statement {
    this.grow(branches.length);
    let whenFalse = otherwise;
    for (const { start, condition, body } of branches.reverse()) {
      whenFalse = [
        { kind: "if", condition, whenTrue: body, whenFalse, span: this.spanFrom(start) },
      ];
    }
    return whenFalse[0];
  }

  /** A name or a call with any suffixes has the same shape whether it is read or assigned. */
  private assignable(read: Expression): Target {
    let root = read;
    while ("base" in root) root = root.base;
    if (root.kind === "name" || root.kind === "call") return read as Target;
    return this.fail("token", "Expected a statement, but found an expression.", root.span);
  }
}
