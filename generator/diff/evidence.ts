// Runs one page's words on both builds.
import type { InstructionSet, PageSemantics } from "../../runtime/index.js";
import { comparePage, type ComparisonOptions, type Outcome, Runner } from "../states/index.js";
import type { PageComparison, Witness } from "../states/index.js";
import type { DiffWitness, Evidence } from "./report.js";

type Build = Pick<InstructionSet, "decode"> & { readonly pages: readonly PageSemantics[] };

type Ignore = NonNullable<ComparisonOptions["ignore"]>;

/** To a program, a word of no encoding is one more undefined instruction. */
const isUndefined = ({ ending }: Outcome): boolean => ["undefined", "unmatched"].includes(ending);

export class BuildPair {
  private readonly runners: readonly [Runner, Runner];

  constructor(
    private readonly older: Build,
    private readonly newer: Build,
  ) {
    this.runners = [new Runner(older), new Runner(newer)];
  }

  /** `options.ignore` is given the old outcome first. */
  async compare(id: string, options: ComparisonOptions = {}): Promise<Evidence> {
    const ignored: Ignore = (before, after, trial) =>
      (isUndefined(before) && isUndefined(after)) || !!options.ignore?.(before, after, trial);
    // A word that is newly defined must not hide a change to those that programs already use.
    let gainedWords = false;
    const ofOldWords = await this.search(id, options, (before, after, trial) => {
      if (ignored(before, after, trial)) return true;
      gainedWords ||= isUndefined(before);
      return isUndefined(before);
    });
    return ofOldWords.witness || !gainedWords ? ofOldWords : this.search(id, options, ignored);
  }

  /** Tries the old page's words and then the new page's: either may have some of its own. */
  private async search(id: string, options: ComparisonOptions, ignore: Ignore): Promise<Evidence> {
    const [oldRunner, newRunner] = this.runners;
    const [oldPage, newPage] = [this.older, this.newer].map(({ pages }) =>
      pages.find((page) => page.id === id),
    );
    const forward =
      oldPage && (await comparePage(oldRunner, newRunner, oldPage, { ...options, ignore }));
    if (forward?.witness) return evidenceOf([forward], witnessOf(forward.witness, "left", "right"));
    const backward =
      newPage &&
      (await comparePage(newRunner, oldRunner, newPage, {
        ...options,
        // With the same seed, an unchanged encoding would only repeat its trials.
        seed: ~(options.seed ?? 1),
        ignore: (after, before, trial) => ignore(before, after, trial),
      }));
    const witness = backward?.witness && witnessOf(backward.witness, "right", "left");
    return evidenceOf(
      [forward, backward].filter((each) => each !== undefined),
      witness,
    );
  }
}

function evidenceOf(comparisons: readonly PageComparison[], witness?: DiffWitness): Evidence {
  const total = (key: "trials" | "completed"): number =>
    comparisons.reduce((sum, each) => sum + each[key], 0);
  const timedOut = comparisons.some((each) => each.timedOut);
  return {
    trials: total("trials"),
    completed: total("completed"),
    ...(witness && { witness }),
    ...(total("trials") === 0 && { shortfall: "other pages take all of its words" }),
    ...(timedOut && { shortfall: "a trial did not end in time" }),
  };
}

type Side = "left" | "right";

function witnessOf({ differences, ...trial }: Witness, older: Side, newer: Side): DiffWitness {
  const results = (side: Side): Record<string, string> =>
    Object.fromEntries(differences.map((difference) => [difference.name, difference[side]]));
  return { ...trial, old: results(older), new: results(newer) };
}
