import type { PageSemantics } from "../../runtime/semantics.js";
import { repeatInTime } from "./deadline.js";
import { minimise } from "./minimise.js";
import { compareOutcomes, type Difference, type Outcome } from "./outcome.js";
import { execArguments } from "./reproduction.js";
import type { Runner } from "./runner.js";
import { hex, type Trial } from "./state.js";
import { sampleEncoding, type TrialOptions } from "./trials.js";

/** A word and a small state on which two sides disagree. It is plain data. */
export interface Witness {
  readonly word: string;
  readonly text: string;
  /** The arguments of `asl2ts exec` that set up the state. */
  readonly inputs: readonly string[];
  readonly differences: readonly Difference[];
}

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

    // A smaller state must not trade a wrong value for, say, a different fault.
    const aboutEnding = (trial: Trial): boolean | undefined =>
      differences(trial).map(({ name }) => name === "ending")[0];
    const kind = aboutEnding(found);
    const smallest = await minimise(found, async (trials) => {
      const verdicts = trials.map(() => false);
      repeatInTime((index) => {
        if (index < trials.length) verdicts[index] = aboutEnding(trials[index]) === kind;
        return index < trials.length;
      });
      return verdicts;
    });
    return { ...result, witness: witnessOf(left, smallest, differences(smallest)) };
  }
  return result;
}

export function witnessOf(runner: Runner, trial: Trial, differences: Difference[]): Witness {
  return {
    word: hex(trial.word, 8),
    text: String(runner.decode(trial.word) ?? ""),
    inputs: execArguments(trial, runner.needsMemory(trial)),
    differences,
  };
}
