// XML from the archive to a running instruction. tests/read covers the reading alone.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadBuild } from "../../generator/build/load.js";
import { Program } from "../../generator/check/index.js";
import { BuildPair } from "../../generator/diff/evidence.js";
import { check } from "../../generator/index.js";
import { readInputs } from "../../generator/read/index.js";
import { realDownload } from "../read/real-download.js";
import { buildOf, diagnosticsFrom } from "../support/builds.js";
import { lacks } from "../support/needs.js";
import { releaseArchive, releaseBuild, releaseFolder } from "../support/releases.js";

const sample = [
  "adcs",
  "fadd_float",
  "ld1b_z_p_bi",
  "ldr_imm_gen",
  "shadd_advsimd",
  "uqsub_z_zz",
  "zero_za_i",
];
const library = async () => join(await releaseFolder("2022-09"), "shared_pseudocode.html");

describe.skipIf(lacks("shared"))("the XML pages of 2023-03", () => {
  it("check against 2022-09's library, but for what they call and it lacks", async () => {
    const { specification } = await readInputs([releaseArchive("2023-03"), await library()]);
    const program = new Program(specification.library);
    const errors = specification.pages.flatMap((page) => program.checkPage(page).diagnostics);
    const isNewer = (message: string) => /^Unknown \w+ \S*(GCS|TME|ChkFeat|CHKFEAT)/.test(message);
    expect(specification.pages.length).toBeGreaterThan(1800);
    expect(errors.filter(({ message }) => !isNewer(message))).toEqual([]);
  });

  it("run like 2022-09's own, from an archive laid out like Arm's download", async () => {
    const archive = await realDownload((name) => sample.includes(name.replace(".xml", "")));
    const build = await buildOf([archive]);
    expect(build.report.pages).toMatchObject(sample.map((id) => ({ id, status: "executes" })));

    const pair = new BuildPair(await loadBuild(await releaseBuild("2022-09")), build);
    for (const id of sample) {
      const { witness, completed } = await pair.compare(id, { trials: 8 });
      expect({ id, witness }).toEqual({ id, witness: undefined });
      expect(completed).toBeGreaterThan(0);
    }
  });

  it("get one message when they come alone", async () => {
    const found = await diagnosticsFrom(check([releaseArchive("2023-03")]));
    expect(found.map(({ code }) => code)).toEqual(["no-library"]);
  });
});
