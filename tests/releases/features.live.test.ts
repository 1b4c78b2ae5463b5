// Features other than the default ones, on a few pages of a release.
import { describe, expect, test } from "vitest";
import { buildOf } from "../support/builds.js";
import { lacks } from "../support/needs.js";
import { releaseFolder } from "../support/releases.js";
import { ending, machine } from "./support.js";

describe.skipIf(lacks("shared"))("features chosen at generate time", () => {
  test("they are removed, added, or added without the machinery behind them", async () => {
    const folder = await releaseFolder("2025-09");
    const pages = ["pmull_advsimd", "ldar", "ldaxr", "cas", "pacia", "shared_pseudocode"];
    const features = { FEAT_PMULL: false, FEAT_LSE2: true, FEAT_PAuth: true };
    const build = await buildOf(
      pages.map((page) => `${folder}/${page}.html`),
      { features },
    );

    expect(ending(build, machine(), "pmull v0.1q, v1.1d, v2.1d")).toBe("UndefinedInstruction");
    expect(ending(build, machine(), "pacia x0, x1")).toBe("UnsupportedInstruction");
    for (const text of ["ldar x0, [x1]", "ldaxr x0, [x1]", "casal x0, x2, [x1]"] as const) {
      expect(ending(build, machine(0x1007n), text)).toBe("executes");
      expect(ending(build, machine(0x1009n), text)).toBe("MemoryFault misaligned");
    }
  });
});
