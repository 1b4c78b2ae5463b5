// Options and features, on the bundled instructions.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as bundled from "../../generated/index.js";
import { buildOf, ownPages } from "../support/builds.js";

const probes = {
  shadd_advsimd: 0x4e220420,
  uqsub_z_zz: 0x04221c20,
  usublt_z_zz: 0x45421c20,
};

/** For Advanced SIMD, SVE and SVE2: "-" if it executes, "U" if UNDEFINED, or the kind of trap. */
function endings({ Machine, decode }, options, streaming) {
  const each = Object.values(probes).map((word) => {
    const cpu = new Machine(options);
    cpu.streaming = streaming;
    cpu.z.set(0, 0xffffn);
    try {
      decode(word).execute(cpu);
    } catch (error) {
      expect([cpu.pc, cpu.z.get(0)]).toEqual([0n, 0xffffn]);
      return error.name === "UndefinedInstruction" ? "U" : error.kind;
    }
    expect([cpu.pc, cpu.z.get(0)]).toEqual([4n, 0n]);
    return "-";
  });
  return each.join(" ");
}

test.each([
  [{}, false, "- - -"],
  [{}, true, "- - -"],
  [{ sve: false }, false, "- U U"],
  [{ sve2: false }, false, "- - U"],
  [{ sme: false }, false, "- - -"],
  [{ sve: false, sme: true }, false, "- not-streaming not-streaming"],
  [{ sve: false, sme: true }, true, "streaming - -"],
  [{ smeFa64: false }, true, "streaming - -"],
  [{ fpEnabled: false }, false, "fp fp fp"],
  [{ sveEnabled: false }, false, "- sve sve"],
  [{ sveEnabled: false }, true, "- - -"],
  [{ smeEnabled: false }, true, "- sme sme"],
])("options %j, streaming %s: %s", (options, streaming, expected) => {
  expect(endings(bundled, options, streaming)).toBe(expected);
});

describe("features removed at generate time", () => {
  const pages = Object.keys(probes).map((id) => join(ownPages, `${id}.txt`));

  test.each([
    [["FEAT_SVE", "FEAT_SME"], "- U U", "streaming U U"],
    [["FEAT_SVE2", "FEAT_SME"], "- - U", "streaming - U"],
    [["FEAT_SVE"], "- not-streaming not-streaming", "streaming - -"],
    [["FEAT_SME_FA64"], "- - -", "streaming - -"],
  ])("without %j: %s, and in streaming mode: %s", async (absent, outside, inside) => {
    const features = Object.fromEntries(absent.map((name) => [name, false]));
    const build = await buildOf(pages, { features });
    expect([endings(build, {}, false), endings(build, {}, true)]).toEqual([outside, inside]);
  });
});
