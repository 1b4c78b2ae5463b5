import type { PageSemantics } from "../../runtime/semantics.js";
import { mapInTime, repeatInTime } from "./deadline.js";
import { compareOutcomes, type Difference, type Outcome } from "./outcome.js";
import type { Runner } from "./runner.js";
import type { Trial } from "./state.js";
import { sampleEncoding, type TrialOptions } from "./trials.js";
import { findWitness, type Witness } from "./witness.js";

export interface PageComparison {
  readonly id: string;
  readonly trials: number;
  /** The trials that both builds ran to completion. */
  readonly completed: number;
  /** Whether an encoding lost trials to one that did not end in time. */
  readonly timedOut: boolean;
  readonly witness?: Witness;
}

export interface ComparisonOptions extends TrialOptions {
  /** Leaves a trial out of the comparison. */
  readonly ignore?: (left: Outcome, right: Outcome, trial: Trial) => boolean;
}

/** Runs seeded trials of one of `left`'s pages on both builds, and stops at a difference. */
export async function comparePage(
  left: Runner,
  right: Runner,
  page: PageSemantics,
  options: ComparisonOptions = {},
): Promise<PageComparison> {
  const differences = (trial: Trial, ours = left.run(trial)): Difference[] => {
    const theirs = right.run(trial);
    return options.ignore?.(ours, theirs, trial) ? [] : compareOutcomes(ours, theirs);
  };
  const result = { id: page.id, trials: 0, completed: 0, timedOut: false };

  for (const encoding of page.encodings) {
    const { samples, timedOut } = sampleEncoding(left, page, encoding, options);
    samples.sort((a, b) => a.state.layout.size - b.state.layout.size);
    let found: Trial | undefined;
    const inTime = repeatInTime((index) => {
      const sample = samples.at(index);
      if (sample === undefined) return false;
      if (differences(sample, sample.outcome).length > 0) found = sample;
      else if (sample.outcome.ending === "completed") result.completed++;
      result.trials++;
      return found === undefined;
    });
    result.timedOut ||= timedOut || !inTime;
    if (found === undefined) continue;

    const witness = await findWitness(left, found, differences(found), async (trials) =>
      mapInTime(trials, differences),
    );
    return { ...result, witness };
  }
  return result;
}
