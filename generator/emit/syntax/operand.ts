import type { WordSet } from "../../read/model.js";

/** Literal text, or TypeScript that gives text, a number or undefined. */
export type Piece = string | { readonly code: string };

/** How one symbol of a syntax line is printed. Conditions are TypeScript too. */
export interface Operand {
  readonly pieces: readonly Piece[];
  /** When it has its default value, so that an optional part around it can be left out. */
  readonly isDefault?: string;
  /** When it is the alternative that applies. */
  readonly when?: string;
  /** A numbered register: `base + offset`, perhaps modulo the size of its file. */
  readonly register?: { readonly base: string; readonly offset: number };
  /** A register number that is joined to the width letter before it, by this runtime function. */
  readonly joinedBy?: string;
  /** The only words for which it has text. */
  readonly domain?: readonly WordSet[];
  /** It has names that we do not know, so the alternatives to it cannot be chosen. */
  readonly isIncomplete?: boolean;
  /** An amount to fold into the immediate before it. */
  readonly foldedShift?: string;
}

/** Page text reaches generated code only through here, so it can never end a string. */
export function isPlainText(text: string): boolean {
  return /^[\w #.,:!/[\]{}+-]*$/.test(text);
}
