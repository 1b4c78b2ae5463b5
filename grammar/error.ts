import type { Span } from "./span.js";

/**
 * - `character`: text that is no token, such as a stray character or an unclosed quote.
 * - `token`: a token that the grammar does not allow there.
 * - `indentation`: ASL0 whose indentation was lost or does not line up.
 * - `limit`: nesting deeper than `MAX_NESTING`, or a literal longer than `MAX_LITERAL_LENGTH`.
 */
export type ParseErrorKind = "character" | "token" | "indentation" | "limit";

export interface ParseError {
  readonly kind: ParseErrorKind;
  readonly message: string;
  readonly span: Span;
}
