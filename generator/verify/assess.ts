// One trial: the build's outcome beside QEMU's, under the rules.
import { compareStates, endingDifference } from "../states/outcome.js";
import type { Runner } from "../states/runner.js";
import { pcOf } from "../states/state.js";
import type { Sample } from "../states/trials.js";
import { type Answer, noAnswer, pageOf, type Qemu } from "./qemu/qemu.js";
import { rulesFor } from "./rules/index.js";
import type { Case } from "./rules/rule.js";
import { type Finding, unsupported } from "./tally.js";

/** QEMU's answers, but for the trials that the harness itself would spoil. */
export async function ask(qemu: Qemu, samples: readonly Sample[]): Promise<Answer[]> {
  const faults = ({ outcome }: Sample): number => Number(outcome.ending === "memory-fault");
  // Faults are what crash QEMU, and all that follows a crash must be sent again.
  const asked = samples.filter((sample) => !obstacle(sample)).sort((a, b) => faults(a) - faults(b));
  const answers = new Map((await qemu.run(asked)).map((answer, index) => [asked[index], answer]));
  return samples.map((sample) => answers.get(sample) ?? noAnswer(obstacle(sample) ?? ""));
}

function obstacle({ state, outcome }: Sample): string | undefined {
  const pc = pcOf(state);
  if (outcome.ending === "completed" && pcOf(outcome.state) === pc) return "it branches to itself";
  const { address } = outcome;
  return address !== undefined && pageOf(address) === pageOf(pc)
    ? "it reads the page that holds it"
    : undefined;
}

export function assess(runner: Runner, sample: Sample, answer: Answer): Finding {
  const { word, state, outcome: ours } = sample;
  if (ours.ending === "unsupported") return unsupported(ours.message);
  if (ours.ending === "error") {
    return { kind: "differs", differences: [endingDifference(ours, answer)] };
  }
  if (answer.ending === "no-answer") return { kind: "skipped", reason: answer.message };

  const trial: Case = { word, before: state, ours, theirs: answer, runner };
  // Linux sends SIGILL for a trapped instruction too.
  if (answer.ending !== (ours.ending === "access-trap" ? "undefined" : ours.ending)) {
    const rule = rulesFor(word).find((each) => each.excusesEnding?.(trial));
    if (rule) return { kind: "excused", rule: rule.name };
    return { kind: "differs", differences: [endingDifference(ours, answer)] };
  }
  // What a faulting access leaves in its destination is UNKNOWN.
  if (ours.ending === "memory-fault") return { kind: "agrees", ending: ours.ending, rules: [] };

  let differences = compareStates(ours.state, answer.state);
  const applied: string[] = [];
  for (const { name, excuses } of differences.length > 0 ? rulesFor(word) : []) {
    const rest = differences.filter((difference) => !excuses?.(trial, difference));
    if (rest.length < differences.length) applied.push(name);
    differences = rest;
  }
  return differences.length > 0
    ? { kind: "differs", differences }
    : { kind: "agrees", ending: ours.ending, rules: applied };
}
