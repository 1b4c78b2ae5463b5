// Tells `x<hi:lo>` from `a < b`, and a slice's `:` from concatenation, in one pass.
//
// A `<` opens a slice if a `>` follows inside the same brackets, with nothing between them that
// belongs to a condition (`&&`, `==`, `then`…) and no operand after it. The lexer leaves each `>`
// alone, so that `x<y<0>>` and `x<0>= y` can close; those that do not are joined here.
import type { IToken, TokenType } from "chevrotain";
import * as T from "../tokens.js";

/** An opening bracket or `<`, and what stands directly inside it. */
interface Opening {
  readonly token: IToken;
  /** How many brackets enclose it. */
  readonly depth: number;
  readonly colons: IToken[];
  hasComma: boolean;
}

const STARTS_OPERAND = new Set([
  ...[T.Identifier, T.IntegerLiteral, T.RealLiteral, T.BitsLiteral, T.BooleanLiteral],
  ...[T.LeftParen, T.Bang, T.Not, T.If, T.Bit, T.Bits, T.Integer, T.SimpleType],
]);

const NEVER_IN_SLICE = new Set([
  ...[T.AndAnd, T.OrOr, T.Implies, T.Iff, T.Equal, T.NotEqual, T.LessEqual, T.In, T.Assign],
  ...[T.Then, T.Else, T.Elsif, T.Do, T.Of, T.Direction, T.LineEnd],
]);

export function resolveAngles(tokens: readonly IToken[]): IToken[] {
  return new AngleResolver(tokens).resolve();
}

class AngleResolver {
  private readonly resolved: IToken[] = [];
  /** Each `<` that may yet open a slice. */
  private readonly candidates: Opening[] = [];
  /** An `if` inside a candidate counts as a bracket, up to its `else`. */
  private readonly brackets: Opening[] = [];

  /** The `{` of the latest `__register 32 {…}`. */
  private registerFields?: IToken;

  constructor(private readonly tokens: readonly IToken[]) {}

  resolve(): IToken[] {
    for (let i = 0; i < this.tokens.length;) {
      if (this.tokens[i].tokenType === T.Greater) {
        i = this.closeOrCompare(i);
      } else {
        this.note(i);
        this.resolved.push(this.tokens[i++]);
      }
    }
    return this.resolved;
  }

  private note(i: number): void {
    const token = this.tokens[i];
    const type = token.tokenType;
    const { brackets, candidates } = this;
    if (type === T.Identifier) return;
    const change = T.depthChange(type);
    if (type === T.Less) {
      candidates.push({ token, depth: brackets.length, colons: [], hasComma: false });
    } else if (change > 0 || (type === T.If && this.innermost())) {
      brackets.push({ token, depth: brackets.length, colons: [], hasComma: false });
    } else if (change < 0 || (type === T.Else && brackets.at(-1)?.token.tokenType === T.If)) {
      this.closeBracket();
    } else if (type === T.Colon) {
      T.retag(token, T.Concatenate);
      (this.innermost() ?? brackets.at(-1))?.colons.push(token);
    } else if (type === T.Comma) {
      const opening = this.innermost() ?? brackets.at(-1);
      if (opening) opening.hasComma = true;
    } else if (type === T.Register) {
      this.registerFields = this.tokens[i + 2];
    } else if (type === T.Semicolon) {
      while (brackets.length > 0) this.closeBracket();
      this.dropCandidates();
    } else if (candidates.length > 0 && NEVER_IN_SLICE.has(type)) {
      this.dropCandidates();
    }
  }

  /** `x[3:1]` and the fields of a `__register` hold ranges. In `Mem[a:b, 4]`, `:` concatenates. */
  private closeBracket(): void {
    this.dropCandidates();
    const opening = this.brackets.pop();
    if (!opening) return;
    const { token, colons, hasComma } = opening;
    const isSlice = token.tokenType === T.LeftBracket && colons.length === 1 && !hasComma;
    if (isSlice || token === this.registerFields)
      for (const colon of colons) T.retag(colon, T.Colon);
  }

  /** Settles the run of `>` that starts at `first`, and returns the index after it. */
  private closeOrCompare(first: number): number {
    let end = first + 1;
    while (this.touches(end, T.Greater)) end++;
    const closers = end - first - this.operatorLength(first, end);
    let i = first;
    for (; i < first + closers && this.innermost(); i++) this.close(this.tokens[i]);
    while (i < end) {
      const token = this.tokens[i++];
      const shifts = this.touches(i, T.Greater);
      if (shifts || this.touches(i, T.Assign)) {
        token.image += this.tokens[i++].image;
        T.retag(token, shifts ? T.ShiftRight : T.GreaterEqual);
      }
      if (!shifts) this.dropCandidates();
      this.resolved.push(token);
    }
    return i;
  }

  /** How many `>` at the end of a run must be an operator, going by what follows. */
  private operatorLength(first: number, end: number): number {
    const next = this.tokens[end]?.tokenType;
    const length = Math.min(end - first, 2);
    if (STARTS_OPERAND.has(next)) return length;
    // A slice is assigned to only outside brackets: `f(a < b, c >= d)` compares.
    if (this.touches(end, T.Assign)) return this.brackets.length > 0 ? 1 : 0;
    if (next !== T.Minus) return 0;
    // `f(a < b, c > -1)` and `f(a<b,c> - 1)` have the same tokens, so spacing decides.
    const candidate = this.innermost();
    if (length === 1) return candidate?.hasComma && !this.touches(first, T.Greater) ? 1 : 0;
    return this.candidates.at(-2)?.depth === this.brackets.length ? 0 : 2;
  }

  private close(closer: IToken): void {
    const { token, colons } = this.candidates.pop()!;
    T.retag(token, T.LeftAngle);
    for (const colon of colons) T.retag(colon, T.Colon);
    T.retag(closer, T.RightAngle);
    this.resolved.push(closer);
  }

  private innermost(): Opening | undefined {
    const candidate = this.candidates.at(-1);
    return candidate?.depth === this.brackets.length ? candidate : undefined;
  }

  private dropCandidates(): void {
    while (this.innermost()) this.candidates.pop();
  }

  /** Whether token `i` has this type and no space before it. */
  private touches(i: number, type: TokenType): boolean {
    const token = this.tokens[i];
    return token?.tokenType === type && i > 0 && token.startOffset === T.endOf(this.tokens[i - 1]);
  }
}
