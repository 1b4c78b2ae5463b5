import type { EncodingSemantics, PageSemantics } from "../../runtime/semantics.js";
import { repeatInTime } from "./deadline.js";
import type { Mode } from "./layout.js";
import type { Outcome } from "./outcome.js";
import { Random } from "./random.js";
import { randomState } from "./random-state.js";
import type { Runner } from "./runner.js";
import type { Trial } from "./state.js";
import { steerIntoWindow, steerToEdge } from "./steer.js";
import { randomWord } from "./words.js";

export interface TrialOptions {
  readonly seed?: number;
  /** For each encoding. Words that turn out to be reserved come on top. */
  readonly trials?: number;
  readonly vectorLengths?: readonly number[];
  /** Also varies FPMR, and FPCR.AH, FIZ, NEP and EBF. */
  readonly alternateFloat?: boolean;
}

export const trialDefaults = { seed: 1, trials: 32, vectorLengths: [128, 256, 512, 2048] } as const;

/** A trial with its outcome on the build that it was made for. */
export interface Sample extends Trial {
  readonly outcome: Outcome;
}

/** Seeded trials of one encoding. They do not depend on what other pages are tried. */
export function sampleEncoding(
  runner: Runner,
  page: PageSemantics,
  encoding: EncodingSemantics,
  options: TrialOptions = {},
): { samples: Sample[]; timedOut: boolean } {
  const { seed = trialDefaults.seed, trials = trialDefaults.trials } = options;
  const samples: Sample[] = [];
  let defined = 0;
  const inTime = repeatInTime((index) => {
    const random = new Random(seed, page.id, encoding.pattern[1], index);
    const sample = drawSample(runner, page, encoding, options, random, index);
    const refused = ["undefined", "unsupported"].includes(sample?.outcome.ending ?? "undefined");
    if (!refused) defined++;
    if (sample && (!refused || samples.length - defined < trials / 2)) samples.push(sample);
    return defined < trials && index < (defined > 0 ? 8 * trials : Math.max(trials, 48));
  });
  return { samples, timedOut: !inTime };
}

function drawSample(
  runner: Runner,
  page: PageSemantics,
  encoding: EncodingSemantics,
  options: TrialOptions,
  random: Random,
  index: number,
): Sample | undefined {
  const word = randomWord(random, encoding, index);
  if (word === undefined) return undefined;
  const instruction = runner.decode(word);
  if (instruction !== undefined && instruction.page !== page.id) return undefined;

  const mode = randomMode(random, page, options.vectorLengths ?? trialDefaults.vectorLengths);
  const stateOptions = { text: String(instruction), alternateFloat: options.alternateFloat };
  let trial = { word, state: randomState(random, mode, stateOptions) };
  let outcome = runner.run(trial);
  if (outcome.ending === "access-trap" && !random.oneIn(4)) {
    const allOn = { ...mode, streaming: true, za: true };
    trial = { word, state: randomState(random, allOn, stateOptions) };
    outcome = runner.run(trial);
  }
  if (outcome.ending === "memory-fault" && !random.oneIn(16)) {
    outcome = steerIntoWindow(runner, trial, outcome, random);
    if (outcome.ending === "completed" && random.oneIn(5))
      outcome = steerToEdge(runner, trial, random);
  }
  // The pseudocode may hand a word to a page that this build lacks.
  return outcome.ending === "unmatched" ? undefined : { ...trial, outcome };
}

function randomMode(random: Random, page: PageSemantics, lengths: readonly number[]): Mode {
  const sme = page.group === "sme";
  const za = sme !== random.oneIn(8);
  // ZA grows with the square of its length, so the longer lengths get fewer of its trials.
  const streamingLengths = [random.pick(lengths), random.pick(lengths)];
  return {
    vectorLength: random.pick(lengths),
    streamingVectorLength: za ? Math.min(...streamingLengths) : streamingLengths[0],
    streaming: sme !== random.oneIn(8),
    za,
  };
}
