import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { effort } from "./effort.js";
import { preludeProbes } from "./prelude-probes.js";
import { compileProbes, nameOf, trialsOf } from "./probe.js";

// Formatting is half the cost of compiling these hundreds of pages, and changes no result.
vi.mock("prettier", () => ({ format: async (text: string) => text }));

describe.each([
  { form: "tuned", optimize: true },
  { form: "plain", optimize: false },
])("the prelude in the $form form", ({ optimize }) => {
  let run: Awaited<ReturnType<typeof compileProbes>>;
  beforeAll(async () => {
    run = await compileProbes(preludeProbes, [], optimize);
  });

  test.each(preludeProbes.map((probe) => [nameOf(probe), probe] as const))("%s", (_, probe) => {
    fc.assert(
      fc.property(trialsOf(probe), (trial) => {
        expect(run(probe, trial).results).toEqual(probe.model!(trial.args, trial.vectorLength));
      }),
      { seed: 4, numRuns: (probe.trials ?? 60) * effort },
    );
  });
});
