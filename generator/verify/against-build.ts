import type { PageSemantics } from "../../runtime/semantics.js";
import { mapInTime, mapOrGiveUp } from "../states/deadline.js";
import { compareOutcomes, type Difference, endingDifference } from "../states/outcome.js";
import type { Outcome } from "../states/outcome.js";
import type { Runner } from "../states/runner.js";
import { sampleEncoding, type TrialOptions } from "../states/trials.js";
import type { VerifiedPage } from "./report.js";
import { type Finding, Tally, unsupported } from "./tally.js";

/** No rule applies here: the builds must agree on everything, even on what a fault leaves. */
export async function* againstBuild(
  runner: Runner,
  other: Runner,
  pages: readonly PageSemantics[],
  trialOptions: TrialOptions,
): AsyncGenerator<VerifiedPage> {
  const options = { ...trialOptions, alternateFloat: true };
  for (const page of pages) {
    const tally = new Tally(page, runner);
    for (const encoding of page.encodings) {
      const { samples, timedOut } = sampleEncoding(runner, page, encoding, options);
      if (timedOut) tally.addHang();
      const outcomes = mapOrGiveUp(samples, (sample) => other.run(sample));
      const lacks = outcomes.every((outcome) => outcome?.ending === "unmatched");
      outcomes.forEach((outcome, index) => {
        const sample = samples[index];
        tally.add(encoding.name, sample, lacks ? lacking : assess(sample.outcome, outcome));
      });
    }
    yield await tally.result(async (trials) =>
      mapInTime(trials, (trial) => differences(runner.run(trial), other.run(trial))),
    );
  }
}

const lacking: Finding = { kind: "skipped", reason: "the other build lacks the encoding" };

/** A crash is a fault of the build even if the other build shares it. */
function differences(ours: Outcome, theirs: Outcome): Difference[] {
  return ours.ending === "error" ? [endingDifference(ours, theirs)] : compareOutcomes(ours, theirs);
}

function assess(ours: Outcome, theirs?: Outcome): Finding {
  // A plain build can be that slow with no fault: some pseudocode loops on an operand's value.
  if (theirs === undefined) return { kind: "skipped", reason: "the other build ran out of time" };
  const found = differences(ours, theirs);
  if (found.length > 0) return { kind: "differs", differences: found };
  if (ours.ending === "unsupported") return unsupported(ours.message);
  return { kind: "agrees", ending: ours.ending, rules: [] };
}
