import type { Span } from "./span.js";

/**
 * - `character`: text that is no token, such as a stray character or an unclosed quote.
 * - `token`: a token that the grammar does not allow there.
 * - `indentation`: ASL0 whose indentation was lost or does not line up.
 * - `limit`: text that passes one of the limits in `limits.ts`.
 */
export type ParseErrorKind = "character" | "token" | "indentation" | "limit";

export interface ParseError {
  readonly kind: ParseErrorKind;
  readonly message: string;
  readonly span: Span;
}

/** Carries an error out of the lexer or a rule. It never leaves this folder. */
export class ParseFailure extends Error {
  constructor(readonly error: ParseError) {
    super(error.message);
  }
}
