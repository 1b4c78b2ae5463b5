import { minimise } from "./minimise.js";
import type { Difference } from "./outcome.js";
import { execArguments } from "./reproduction.js";
import type { Runner } from "./runner.js";
import { hex, type Trial } from "./state.js";

/** A word and a small state on which two sides disagree. It is plain data. */
export interface Witness {
  readonly word: string;
  readonly text: string;
  /** The arguments of `asl2ts exec` that set up the state. */
  readonly inputs: readonly string[];
  readonly differences: readonly Difference[];
}

/** The differences that each trial shows. It may stop early, at a trial that does not end. */
export type Retry = (trials: readonly Trial[]) => Promise<readonly (readonly Difference[])[]>;

/** Shrinks a trial that showed `found`. */
export async function findWitness(
  runner: Runner,
  trial: Trial,
  found: readonly Difference[],
  retry: Retry,
): Promise<Witness> {
  // A smaller state must not trade a wrong value for, say, a different fault.
  const kindOf = ([first]: readonly Difference[] = []): string | undefined =>
    first?.name === "ending"
      ? `${first.left.split(" ")[0]} ${first.right.split(" ")[0]}`
      : first && "state";
  const smallest = await minimise(trial, async (trials) => {
    const results = await retry(trials);
    return trials.map((_, index) => kindOf(results[index]) === kindOf(found));
  });
  const [differences] = await retry([smallest]);
  // A difference that depends on earlier trials may not come back.
  return differences?.length
    ? witnessOf(runner, smallest, differences, runner.needsMemory(smallest))
    : witnessOf(runner, trial, found);
}

export function witnessOf(
  runner: Runner,
  trial: Trial,
  differences: readonly Difference[],
  needsMemory = true,
): Witness {
  return {
    word: hex(trial.word, 8),
    text: String(runner.decode(trial.word) ?? ""),
    inputs: execArguments(trial, needsMemory),
    differences,
  };
}
