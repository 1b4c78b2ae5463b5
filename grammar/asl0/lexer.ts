import { createTokenInstance, tokenMatcher, type IToken } from "chevrotain";
import { commonKeywords, Scanner } from "../common/scanner.js";
import type { Source } from "../span.js";
import * as T from "../tokens.js";
import { resolveAngles } from "./angles.js";
import { indentationOf } from "./layout.js";

export class Asl0Scanner extends Scanner {
  constructor() {
    // Releases also use these words as the names of variables.
    const beforeName = [T.Identifier];
    const beforeValue = [T.Identifier, T.Arbitrary, T.ImplementationDefined];
    super([], {
      ...commonKeywords,
      CONSTRAINED_UNPREDICTABLE: T.Unpredictable,
      IFF: T.Iff,
      IMPLEMENTATION_DEFINED: T.ImplementationDefined,
      IMPLIES: T.Implies,
      QUOT: T.Quot,
      REM: T.Rem,
      UNKNOWN: T.Arbitrary,
      __register: T.Register,
      array: {
        type: T.ArrayOf,
        before: [T.LeftBracket, T.Identifier, T.Bit, T.Bits, T.Integer, T.SimpleType],
      },
      constant: T.Constant,
      is: { type: T.Is, before: [T.LeftParen] },
      real: T.SimpleType,
      string: { type: T.SimpleType, before: beforeValue },
      type: { type: T.Type, before: beforeName },
      typeof: T.Typeof,
    });
  }

  override scan(source: Source): IToken[] {
    return resolveAngles(joinDottedNames(endLoopHeaders(source.text, super.scan(source))));
  }
}

const ENDS_OPERAND = new Set([
  ...[T.Identifier, T.IntegerLiteral, T.BitsLiteral, T.BooleanLiteral, T.Arbitrary],
  ...[T.RightParen, T.RightBracket, T.RightBrace, T.Greater],
]);

/** No word closes `for i = 0 to n`, so the next line's `(a, b) = …` would read as a call of `n`. */
function endLoopHeaders(text: string, tokens: readonly IToken[]): IToken[] {
  const result: IToken[] = [];
  let inHeader = false;
  let depth = 0;
  tokens.forEach((token, i) => {
    const type = token.tokenType;
    if (type === T.Direction) {
      inHeader = true;
      depth = 0;
    } else if (inHeader) {
      const previous = tokens[i - 1];
      const mayEnd =
        depth === 0 &&
        ENDS_OPERAND.has(previous.tokenType) &&
        !continuesExpression(token, tokens[i + 1]);
      const ends = mayEnd && indentationOf(text, previous, token) !== undefined;
      if (ends)
        result.push(createTokenInstance(T.LineEnd, "", T.endOf(previous), NaN, NaN, NaN, NaN, NaN));
      inHeader = !ends && type !== T.Semicolon && type !== T.Do;
      depth += T.depthChange(type);
    }
    result.push(token);
  });
  return result;
}

/** `<a, b> = …` and `- = …` begin with operators, but are statements. */
function continuesExpression(token: IToken, next: IToken | undefined): boolean {
  if (token.tokenType === T.Then || token.tokenType === T.Else) return true;
  return (
    tokenMatcher(token, T.BinaryOperator) &&
    token.tokenType !== T.Less &&
    next?.tokenType !== T.Assign
  );
}

const AFTER_DOTTED_NAME = new Set([
  T.LeftParen,
  T.Identifier,
  T.Arbitrary,
  T.ImplementationDefined,
]);

/** `AArch64.Abort` is one name where it is called or used as a type. Elsewhere it reads as a field. */
function joinDottedNames(tokens: readonly IToken[]): IToken[] {
  const result: IToken[] = [];
  const joins = (i: number): boolean =>
    tokens[i]?.tokenType === T.Dot &&
    tokens[i + 1]?.tokenType === T.Identifier &&
    tokens[i + 1].startOffset === T.endOf(tokens[i - 1]) + 1;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    result.push(token);
    if (token.tokenType !== T.Identifier || tokens[i - 1]?.tokenType === T.Dot) continue;
    let end = i + 1;
    while (joins(end)) end += 2;
    if (end > i + 1 && AFTER_DOTTED_NAME.has(tokens[end]?.tokenType)) {
      while (i + 1 < end) token.image += tokens[++i].image;
    }
  }
  return result;
}
