// Writes recorded.json from QEMU's answers: npx tsx tests/eleven/record.ts
import { writeFileSync } from "node:fs";
import { compareStates } from "../../generator/states/outcome.js";
import { Random } from "../../generator/states/random.js";
import { blankState, getRegister, hex, setRegister } from "../../generator/states/state.js";
import { Qemu } from "../../generator/verify/qemu/qemu.js";
import { modeOf, overlaps, reservedVariants, trialOf, type Variant, variants } from "./variants.js";

const random = new Random("recorded");

/** Only the operands hold values, which keeps the file small. */
function smallTrial(variant: Variant, overlap: number[], vectorLength: number) {
  const { word, state: full, d, n, m } = trialOf(variant, overlap, modeOf(vectorLength), random);
  const state = blankState(modeOf(vectorLength));
  for (const name of [`z${d}`, `z${n}`, `z${m}`]) setRegister(state, name, getRegister(full, name));
  return { word, state };
}

const trials = [
  ...variants.flatMap((variant, index) => [
    smallTrial(variant, overlaps[0], 128),
    smallTrial(variant, overlaps[1 + (index % 2)], [256, 512, 256, 512, 2048][index % 5]),
  ]),
  ...reservedVariants.map((variant) => smallTrial(variant, overlaps[4], 128)),
];

const qemu = await Qemu.find();
const answers = await qemu.run(trials);
const changes = (...[from, to]: Parameters<typeof compareStates>) =>
  Object.fromEntries(compareStates(from, to).map(({ name, right }) => [name, right]));
const recorded = trials.map(({ word, state }, index) => {
  const answer = answers[index];
  if (answer.ending === "no-answer") throw new Error(answer.message);
  return {
    word: hex(word, 8),
    vectorLength: state.layout.mode.vectorLength,
    inputs: changes(blankState(state.layout.mode), state),
    ending: answer.ending,
    changes: changes(state, answer.state),
  };
});
const text = JSON.stringify({ version: 1, qemu: qemu.version, trials: recorded }, null, 2);
writeFileSync(new URL("recorded.json", import.meta.url), `${text}\n`);
