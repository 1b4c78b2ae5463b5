import { appendFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { c as pack } from "tar";
import { afterEach, describe, expect, it, vi } from "vitest";
import { generate, type GenerateOptions } from "../../generator/build/generate.js";
import { loadBuild } from "../../generator/build/load.js";
import { toolchainFingerprint } from "../../generator/build/toolchain.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree, writeTree } from "../support/tree.js";
import { errataFile, library, page, wordOf, workspace } from "./inputs.js";

vi.mock("../../generator/build/toolchain.js", () => ({ toolchainFingerprint: vi.fn(() => "v1") }));
afterEach(() => {
  vi.mocked(toolchainFingerprint).mockReset();
});

const functions = { Outer: "Inner(x) + 1", Inner: "x * 2", Unused: "x" };
const files = {
  "op0.txt": page(0),
  "op1.txt": page(1, "Outer(x) + y"),
  "op2.txt": page(2, "x - y"),
  "shared_pseudocode.xml": library(functions),
};

/** A first build, and a way to build again that always compares the result with a cold build. */
async function built(first: Partial<GenerateOptions> = {}) {
  const { root, input, out } = workspace(files);
  const { pages } = await generate([input], { ...first, out });
  const again = async (options = first, from = input) => {
    const report = await generate([from], { ...options, out });
    const cold = join(scratchFolder(), "cold");
    expect((await generate([from], { ...options, out: cold })).reused).toBe(0);
    expect(readTree(out)).toEqual(readTree(cold));
    return { reused: report.reused, written: report.stale.map(({ path }) => path) };
  };
  return { root, input, out, again, modules: pages.map(({ id }) => `pages/${id}.ts`) };
}

async function result(out: string, n: number) {
  const { Machine, decode } = await loadBuild(out);
  const cpu = new Machine();
  cpu.z.set(1, 10n);
  cpu.z.set(2, 3n);
  decode(wordOf(n))!.execute(cpu);
  return cpu.z.get(0) & 0xffn;
}

describe("after a change to the inputs", () => {
  it("compiles nothing when there is none, wherever the inputs have moved", async () => {
    const { again } = await built();
    expect(await again({}, workspace(files).input)).toEqual({ reused: 3, written: [] });
  });

  it("rewrites only an edited page's module and the manifest", async () => {
    const { input, out, again, modules } = await built();
    const inode = () => statSync(join(out, modules[2])).ino;
    const before = inode();
    writeTree(input, { "op0.txt": page(0, "x + y + 1") });
    expect(await again()).toEqual({ reused: 2, written: ["manifest.json", modules[0]] });
    expect(await result(out, 0)).toBe(14n);
    expect(inode()).toBe(before);
  });

  it("does the same when the input is an archive", async () => {
    const { root, input, again, modules } = await built();
    const file = join(root, "release.tar.gz");
    writeTree(input, { "op0.txt": page(0, "x + y + 1") });
    await pack({ file, cwd: root, gzip: true }, ["in"]);
    expect(await again({}, file)).toEqual({ reused: 2, written: ["manifest.json", modules[0]] });
  });

  it("notices an edit to a page's summary or syntax, which leaves its pseudocode alone", async () => {
    const { input, again } = await built();
    writeTree(input, {
      "op0.txt": page(0).replace("<Zm>.<T>", "<Zm>.<T>, #0"),
      "op2.txt": files["op2.txt"].replace("Lane-wise unsigned", "Another"),
      "shared_pseudocode.xml": library({ ...functions, Unused: "0" }),
    });
    expect((await again()).reused).toBe(1);
  });

  it("adds and removes pages", async () => {
    const { input, out, again, modules } = await built();
    rmSync(join(input, "op1.txt"));
    writeTree(input, { "op3.txt": page(3) });
    const { reused, written } = await again();
    expect(reused).toBe(2);
    expect(written).toEqual(expect.arrayContaining(["index.ts", modules[1]]));
    expect((await loadBuild(out)).decode(wordOf(1))).toBeUndefined();
  });

  it.each([true, false])(
    "compiles what reaches an edited function (tuned: %s)",
    async (optimize) => {
      const { input, out, again } = await built({ optimize });
      expect(await result(out, 1)).toBe(24n);
      writeTree(input, { "shared_pseudocode.xml": library({ ...functions, Inner: "x * 3" }) });
      expect((await again()).reused).toBe(2);
      expect(await result(out, 1)).toBe(34n);
      writeTree(input, {
        "shared_pseudocode.xml": library({ New: "x", ...functions, Inner: "x*3" }),
      });
      expect(await again()).toEqual({ reused: 3, written: [] });
    },
  );

  it("notices errata as they come and go", async () => {
    const { root, out, again } = await built();
    const erratum = { page: "OP2 (vectors, unpredicated)", match: "x - y", reason: "A test." };
    writeTree(root, { "errata.json": errataFile({ ...erratum, correction: "x * y" }) });
    expect((await again({ errata: [join(root, "errata.json")] })).reused).toBe(2);
    expect(await result(out, 2)).toBe(30n);
    await again();
    expect(await result(out, 2)).toBe(7n);
  });
});

describe("after another change", () => {
  it.each([{ optimize: false }, { features: { FEAT_SVE: false } }])(
    "compiles everything for the options %j",
    async (options) => {
      const { again } = await built();
      expect((await again(options)).reused).toBe(0);
    },
  );

  it("narrows and widens with `only`", async () => {
    const { out, again, modules } = await built();
    expect((await again({ only: ["op2*"] })).reused).toBe(1);
    expect(modules.filter((path) => path in readTree(out))).toEqual([modules[2]]);
    expect((await again()).reused).toBe(1);
  });

  it("compiles everything for another asl2ts", async () => {
    const { again } = await built();
    vi.mocked(toolchainFingerprint).mockReturnValue("v2");
    expect((await again()).reused).toBe(0);
  });

  it("restores files that were edited or removed", async () => {
    const { out, again, modules } = await built({ optimize: false });
    const helper = Object.keys(readTree(out)).find((path) => path.startsWith("library/"))!;
    for (const path of ["index.ts", helper, modules[0]])
      appendFileSync(join(out, path), "// Mine\n");
    rmSync(join(out, modules[2]));
    const written = ["index.ts", helper, modules[0], modules[2]];
    expect(await again()).toEqual({ reused: 1, written });
  });

  it("does not trust an edited manifest", async () => {
    const { out, again } = await built();
    appendFileSync(join(out, "manifest.json"), " ");
    expect(await again()).toEqual({ reused: 0, written: ["manifest.json"] });
  });

  it("builds without a cache that it can write to", async () => {
    vi.stubEnv("XDG_CACHE_HOME", join(workspace({ file: "" }).input, "file"));
    const { again } = await built();
    expect(await again()).toEqual({ reused: 0, written: [] });
  });
});

it("names the stale files with `check`, and writes nothing", async () => {
  const { root, input, out, modules } = await built();
  expect(await generate([input], { out, check: true })).toMatchObject({ ok: true, stale: [] });
  writeTree(input, { "op0.txt": page(0, "y") });
  rmSync(join(input, "op2.txt"));
  rmSync(join(out, modules[1]));
  const before = readTree(root);
  const { ok, stale } = await generate([input], { out, check: true });
  expect(ok).toBe(false);
  expect(stale).toEqual([
    { path: "index.ts", reason: "differs" },
    { path: "manifest.json", reason: "differs" },
    { path: modules[0], reason: "differs" },
    { path: modules[1], reason: "missing" },
    { path: modules[2], reason: "obsolete" },
  ]);
  expect(readTree(root)).toEqual(before);
});
