import type { Difference, Outcome } from "../../states/outcome.js";
import type { Runner } from "../../states/runner.js";
import type { State } from "../../states/state.js";

/** A trial on which a build and QEMU disagree. */
export interface Case {
  readonly word: number;
  readonly before: State;
  readonly ours: Outcome;
  readonly theirs: Outcome;
  readonly runner: Runner;
}

/** One narrow reason for QEMU to differ from the pseudocode. docs/verify.md explains each. */
export interface Rule {
  readonly name: string;
  /** For a trial that ended differently on the two sides. */
  readonly excusesEnding?: (trial: Case) => boolean;
  /** For one register or run of memory. The trial's other differences still count. */
  readonly excuses?: (trial: Case, difference: Difference) => boolean;
}

/** A test for words, from diagrams with bit 31 first: `0` and `1` are fixed, letters are free. */
export function wordsLike(...diagrams: readonly string[]): (word: number) => boolean {
  const patterns = diagrams.map((diagram) => {
    const bits = diagram.replaceAll(" ", "");
    if (bits.length !== 32) throw new Error(`'${diagram}' does not have 32 bits`);
    const mask = Number.parseInt(bits.replaceAll("0", "1").replace(/[^1]/g, "0"), 2);
    return [mask, Number.parseInt(bits.replace(/[^1]/g, "0"), 2)];
  });
  return (word) => patterns.some(([mask, value]) => (word & mask) >>> 0 === value);
}
