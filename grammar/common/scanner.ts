// Text to tokens: what the two dialects' lexers share.
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import { ParseFailure, type ParseErrorKind } from "../error.js";
import { MAX_LITERAL_LENGTH, MAX_TEXT_LENGTH } from "../limits.js";
import type { Source } from "../span.js";
import * as T from "../tokens.js";

/** A word's token. With `before`, it is a keyword only in front of those, and a name elsewhere. */
export type Keyword = TokenType | { readonly type: TokenType; readonly before: TokenType[] };

const skipped = (name: string, pattern: RegExp): TokenType =>
  createToken({ name, pattern, group: Lexer.SKIPPED });

const Space = skipped("Space", /[ \t\r\n]+/);
const LineComment = skipped("LineComment", /\/\/[^\r\n]*/);
const BlockComment = skipped("BlockComment", /\/\*[\s\S]*?\*\//);
const UnclosedComment = createToken({ name: "UnclosedComment", pattern: /\/\*[\s\S]*/ });

const words = [T.Identifier, T.RealLiteral, T.IntegerLiteral, T.BitsLiteral, T.StringLiteral];

/** Each comes before those that it begins with. */
const symbols = [
  ...[T.LeftParen, T.RightParen, T.LeftBracket, T.RightBracket, T.LeftBrace, T.RightBrace],
  ...[T.Comma, T.Semicolon, T.Colon, T.DotDot, T.Dot, T.OrOr, T.AndAnd, T.Ampersand],
  ...[T.Implies, T.Iff],
  ...[T.Equal, T.Arrow, T.Assign, T.NotEqual, T.Bang, T.LessEqual, T.ShiftLeft, T.Less, T.Greater],
  ...[T.PlusColon, T.PlusPlus, T.Plus, T.Minus, T.StarColon, T.Star, T.Slash, T.Caret],
];

export const commonKeywords: Record<string, Keyword> = {
  AND: T.And,
  DIV: T.Div,
  DIVRM: T.Divrm,
  EOR: T.Xor,
  FALSE: T.BooleanLiteral,
  IN: T.In,
  MOD: T.Mod,
  NOT: T.Not,
  OR: T.Or,
  SEE: { type: T.See, before: [T.StringLiteral, T.LeftParen, T.Identifier] },
  TRUE: T.BooleanLiteral,
  UNDEFINED: T.Undefined,
  UNPREDICTABLE: T.Unpredictable,
  XOR: T.Xor,
  assert: T.Assert,
  bit: T.Bit,
  bits: T.Bits,
  boolean: T.SimpleType,
  case: T.Case,
  catch: T.Catch,
  do: T.Do,
  downto: T.Direction,
  else: T.Else,
  elsif: T.Elsif,
  enumeration: T.Enumeration,
  for: T.For,
  if: T.If,
  integer: T.Integer,
  looplimit: T.LoopLimit,
  of: T.Of,
  otherwise: T.Otherwise,
  repeat: T.Repeat,
  return: T.Return,
  then: T.Then,
  throw: T.Throw,
  to: T.Direction,
  try: T.Try,
  until: T.Until,
  when: T.When,
  while: T.While,
};

export class Scanner {
  private readonly lexer: Lexer;
  private readonly keywords: ReadonlyMap<string, Keyword>;

  constructor(ownSymbols: readonly TokenType[], keywords: Record<string, Keyword>) {
    const comments = [LineComment, BlockComment, UnclosedComment];
    this.lexer = new Lexer([Space, ...comments, ...words, ...ownSymbols, ...symbols], {
      positionTracking: "onlyOffset",
      recoveryEnabled: false,
      ensureOptimizations: true,
    });
    this.keywords = new Map(Object.entries(keywords));
  }

  scan(source: Source): IToken[] {
    if (source.text.length > MAX_TEXT_LENGTH) {
      const message = `This block of pseudocode is longer than ${MAX_TEXT_LENGTH} characters.`;
      throw failure("limit", message, source, 0);
    }
    const { tokens, errors } = this.lexer.tokenize(source.text);
    if (errors.length > 0) throw strayCharacter(source, errors[0].offset);
    for (let i = 0; i < tokens.length; i++) {
      const { tokenType, image, startOffset } = tokens[i];
      if (tokenType === UnclosedComment) {
        throw failure("character", "This comment is never closed by `*/`.", source, startOffset);
      }
      if (image.length > MAX_LITERAL_LENGTH) {
        const message = `This token is longer than ${MAX_LITERAL_LENGTH} characters.`;
        throw failure("limit", message, source, startOffset);
      }
      // Any word may name a field.
      if (tokenType === T.Identifier && (i === 0 || tokens[i - 1].tokenType !== T.Dot)) {
        this.markKeyword(tokens[i], tokens[i + 1]);
      }
    }
    // A doubled `;` is a slip that can mean nothing else.
    return tokens.filter(
      (token, i) => token.tokenType !== T.Semicolon || tokens[i - 1]?.tokenType !== T.Semicolon,
    );
  }

  private markKeyword(word: IToken, next: IToken | undefined): void {
    const keyword = this.keywords.get(word.image);
    if (!keyword) return;
    if (!("before" in keyword)) T.retag(word, keyword);
    else if (next && keyword.before.includes(this.reservedType(next))) T.retag(word, keyword.type);
  }

  private reservedType(token: IToken): TokenType {
    const keyword = this.keywords.get(token.image);
    return keyword && !("before" in keyword) ? keyword : token.tokenType;
  }
}

function failure(
  kind: ParseErrorKind,
  message: string,
  source: Source,
  start: number,
): ParseFailure {
  return new ParseFailure({ kind, message, span: { source, start, end: start + 1 } });
}

function strayCharacter(source: Source, offset: number): ParseFailure {
  const code = source.text.codePointAt(offset)!;
  const character = String.fromCodePoint(code);
  const unicode = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character)
    ? `\`${character}\` (${unicode})`
    : unicode;
  const message =
    character === "'"
      ? "This bit string is not closed, or holds something other than 0, 1 and x."
      : character === '"'
        ? "This string is not closed."
        : `The character ${shown} is no part of ASL.`;
  return failure("character", message, source, offset);
}
