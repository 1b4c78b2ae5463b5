import type { PageSemantics } from "../../runtime/semantics.js";
import { limitSeconds } from "../states/deadline.js";
import type { Difference, Ending } from "../states/outcome.js";
import type { Runner } from "../states/runner.js";
import type { Trial } from "../states/state.js";
import { findWitness, type Retry, type Witness, witnessOf } from "../states/witness.js";
import type { Verdict, VerifiedPage } from "./report.js";

/** What one trial showed. */
export type Finding =
  | { readonly kind: "agrees"; readonly ending: Ending; readonly rules: readonly string[] }
  | { readonly kind: "differs"; readonly differences: readonly Difference[] }
  /** A rule accounts for the two sides ending differently. */
  | { readonly kind: "excused"; readonly rule: string }
  | { readonly kind: "skipped"; readonly reason: string };

const results: readonly Ending[] = ["completed", "breakpoint", "system-call"];

/** Adds up the trials of one page. */
export class Tally {
  private trials = 0;
  private judged = 0;
  /** How the trials of each encoding went. */
  private readonly encodings = new Map<string, Set<"judged" | "undefined" | "neither">>();
  private readonly rules: Record<string, number> = {};
  private readonly skipped: Record<string, number> = {};

  /** The differing trial with the shortest vectors. */
  private failure?: { trial: Trial; differences: readonly Difference[] };
  private hang?: Witness;

  constructor(
    private readonly page: PageSemantics,
    private readonly runner: Runner,
  ) {
    for (const { name } of page.encodings) this.encodings.set(name, new Set());
  }

  /** For when the build has just run out of time. */
  addHang(): void {
    const { unfinished } = this.runner;
    if (unfinished === undefined) throw new Error("Time ran out outside an instruction.");
    const left = `no end in ${limitSeconds} seconds`;
    this.hang ??= witnessOf(this.runner, unfinished, [{ name: "ending", left, right: "not run" }]);
  }

  add(encoding: string, trial: Trial, finding: Finding): void {
    this.trials++;
    const shortest = this.failure?.trial.state.layout.size ?? Infinity;
    if (finding.kind === "differs" && trial.state.layout.size < shortest) {
      this.failure = { trial, differences: finding.differences };
    }
    if (finding.kind === "skipped") increment(this.skipped, finding.reason);
    if (finding.kind === "excused") increment(this.rules, finding.rule);
    if (finding.kind === "agrees") for (const rule of finding.rules) increment(this.rules, rule);
    const ending = finding.kind === "agrees" ? finding.ending : undefined;
    const isResult = ending !== undefined && results.includes(ending);
    if (isResult) this.judged++;
    const mark = isResult ? "judged" : ending === "undefined" ? "undefined" : "neither";
    this.encodings.get(encoding)?.add(mark);
  }

  async result(retry: Retry): Promise<VerifiedPage> {
    const { trials, judged, rules, skipped, failure } = this;
    const witness = failure
      ? await findWitness(this.runner, failure.trial, failure.differences, retry)
      : this.hang;
    const unjudgedEncodings = [...this.encodings]
      .filter(([, marks]) => !marks.has("judged") && (marks.has("neither") || marks.size === 0))
      .map(([name]) => name);
    let verdict: Verdict = unjudgedEncodings.length === 0 ? "undefined" : "not-judged";
    if (judged > 0) verdict = "agrees";
    if (witness) verdict = "differs";
    return {
      id: this.page.id,
      verdict,
      trials,
      judged,
      unjudgedEncodings,
      rules,
      skipped,
      witness,
    };
  }
}

function increment(counts: Record<string, number>, key: string): void {
  counts[key] = (counts[key] ?? 0) + 1;
}

export function unsupported(message = ""): Finding {
  return { kind: "skipped", reason: `unsupported: ${message}` };
}
