// The notation that the grammars are written in: Chevrotain's, with spans and limits added.
// Every choice looks at one token, or at a gate. Nothing backtracks, so time is linear.
import {
  EmbeddedActionsParser,
  EOF,
  type IOrAlt,
  type IToken,
  type ParserMethod,
  type TokenType,
} from "chevrotain";
import { ParseFailure, type ParseErrorKind } from "../error.js";
import { MAX_NESTING, MAX_TREE_HEIGHT } from "../limits.js";
import type { Source, Span } from "../span.js";
import * as T from "../tokens.js";
import { expected, messages } from "./messages.js";

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;

/** A node whose rule has yet to give it a span. */
export type Bare<Node> = Node extends unknown ? Omit<Node, "span"> & { span?: Span } : never;

/** One way to match. Gated ones are tried in order, and go before those that they overlap. */
export type Alternative<Result> = (() => Result) | [gate: () => boolean, body: () => Result];

/** The gate of an alternative that always wins over the later ones that it overlaps. */
export const PREFERRED = (): boolean => true;

const NO_SOURCE: Source = { text: "" };

export abstract class Rules extends EmbeddedActionsParser {
  protected source = NO_SOURCE;
  private nesting = 0;
  /** Of the tallest tree finished so far inside the innermost `nested` rule. */
  private height = 0;
  private occurrence = 0;

  /** Looking for ambiguities in the grammar takes longer than most parses, so a test does it. */
  constructor({ validate = false } = {}) {
    super(T.vocabulary, {
      maxLookahead: 1,
      errorMessageProvider: messages,
      skipValidations: !validate,
    });
  }

  /** Throws `ParseFailure` at the first error. */
  parse<Result>(rule: Rule<Result>, source: Source, tokens: IToken[]): Result {
    this.input = tokens;
    this.source = source;
    this.nesting = this.height = 0;
    try {
      const result = rule.call(this);
      const [error] = this.errors;
      if (error) this.fail("token", error.message, this.placeOf(error.token, tokens));
      return result;
    } finally {
      this.input = [];
      this.source = NO_SOURCE;
    }
  }

  // Defining rules

  protected rule<Result, Args extends unknown[] = []>(
    name: string,
    body: (...args: Args) => Result,
  ): Rule<Result, Args> {
    return this.RULE(name, body as (...args: unknown[]) => Result) as Rule<Result, Args>;
  }

  /** Gives what `body` returns the span of what it matched, unless it has one. */
  private spanned<Node extends { span: Span }>(body: () => Bare<Node>): () => Node {
    return () => {
      const start = this.start();
      const node = body();
      if (!this.RECORDING_PHASE) node.span ??= this.spanFrom(start);
      return node as unknown as Node;
    };
  }

  protected node<Node extends { span: Span }>(name: string, body: () => Bare<Node>): Rule<Node> {
    return this.rule(name, this.spanned<Node>(body));
  }

  /** `a | b | …`, once in a rule. `what` completes "Expected …". */
  protected oneOf<Result>(what: string, ...alternatives: Alternative<Result>[]): () => Result {
    const DEF = alternatives.map((each): IOrAlt<Result> =>
      Array.isArray(each)
        ? { GATE: each[0], ALT: each[1], IGNORE_AMBIGUITIES: true }
        : { ALT: each },
    );
    const options = { DEF, ERR_MSG: what };
    return () => this.OR9(options);
  }

  protected choice<Node extends { span: Span }>(
    name: string,
    what: string,
    ...alternatives: Alternative<Bare<Node>>[]
  ): Rule<Node> {
    return this.node<Node>(name, this.oneOf(what, ...alternatives));
  }

  /** A choice that may contain itself. */
  protected nestedChoice<Node extends { span: Span }>(
    name: string,
    what: string,
    ...alternatives: Alternative<Bare<Node>>[]
  ): Rule<Node> {
    return this.node<Node>(name, this.nested(this.oneOf(what, ...alternatives)));
  }

  /** `item (, item)*` */
  protected list<Item>(name: string, item: () => Rule<Item>): Rule<Item[]> {
    return this.rule(name, () => {
      const items = [this.use(item())];
      this.MANY(() => {
        this.take(T.Comma);
        items.push(this.use(item()));
      });
      return items;
    });
  }

