import { beforeAll, describe, expect, test } from "vitest";
import { Random } from "../../generator/states/random.js";
import { Runner } from "../../generator/states/runner.js";
import { ask, assess } from "../../generator/verify/assess.js";
import { verify } from "../../generator/verify/index.js";
import { Qemu } from "../../generator/verify/qemu/qemu.js";
import { buildOf, ownPages } from "../support/builds.js";
import { lacks, sharedPath } from "../support/needs.js";
import { testTheEleven } from "./behaviour.js";
import { modeOf, overlaps, reservedVariants, trialOf, variants } from "./variants.js";
import { vectorLengths } from "./variants.js";

const statesEach = 8;

describe.skipIf(lacks("qemu", "shared")).each([
  ["our pages", ownPages],
  ["Arm's converted pages", sharedPath("pages")],
])("the build of %s", (_, pages) => {
  let build: Awaited<ReturnType<typeof buildOf>>;
  beforeAll(async () => void (build = await buildOf([pages])));

  testTheEleven(() => build);

  test.each(vectorLengths)("equals QEMU in every size and overlap at VL %i", async (length) => {
    const [runner, random] = [new Runner(build), new Random(length)];
    const cases = [...variants, ...reservedVariants].flatMap((variant) =>
      overlaps.flatMap((overlap) =>
        Array.from({ length: variant.reserved ? 1 : statesEach }, () => {
          const trial = trialOf(variant, overlap, modeOf(length), random);
          return { ...trial, variant, outcome: runner.run(trial) };
        }),
      ),
    );
    const answers = await ask(await Qemu.find(), cases);
    cases.forEach(({ variant }, index) => {
      const { name, label, reserved } = variant;
      expect(assess(runner, cases[index], answers[index]), label).toEqual({
        kind: "agrees",
        ending: reserved ? "undefined" : "completed",
        rules: name === "uadalp" ? expect.toBeOneOf([[], ["qemu-keeps-upper-z"]]) : [],
      });
    });
  });

  test("passes verify, which adds streaming mode", async () => {
    const { summary } = await verify(build.out, { trials: 100 });
    expect(summary).toMatchObject({ pages: 11, agrees: 11 });
  });
});
