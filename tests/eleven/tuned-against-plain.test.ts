import fc from "fast-check";
import { expect, test } from "vitest";
import * as bundled from "../../generated/index.js";
import { compareOutcomes } from "../../generator/states/outcome.js";
import { Random } from "../../generator/states/random.js";
import { Runner } from "../../generator/states/runner.js";
import { blankState, registerBytes, type Trial } from "../../generator/states/state.js";
import { buildOf, ownPages } from "../support/builds.js";
import { modeOf, overlaps, trialOf, variants } from "./variants.js";

const tuned = new Runner(bundled);
const plain = new Runner(await buildOf([ownPages], { optimize: false }));

function expectSame(trial: Trial) {
  const outcome = tuned.run(trial);
  expect([outcome.ending, ...compareOutcomes(outcome, plain.run(trial))]).toEqual(["completed"]);
}

const length = fc.constantFrom(128, 256, 512, 1024, 2048);
const modes = fc.record({
  vectorLength: length,
  streamingVectorLength: length,
  streaming: fc.boolean(),
  za: fc.constant(false),
});

test.each(variants)("the tuned $label equals the plain one", (variant) => {
  const property = fc.property(fc.constantFrom(...overlaps), modes, fc.nat(), (overlap, mode, n) =>
    expectSame(trialOf(variant, overlap, mode, new Random(n))),
  );
  fc.assert(property, { seed: variant.word(0, 0, 0), numRuns: 60 });
});

// Several byte lanes share one word in the tuned form, where a stray carry needs exact values.
test.each(["uqsub size=0", "shadd size=0 Q=1", "mul size=0 Q=1"])(
  "the tuned %s equals the plain one on every pair of bytes",
  (label) => {
    const { word, unit } = variants.find((variant) => variant.label === label)!;
    const state = blankState(modeOf(unit === "simd" ? 128 : 2048));
    const [first, second] = ["z1", "z2"].map((name) => registerBytes(state, name)!);
    for (let pair = 0; pair < 0x10000; pair++) {
      const lane = pair % first.length;
      [first[lane], second[lane]] = [pair * 37, pair + (pair >> 8)];
      if (lane === first.length - 1) expectSame({ word: word(0, 1, 2), state });
    }
  },
);
