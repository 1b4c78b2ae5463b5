// The shape of a generated page module. Generated folders depend on it: only add to it.
import type { Machine } from "./machine.js";

/** A decoded word's effect. It leaves the PC alone unless it branches. */
export type Operation = (cpu: Machine) => void;

/** Matches a word when `(word & mask) >>> 0 === value`. */
export type WordPattern = readonly [mask: number, value: number];

export interface EncodingSemantics {
  /** Rows of one page share a name when one encoding needs several patterns. */
  readonly name: string;
  readonly pattern: WordPattern;
  readonly excluded?: readonly WordPattern[];
  /** Bits that should have these values but take no part in matching. */
  readonly shouldBe?: WordPattern;
  /**
   * Undefined when the pseudocode hands the word to another page. It throws
   * `UndefinedInstruction` or `UnsupportedInstruction` when the word alone settles that.
   */
  readonly decode: (word: number) => Operation | undefined;
  /** Assembler text. Missing, or giving undefined, where the page's syntax is not understood. */
  readonly format?: (word: number) => string | undefined;
}

export interface PageSemantics {
  readonly id: string;
  readonly title: string;
  readonly group: "base" | "simd" | "sve" | "sme";
  readonly encodings: readonly EncodingSemantics[];
}
