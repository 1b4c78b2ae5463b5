import type { Witness } from "../states/index.js";

/**
 * `agrees`: some trials reached a result on both sides, and none differed. `undefined`: both sides
 * refused every word. `not-judged`: no trial reached a result on both sides, for another reason.
 */
export type Verdict = "agrees" | "differs" | "undefined" | "not-judged";

export interface VerifiedPage {
  readonly id: string;
  readonly verdict: Verdict;
  readonly trials: number;
  /** The trials that reached a result on both sides. */
  readonly judged: number;
  /** The names of the encodings that had no such trial, unless both sides refused all their words. */
  readonly unjudgedEncodings: readonly string[];
  /** How many trials needed each rule in order to agree. */
  readonly rules: Readonly<Record<string, number>>;
  /** How many trials could not be compared, by reason. */
  readonly skipped: Readonly<Record<string, number>>;
  /** In each difference `left` is the build's value and `right` is the other side's. */
  readonly witness?: Witness;
}

export interface VerifyReport {
  /** False if a page differs, or if no page could be judged. */
  readonly ok: boolean;
  /** QEMU and its version, or the other build's folder. */
  readonly against: string;
  readonly seed: number;
  readonly summary: Readonly<Record<Verdict | "pages" | "trials" | "judged", number>>;
  readonly pages: readonly VerifiedPage[];
}

export function createReport(
  against: string,
  seed: number,
  pages: readonly VerifiedPage[],
): VerifyReport {
  const having = (verdict: Verdict): number => pages.filter((p) => p.verdict === verdict).length;
  const summary = {
    pages: pages.length,
    agrees: having("agrees"),
    differs: having("differs"),
    undefined: having("undefined"),
    "not-judged": having("not-judged"),
    trials: pages.reduce((sum, page) => sum + page.trials, 0),
    judged: pages.reduce((sum, page) => sum + page.judged, 0),
  };
  return { ok: summary.differs === 0 && summary.agrees > 0, against, seed, summary, pages };
}
