// Compiles what the trials need of both versions, in memory, and runs them.
import type { CheckOptions } from "../build/check.js";
import { compileSpecification } from "../build/compile.js";
import { type Build, loadModules } from "../build/load.js";
import { withRemedies } from "../build/remedies.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isError } from "../diagnostics/lists.js";
import type { WordSet } from "../read/model.js";
import { BuildPair } from "./evidence.js";
import { pagesSharing, wordsOf } from "./overlap.js";
import type { Evidence } from "./report.js";
import type { Version } from "./version.js";

export interface TrialSettings extends Pick<CheckOptions, "features" | "jobs" | "onProgress"> {
  readonly seed?: number;
  /** For each encoding of each version. With 0, nothing is compiled or run. */
  readonly trials?: number;
}

export interface Findings {
  readonly evidence: (id: string) => Evidence;
  readonly diagnostics: readonly Diagnostic[];
}

/** By default a small update is searched harder than a whole release. */
const defaultTrials = { inAll: 32_768, fewest: 16, most: 1024 };

const untried = (shortfall: string): Evidence => ({ trials: 0, completed: 0, shortfall });

export async function runTrials(
  versions: readonly [older: Version, newer: Version],
  ids: readonly string[],
  settings: TrialSettings,
): Promise<Findings> {
  if (ids.length === 0 || settings.trials === 0) {
    return { evidence: () => ({ trials: 0, completed: 0 }), diagnostics: [] };
  }
  const lacking = versions.find(({ lack }) => lack);
  if (lacking) {
    const reason = `the ${lacking.side} version has no shared pseudocode`;
    return {
      evidence: () => untried(reason),
      diagnostics: [{ ...lacking.lack!, severity: "warning" }],
    };
  }

  const pages = versions.flatMap((version) => ids.flatMap((id) => version.pages.get(id) ?? []));
  const words = pages.flatMap(wordsOf);
  const older = await compileVersion(versions[0], words, settings);
  const newer = await compileVersion(versions[1], words, settings);
  const pair = new BuildPair(older.build, newer.build);

  const { inAll, fewest, most } = defaultTrials;
  const share = Math.min(most, Math.max(fewest, Math.floor(inAll / words.length)));
  const options = { seed: settings.seed, trials: settings.trials ?? share, alternateFloat: true };
  const evidence = new Map<string, Evidence>();
  for (const id of ids) {
    const failure = older.failures.get(id) ?? newer.failures.get(id);
    evidence.set(id, failure ? untried(failure) : await pair.compare(id, options));
    settings.onProgress?.({ phase: "Running trials", done: evidence.size, total: ids.length });
  }
  return { evidence: (id) => evidence.get(id)!, diagnostics: [...older.errors, ...newer.errors] };
}

/** Every page that has one of the words takes part, because the most specific match wins. */
async function compileVersion(
  { side, inputs }: Version,
  words: readonly WordSet[],
  { features = {}, jobs, onProgress }: TrialSettings,
): Promise<{ build: Build; failures: Map<string, string>; errors: Diagnostic[] }> {
  const { files, pages, diagnostics } = await compileSpecification(
    { pages: pagesSharing(inputs.pages, words), library: inputs.library },
    { optimize: true, features, jobs, onProgress },
  );
  const failed = pages.filter(({ status }) => status === "failed");
  return {
    build: await loadModules(files),
    failures: new Map(failed.map(({ id }) => [id, `the ${side} version does not compile`])),
    errors: withRemedies(diagnostics.filter(isError), inputs),
  };
}
