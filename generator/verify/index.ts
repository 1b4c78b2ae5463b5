import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assertOptions } from "../build/arguments.js";
import { loadBuild } from "../build/load.js";
import type { Manifest } from "../build/manifest.js";
import { MANIFEST } from "../build/output/ownership.js";
import { selectPages } from "../build/select.js";
import { usageError } from "../diagnostics/failure.js";
import type { ProgressListener } from "../progress.js";
import { checkVectorLength } from "../states/layout.js";
import { Runner } from "../states/runner.js";
import { trialDefaults } from "../states/trials.js";
import { againstBuild } from "./against-build.js";
import { againstQemu } from "./against-qemu.js";
import { Qemu } from "./qemu/qemu.js";
import { createReport, type VerifiedPage, type VerifyReport } from "./report.js";

export interface VerifyOptions {
  /** A second generated folder to compare with, in place of QEMU. */
  readonly against?: string;
  /** Page ids or globs. */
  readonly only?: readonly string[];
  readonly seed?: number;
  /** For each encoding. */
  readonly trials?: number;
  /** In bits. They serve for streaming mode too. */
  readonly vectorLengths?: readonly number[];
  /** The command that runs QEMU's user-mode emulator. */
  readonly qemu?: string;
  readonly onProgress?: ProgressListener;
}

/** Runs seeded words and states of every encoding on a build, and on QEMU or another build. */
export async function verify(folder: string, options: VerifyOptions = {}): Promise<VerifyReport> {
  assertOptions(options, {
    against: "a string",
    only: "a list of strings",
    seed: "a whole number",
    trials: "a whole number of at least 1",
    vectorLengths: "a list of numbers",
    qemu: "a string",
    onProgress: "a function",
  });
  if (typeof folder !== "string") throw usageError("verify needs the name of a generated folder");
  const { seed = trialDefaults.seed, trials = trialDefaults.trials, onProgress } = options;
  const { against, vectorLengths = trialDefaults.vectorLengths } = options;
  if (trials > mostTrials) {
    throw usageError(`trials can be at most ${mostTrials}`, "For more, run with other seeds.");
  }
  if (vectorLengths.length === 0) throw usageError("verify needs at least one vector length");
  vectorLengths.forEach(checkVectorLength);

  onProgress?.({ phase: "Loading", done: 0, total: 0 });
  const other = against === undefined ? await Qemu.find(options.qemu) : await loadBuild(against);
  const build = await loadBuild(folder);
  const selected = selectPages(build.pages, options.only);
  const [runner, trialOptions] = [new Runner(build), { seed, trials, vectorLengths }];
  const results =
    other instanceof Qemu
      ? againstQemu(
          { runner, qemu: other, removedFeatures: removedFeatures(folder) },
          selected,
          trialOptions,
        )
      : againstBuild(runner, new Runner(other), selected, trialOptions);

  const pages: VerifiedPage[] = [];
  for await (const page of results) {
    pages.push(page);
    onProgress?.({ phase: "Verifying pages", done: pages.length, total: selected.length });
  }
  return createReport(other instanceof Qemu ? `QEMU ${other.version}` : `${against}`, seed, pages);
}

function removedFeatures(folder: string): string[] {
  try {
    const { features } = (JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")) as Manifest)
      .options;
    return Object.keys(features).filter((name) => !features[name]);
  } catch {
    // Without a manifest nothing is excused.
    return [];
  }
}

/** The trials of one page are held in memory together. */
const mostTrials = 5000;
