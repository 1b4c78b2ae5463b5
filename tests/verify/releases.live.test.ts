import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadBuild } from "../../generator/build/load.js";
import type { Manifest } from "../../generator/build/manifest.js";
import { compareStates } from "../../generator/states/outcome.js";
import { Random } from "../../generator/states/random.js";
import { Runner } from "../../generator/states/runner.js";
import { blankState, hex } from "../../generator/states/state.js";
import { sampleEncoding } from "../../generator/states/trials.js";
import { verify } from "../../generator/verify/index.js";
import { Qemu } from "../../generator/verify/qemu/qemu.js";
import type { VerifyReport } from "../../generator/verify/report.js";
import { modeOf } from "../eleven/variants.js";
import { lacks } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";

const witnesses = ({ pages }: VerifyReport) =>
  pages.flatMap(({ id, witness }) => (witness ? [{ id, ...witness }] : []));

// Fewer trials than the default, and shorter vectors for the plain form, to fit CI.
// Each run has its own seed, so that they add up.
describe.skipIf(lacks("qemu", "shared")).each([
  { release: "2025-09", seed: 1, plain: { trials: 5, vectorLengths: [128, 256, 512, 1024] } },
  { release: "2022-09", seed: 2, plain: { trials: 3, vectorLengths: [128, 256, 512] } },
] as const)("the $release release", ({ release, seed, plain }) => {
  test("agrees with QEMU on every page that QEMU has", async () => {
    const report = await verify(await releaseBuild(release), { seed, trials: 12 });
    expect(witnesses(report)).toEqual([]);
    expect(report.summary.agrees).toBeGreaterThanOrEqual(1390);

    // Nothing goes unjudged by accident.
    const unexplained = report.pages.filter(
      ({ verdict, skipped, rules }) =>
        verdict === "not-judged" && !skipped["QEMU lacks the encoding"] && !rules["qemu-has-mte"],
    );
    expect(unexplained.map(({ id }) => id)).toEqual(["svc"]);
  });

  test("is the same tuned and plain on every executable page", async () => {
    const tuned = await releaseBuild(release);
    const against = await releaseBuild(release, { optimize: false });
    const quick = await verify(tuned, { against, seed: seed + 2, ...plain });
    expect(witnesses(quick)).toEqual([]);

    // Some pages need more trials to reach a result.
    const { pages } = JSON.parse(readFileSync(join(tuned, "manifest.json"), "utf8")) as Manifest;
    const executable = new Set(pages.filter((p) => p.status === "executes").map(({ id }) => id));
    const only = quick.pages
      .filter(({ id }) => executable.has(id))
      .filter(
        ({ verdict, unjudgedEncodings }) => verdict !== "agrees" || unjudgedEncodings.length > 0,
      )
      .map(({ id }) => id);
    if (only.length === 0) return;
    const longer = await verify(tuned, { against, only, ...plain, trials: 64 });
    expect(witnesses(longer)).toEqual([]);
    expect(longer.pages.filter(({ verdict }) => verdict !== "agrees").map(({ id }) => id)).toEqual(
      [],
    );
  });
});

describe.skipIf(lacks("qemu", "shared"))("the 2025-09 build", () => {
  test("decodes the random words that QEMU executes", async () => {
    const { decode } = await loadBuild(await releaseBuild("2025-09"));
    const [random, state] = [new Random("any word"), blankState(modeOf(128))];
    const unknown = Array.from({ length: 20_000 }, () => random.word()).filter((w) => !decode(w));
    const answers = await (await Qemu.find()).run(unknown.map((word) => ({ word, state })));
    // QEMU ignores o2 in FMOV of a vector of doubles, and sz in the reductions on halves.
    const isLax = (word: number) =>
      (word & 0xbff8fc00) === 0x2f00fc00 || (word & 0xaf7fcc00) === 0x0e70c800;
    const executed = unknown.filter((word, n) => answers[n].ending !== "undefined" && !isLax(word));
    expect(unknown.length).toBeGreaterThan(5000);
    expect(executed.map((word) => hex(word, 8))).toEqual([]);
  });

  test("leaves every register as it was when a load or a store faults", async () => {
    const build = await loadBuild(await releaseBuild("2025-09"));
    const runner = new Runner(build);
    let faults = 0;
    for (const page of build.pages.filter(({ id }) => /^(ld|st|cas|swp)/.test(id))) {
      for (const encoding of page.encodings) {
        const { samples } = sampleEncoding(runner, page, encoding, { trials: 12 });
        for (const { word, state, outcome } of samples) {
          if (outcome.ending !== "memory-fault") continue;
          faults++;
          const after = { ...outcome.state, memory: state.memory };
          expect(compareStates(state, after), `${page.id} ${hex(word, 8)}`).toEqual([]);
        }
      }
    }
    expect(faults).toBeGreaterThan(1000);
  });
});