  /** `open (item (, item)* ,?)? close` */
  protected enclosed<Item>(
    name: string,
    [open, close]: [TokenType, TokenType],
    item: () => Rule<Item>,
    separator = T.Comma,
  ): Rule<Item[]> {
    return this.rule(name, () => {
      const items: Item[] = [];
      let more = true;
      this.take(open);
      this.repeatWhile(
        () => more,
        () => {
          items.push(this.use(item()));
          more = this.OPTION(() => this.take(separator)) !== undefined;
        },
      );
      this.take(close);
      return items;
    });
  }

  /** Every cycle in a grammar passes through one of these, which enforces the limits. */
  protected nested<Result, Args extends unknown[]>(
    body: (...args: Args) => Result,
  ): (...args: Args) => Result {
    return (...args) => {
      if (++this.nesting > MAX_NESTING) {
        this.fail("limit", `The pseudocode is nested more than ${MAX_NESTING} deep.`);
      }
      const result = this.besideOthers(() => {
        const inner = body(...args);
        this.grow(1);
        return inner;
      });
      this.nesting--;
      return result;
    };
  }

  /** Matches a subtree whose height does not add to that of its siblings. */
  protected besideOthers<Result>(match: () => Result): Result {
    const outer = this.height;
    this.height = 0;
    const result = match();
    this.height = Math.max(outer, this.height);
    return result;
  }

  /** Notes that `levels` nodes now stand on top of what the rule has matched. */
  protected grow(levels: number): void {
    this.height += levels;
    if (this.height > MAX_TREE_HEIGHT) {
      const message = `This chain of operators or branches is more than ${MAX_TREE_HEIGHT} long.`;
      this.fail("limit", message, this.spanOf(this.LA(0)));
    }
  }

  // Inside rules

  protected take(type: TokenType): IToken {
    return this.consume(this.nextOccurrence(), type);
  }

  protected use<Result>(rule: Rule<Result>): Result {
    return this.subrule(this.nextOccurrence(), rule);
  }

  protected useWith<Result, Args extends unknown[]>(
    rule: Rule<Result, Args>,
    ...ARGS: Args
  ): Result {
    return this.subrule(this.nextOccurrence(), rule, { ARGS });
  }

  /** `token rule` */
  protected after<Result>(type: TokenType, rule: Rule<Result>): Result {
    this.take(type);
    return this.use(rule);
  }

  /** `open rule close` */
  protected between<Result>(open: TokenType, rule: Rule<Result>, close: TokenType): Result {
    const result = this.after(open, rule);
    this.take(close);
    return result;
  }

  /** `rule ;` */
  protected terminated<Result>(rule: Rule<Result>): Result {
    const result = this.use(rule);
    this.take(T.Semicolon);
    return result;
  }

  /** `body*`, for as long as `gate` holds. Once in a rule. */
  protected repeatWhile(gate: () => boolean, body: () => void): void {
    this.MANY9({ GATE: gate, DEF: body });
  }

  /** `body?`, if `gate` holds. Once in a rule. */
  protected optionIf<Result>(gate: () => boolean, body: () => Result): Result | undefined {
    return this.OPTION9({ GATE: gate, DEF: body });
  }

  protected sees(type: TokenType, ahead = 1): boolean {
    return this.LA(ahead).tokenType === type;
  }

  /** How far ahead the token after the one at `ahead` lies, skipping all that it encloses. */
  protected pastBrackets(ahead = 1): number {
    let depth = 0;
    do depth += T.depthChange(this.LA(ahead++).tokenType);
    while (depth > 0 && !this.sees(EOF, ahead));
    return ahead;
  }

  protected start(): number {
    return this.LA(1).startOffset;
  }

  /** From `start` to the end of the last token taken. */
  protected spanFrom(start: number): Span {
    return { source: this.source, start, end: T.endOf(this.LA(0)) };
  }

  protected spanOf(token: IToken): Span {
    return { source: this.source, start: token.startOffset, end: T.endOf(token) };
  }

  protected fail(kind: ParseErrorKind, message: string, span?: Span): never {
    span ??= this.spanOf(this.sees(EOF) ? this.LA(0) : this.LA(1));
    throw new ParseFailure({ kind, message, span });
  }

  protected missing(what: string): never {
    return this.fail("token", expected(what, this.LA(1)));
  }

  private placeOf(token: IToken, tokens: readonly IToken[]): Span {
    if (token.tokenType !== EOF) return this.spanOf(token);
    const end = tokens.length > 0 ? T.endOf(tokens[tokens.length - 1]) : 0;
    return { source: this.source, start: end, end };
  }

  /** Chevrotain wants the uses of a token or rule numbered, but only while it records the grammar. */
  private nextOccurrence(): number {
    return this.RECORDING_PHASE ? this.occurrence++ % 256 : 0;
  }
}
