// What every reader gives. It is plain data, so it can cross to a worker thread.
import type { Dialect } from "../../grammar/span.js";

/** A place in a file as the user has it. Lines and columns count from 1. */
export interface Place {
  /** For a member of an archive: `archive.tar.gz/folder/member.xml`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Pseudocode with its markup removed. It is the `source` of every span parsed from it. */
export interface CodeBlock {
  readonly text: string;
  readonly dialect: Dialect;
  /** For a block of the library: that of its entry, such as `shared/functions/common/Abs`. */
  readonly name?: string;
  readonly file: string;
  /** Flat `offset, line, column` triples by rising offset: where each run of `text` came from. */
  readonly origins: readonly number[];
}

/** Matches a word when `(word & mask) >>> 0 === value`. Both are unsigned. */
export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

/** The words that match `fixed` and none of `excluded`. */
export interface WordSet {
  readonly fixed: BitPattern;
  readonly excluded: readonly BitPattern[];
}

/** A named run of bits in a diagram. Some or all of them may be fixed. */
export interface Field {
  readonly name: string;
  readonly low: number;
  readonly width: number;
}

/** One syntax line of a class, and the words that it applies to. */
export interface Encoding {
  /** Unique in its page. */
  readonly name: string;
  /** Such as `64-bit`; empty when the class has one encoding. */
  readonly label: string;
  /** A union, already narrowed by the class's own bits and `!=` constraints. */
  readonly words: readonly WordSet[];
  /** Such as `ADD <Wd>, <Wn>, <Wm>{, <shift> #<amount>}`. */
  readonly syntax: string;
  /** The explanations that apply to this syntax line. */
  readonly symbols: readonly AssemblerSymbol[];
  /** Other ways to write some of its words, from the release's alias pages. */
  readonly aliases?: readonly Alias[];
}

/** It changes the assembler text of a word, never its meaning. */
export interface Alias extends Pick<Encoding, "words" | "syntax" | "symbols"> {
  readonly fields: readonly Field[];
  /** The same instruction in the encoding's own syntax: `ORR <Wd>, WZR, <Wm>`. */
  readonly equivalent: string;
  /** When it is the preferred text: pseudocode, `Unconditionally` or `Never`. */
  readonly preferred: string;
}

export interface AssemblerSymbol {
  /** With its brackets: `<Zd>`. */
  readonly name: string;
  readonly description: string;
  readonly table?: SymbolTable;
}

export interface SymbolTable {
  /** The heading of each key column: `size`, `imm5<3>`. */
  readonly columns: readonly string[];
  /** `keys` has a string of 0, 1 and x for each column. */
  readonly rows: readonly { readonly keys: readonly string[]; readonly text: string }[];
}

/** One diagram with its decode block. */
export interface EncodingClass {
  /** Such as `Post-index`; empty when the page has one class. */
  readonly name: string;
  readonly place: Place;
  readonly fields: readonly Field[];
  /** The diagram's own fixed bits and `!=` constraints. */
  readonly words: WordSet;
  /** Bits in brackets. They take no part in matching. */
  readonly shouldBe: BitPattern;
  readonly encodings: readonly Encoding[];
  readonly decode: CodeBlock;
}

export type InstructionGroup = "base" | "simd" | "sve" | "sme";

export interface Page {
  /** Matches `[a-z][a-z0-9_]*` and is unique among the inputs. It names the page's module. */
  readonly id: string;
  readonly title: string;
  /** The one-line description under the title, or empty. */
  readonly summary: string;
  readonly group: InstructionGroup;
  readonly place: Place;
  readonly classes: readonly EncodingClass[];
  readonly sharedDecode?: CodeBlock;
  readonly operation?: CodeBlock;
}

/** Something that a reader changed beyond dropping markup. The manifest lists each. */
export interface Repair {
  readonly kind: "cleaning" | "completion" | "erratum";
  /** The page's title, or the name of a library block. */
  readonly page: string;
  readonly place: Place;
  readonly description: string;
}

/** All that the inputs hold. */
export interface Specification {
  /** Sorted by id, without alias pages. */
  readonly pages: readonly Page[];
  /** The release's shared pseudocode; empty when the inputs have none. */
  readonly library: readonly CodeBlock[];
  readonly repairs: readonly Repair[];
}
