// What earlier releases stored must go on working. Once a release is out, never change its
// fixtures: for a new format, add a folder beside them.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { type Build, loadBuild } from "../../generator/build/load.js";
import { MANIFEST_VERSION, parseManifest } from "../../generator/build/manifest.js";
import { generate } from "../../generator/index.js";
import { buildOf, ownPages, typeErrors } from "../support/builds.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree } from "../support/tree.js";

const fixtures = join(import.meta.dirname, "fixtures");

function expectUqsub({ Machine, decode }: Build) {
  const cpu = new Machine({ vectorLength: 256 });
  cpu.z.set(1, 0x0a14n);
  cpu.z.set(2, 0x1405n);
  const instruction = decode(0x04221c20)!;
  instruction.execute(cpu);
  expect([String(instruction), cpu.z.get(0)]).toEqual(["uqsub z0.b, z1.b, z2.b", 0x000fn]);
}

it("has fixtures of today's format", () => {
  expect(readdirSync(fixtures)).toContain(`version-${MANIFEST_VERSION}`);
});

describe.each(readdirSync(fixtures))("%s", (version) => {
  const stored = (...parts: string[]) => join(fixtures, version, ...parts);

  it.each(["tuned", "plain"])("runs a %s folder on today's runtime", async (form) => {
    const build = await loadBuild(stored(form));
    expectUqsub(build);
    const cpu = new build.Machine();
    cpu.v.set(1, 0x7f80n);
    cpu.v.set(2, 0x0180n);
    // shadd v0.8b, v1.8b, v2.8b, and then with the reserved size.
    cpu.memory.map(0n, new Uint8Array([0x20, 0x04, 0x22, 0x0e, 0x20, 0x04, 0xe2, 0x0e]));
    expect(() => build.run(cpu)).toThrow(build.UndefinedInstruction);
    expect([cpu.v.get(0), cpu.pc]).toEqual([0x4080n, 4n]);
  });

  it("type-checks its folders against today's runtime", async () => {
    expect(await typeErrors([stored("tuned/index.ts"), stored("plain/index.ts")])).toBe("");
  });

  it("opens its manifest, and takes the folder for its own", async () => {
    const { "manifest.json": manifest, ...modules } = readTree(stored("plain"));
    expect(Object.keys(parseManifest(manifest)!.files)).toEqual(Object.keys(modules));
    const [out, cold] = [scratchFolder(), scratchFolder()];
    cpSync(stored("plain"), out, { recursive: true });
    for (const each of [out, cold]) await generate([ownPages], { out: each, only: ["uqsub*"] });
    expect(readTree(out)).toEqual(readTree(cold));
  });

  it("applies its errata", async () => {
    const build = await buildOf([stored("uqsub_z_zz.txt")], { errata: [stored("errata.json")] });
    expect(build.report.repairs.filter(({ kind }) => kind === "erratum")).toHaveLength(3);
    expectUqsub(build);
  });

  it("still exports all that it exported", async () => {
    const today = {
      asl2ts: await import("../../generated/index.js"),
      "asl2ts/runtime": await import("../../runtime/index.js"),
      "asl2ts/generator": await import("../../generator/index.js"),
    };
    const before = JSON.parse(readFileSync(stored("exports.json"), "utf8"));
    for (const [entry, exported] of Object.entries(today)) {
      expect(
        before[entry].filter((name: string) => !(name in exported)),
        entry,
      ).toEqual([]);
    }
  });
});
