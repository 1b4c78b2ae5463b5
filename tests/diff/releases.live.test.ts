import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { loadBuild } from "../../generator/build/load.js";
import { BuildPair } from "../../generator/diff/evidence.js";
import { diff } from "../../generator/index.js";
import { lacks } from "../support/needs.js";
import { releaseBuild, releaseFolder } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { writeTree } from "../support/tree.js";
import { architectureChanges, explains } from "./architecture-changes.js";

describe.skipIf(lacks("shared"))("the builds of 2022-09 and 2025-09", () => {
  let pair: BuildPair;
  let ids: string[];

  beforeAll(async () => {
    const older = await loadBuild(await releaseBuild("2022-09"));
    pair = new BuildPair(older, await loadBuild(await releaseBuild("2025-09")));
    ids = older.pages.map(({ id }) => id);
  }, 900_000);

  const compare = (id: string, trials: number) =>
    pair.compare(id, {
      trials,
      alternateFloat: true,
      ignore: (...trial) => explains(id, ...trial),
    });

  it("agree wherever the architecture did not change", async () => {
    const unexplained = [];
    let ran = 0;
    for (const id of ids) {
      const { witness, shortfall, completed } = await compare(id, 3);
      if (witness || shortfall) unexplained.push({ id, witness, shortfall });
      if (completed > 0) ran++;
    }
    expect(unexplained).toEqual([]);
    // The rest are UNDEFINED on this machine, or always trap.
    expect(ran).toBeGreaterThan(1750);
  });

  it("agree on the direction of a copy, which an erratum mends in 2022-09", async () => {
    expect((await pair.compare("cpyp", { trials: 64 })).witness).toBeUndefined();
  });

  it.each(architectureChanges)("differ where it did: $reason", async ({ example }) => {
    let witness;
    for (const trials of [8, 40, 200])
      witness ??= (await pair.compare(example, { trials })).witness;
    expect(witness).toBeDefined();
  });
});

it.skipIf(lacks("shared"))(
  "finds 1 added inside the sum of Arm's SHADD, and nothing else",
  async () => {
    const release = await releaseFolder("2025-09");
    const names = ["shadd_advsimd.html", "uhadd_advsimd.html", "shared_pseudocode.html"];
    const files = Object.fromEntries(
      names.map((name) => [name, readFileSync(join(release, name), "utf8")]),
    );
    const edited = {
      ...files,
      [names[0]]: files[names[0]].replace("element1 + element2", "$& + 1"),
    };
    const report = await diff(
      writeTree(scratchFolder(), files),
      writeTree(scratchFolder(), edited),
    );
    expect(report).toMatchObject({
      added: [],
      removed: [],
      changed: [{ id: "shadd_advsimd", witness: { text: expect.stringMatching(/^shadd /) } }],
      unchanged: 1,
    });
  },
);
