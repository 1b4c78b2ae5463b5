import type { PageSemantics } from "../../runtime/semantics.js";
import { mapInTime } from "../states/deadline.js";
import type { Runner } from "../states/runner.js";
import type { Trial } from "../states/state.js";
import { type Sample, sampleEncoding, type TrialOptions } from "../states/trials.js";
import type { Difference } from "../states/outcome.js";
import { ask, assess } from "./assess.js";
import type { Answer, Qemu } from "./qemu/qemu.js";
import type { VerifiedPage } from "./report.js";
import { type Finding, Tally } from "./tally.js";

interface Drawn {
  readonly tally: Tally;
  readonly encodings: readonly { name: string; samples: Sample[] }[];
}

/** Enough to hide QEMU's start-up time. */
const batchTrials = 3000;

const lacking: Finding = { kind: "skipped", reason: "QEMU lacks the encoding" };

/** The two sides. */
interface Pairing {
  readonly runner: Runner;
  readonly qemu: Qemu;
  /** The features that the build was told to leave out. QEMU still has them. */
  readonly removedFeatures: readonly string[];
}

/** Gives the pages in order. QEMU works on one batch while the next is drawn. */
export async function* againstQemu(
  pairing: Pairing,
  pages: readonly PageSemantics[],
  options: TrialOptions,
): AsyncGenerator<VerifiedPage> {
  let previous: Promise<VerifiedPage[]> = Promise.resolve([]);
  for (const batch of batches(pairing.runner, pages, options)) {
    const current = judgeBatch(pairing, batch);
    // It is awaited in its turn. Until then a failure must not count as unhandled.
    current.catch(() => {});
    yield* await previous;
    previous = current;
  }
  yield* await previous;
}

function* batches(
  runner: Runner,
  pages: readonly PageSemantics[],
  options: TrialOptions,
): Generator<Drawn[]> {
  let batch: Drawn[] = [];
  let trials = 0;
  for (const page of pages) {
    const tally = new Tally(page, runner);
    const encodings = page.encodings.map((encoding) => {
      const { samples, timedOut } = sampleEncoding(runner, page, encoding, options);
      if (timedOut) tally.addHang();
      return { name: encoding.name, samples };
    });
    batch.push({ tally, encodings });
    for (const { samples } of encodings) trials += samples.length;
    if (trials < batchTrials) continue;
    yield batch;
    [batch, trials] = [[], 0];
  }
  yield batch;
}

async function judgeBatch(pairing: Pairing, batch: readonly Drawn[]): Promise<VerifiedPage[]> {
  const all = batch.flatMap(({ encodings }) => encodings.flatMap(({ samples }) => samples));
  const answers = await ask(pairing.qemu, all);
  const verified: VerifiedPage[] = [];
  for (const { tally, encodings } of batch) {
    for (const { name, samples } of encodings) {
      const findings = assessEncoding(pairing, samples, answers.splice(0, samples.length));
      findings.forEach((finding, index) => tally.add(name, samples[index], finding));
    }
    verified.push(await tally.result((trials) => differencesFromQemu(pairing, trials)));
  }
  return verified;
}

/** If QEMU refuses every word of an encoding it lacks it. Refusing only some is a difference. */
function assessEncoding(
  { runner, removedFeatures }: Pairing,
  samples: readonly Sample[],
  answers: readonly Answer[],
): Finding[] {
  const lacks = answers.every(({ ending }) => ending === "undefined" || ending === "no-answer");
  return samples.map((sample, index) => {
    const { ending } = sample.outcome;
    const runs = ["completed", "memory-fault", "access-trap"].includes(ending);
    if (runs && lacks && answers[index].ending === "undefined") return lacking;
    const finding = assess(runner, sample, answers[index]);
    return finding.kind === "differs" && ending === "undefined" && removedFeatures.length > 0
      ? { kind: "skipped", reason: `UNDEFINED in a build without ${removedFeatures.join(", ")}` }
      : finding;
  });
}

async function differencesFromQemu(
  { runner, qemu }: Pairing,
  trials: readonly Trial[],
): Promise<(readonly Difference[])[]> {
  const samples = mapInTime(trials, (trial) => ({ ...trial, outcome: runner.run(trial) }));
  const answers = await ask(qemu, samples);
  return samples.map((sample, index) => {
    const finding = assess(runner, sample, answers[index]);
    return finding.kind === "differs" ? finding.differences : [];
  });
}
