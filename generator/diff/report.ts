// What `diff` returns and `--json` prints. It is plain data.
import type { Diagnostic } from "../diagnostics/diagnostic.js";

/** A word and a small state on which the two versions disagree. */
export interface DiffWitness {
  readonly word: string;
  /** The word's assembler text. */
  readonly text: string;
  /** The arguments of `asl2ts exec` that run the word on this state. */
  readonly inputs: readonly string[];
  /** What the old version gives, for each register, run of memory or `ending` that differs. */
  readonly old: Readonly<Record<string, string>>;
  readonly new: Readonly<Record<string, string>>;
}

/** What came of running a page's words on both versions. */
export interface Evidence {
  readonly trials: number;
  /** The trials that both versions ran to the end and agreed on. The others trapped or faulted. */
  readonly completed: number;
  readonly witness?: DiffWitness;
  /** Why there are fewer trials than were asked for. */
  readonly shortfall?: string;
}

export interface DiffPage {
  readonly id: string;
  readonly title: string;
}

export interface RemovedPage extends DiffPage, Evidence {
  /** The ids of the pages that have taken over some of its words. */
  readonly successors: readonly string[];
}

export interface PageChanges {
  /** The parts of the page itself that differ. */
  readonly parts: readonly ("pseudocode" | "encodings" | "syntax")[];
  /** The names of the changed library declarations that it reaches. */
  readonly library: readonly string[];
}

export type ChangedPage = DiffPage & PageChanges & Evidence;

/** The names of the library's changed declarations, by what becomes of the change. */
export interface LibraryChanges {
  /** Compiled into some page. */
  readonly reached: readonly string[];
  /** A page calls it, but the machine has its own version, so the change has no effect. */
  readonly replaced: readonly string[];
  readonly unreached: readonly string[];
}

export interface DiffReport {
  /** True when no page was added, removed or changed. */
  readonly ok: boolean;
  readonly added: readonly DiffPage[];
  readonly removed: readonly RemovedPage[];
  readonly changed: readonly ChangedPage[];
  readonly unchanged: number;
  readonly library: LibraryChanges;
  /** Warnings, and the errors that kept pages from being run. */
  readonly diagnostics: readonly Diagnostic[];
}
