import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { check, generate } from "../../generator/index.js";
import { hash } from "../../generator/build/hash.js";
import { version } from "../../generator/installation.js";
import { buildOf, diagnosticsFrom, ownPages } from "../support/builds.js";
import { readTree, writeTree } from "../support/tree.js";
import { errataFile, library, page, wordOf, workspace } from "./inputs.js";

const codesFrom = async (work: Promise<unknown>) =>
  (await diagnosticsFrom(work)).map(({ code }) => code);

it("lists options, pages and files in the manifest", async () => {
  const { input, out } = workspace({
    "a.txt": page(0),
    "b.txt": page(1).replace("!(HaveSVE() || HaveSME())", "!HaveSME()"),
  });
  const report = await generate([input], { out, features: { FEAT_SME: false } });
  const { "manifest.json": manifest, ...modules } = readTree(out);
  expect(JSON.parse(manifest)).toEqual({
    generator: "asl2ts",
    version: 1,
    generatorVersion: version,
    options: { optimize: true, features: { FEAT_SME: false } },
    summary: { pages: 2, executes: 1, undefined: 1, unsupported: 0, failed: 0 },
    pages: ["executes", "undefined"].map((status, n) => ({
      id: expect.stringMatching(`^op${n}`),
      title: `OP${n} (vectors, unpredicated)`,
      group: ["sve", "sme"][n],
      status,
    })),
    repairs: [],
    files: Object.fromEntries(Object.entries(modules).map(([path, text]) => [path, hash(text)])),
  });
  expect(report.pages).toEqual(JSON.parse(manifest).pages);
});

it("writes the same bytes whatever the inputs' names, places and order", async () => {
  const first = workspace({ "a.txt": page(0), "b.txt": page(1, "x - y") });
  const second = workspace({ "z z/Y.TXT": page(0), "x.md": page(1, "x - y") });
  await generate([first.input], { out: first.out });
  await generate([join(second.input, "x.md"), join(second.input, "z z")], { out: second.out });
  expect(readTree(second.out)).toEqual(readTree(first.out));
});

describe.each([
  ["a syntax error", page(1, "x + * y"), "syntax-error"],
  ["an unknown name", page(1, "Nonesuch(x)"), "unknown-name"],
  ["a type error", page(1, "x + TRUE"), "type-mismatch"],
])("a page with %s", (_, broken, code) => {
  it("stops check and generate, and the old output stays", async () => {
    const { root, input, out } = workspace({ "a.txt": page(0), "b.txt": page(1) });
    await generate([input], { out });
    writeTree(input, { "a.txt": page(0, "y"), "b.txt": broken });
    const before = readTree(root);
    const found = await diagnosticsFrom(generate([input], { out }));
    expect(found).toMatchObject([{ code, place: { file: join(input, "b.txt") } }]);
    expect(await diagnosticsFrom(check([input]))).toEqual(found);
    await diagnosticsFrom(generate([input], { out: join(root, "new/out") }));
    expect(readTree(root)).toEqual(before);
    expect(existsSync(join(root, "new"))).toBe(false);
  });

  it("throws when it runs with keepGoing, and is reported each time", async () => {
    const { input, out } = workspace({ "a.txt": page(0), "b.txt": broken });
    const build = await buildOf([input], { out, keepGoing: true });
    const expected = { ok: true, summary: { executes: 1, failed: 1 }, diagnostics: [{ code }] };
    expect(build.report).toMatchObject(expected);
    const cpu = new build.Machine();
    build.decode(wordOf(0))!.execute(cpu);
    expect(() => build.decode(wordOf(1))!.execute(cpu)).toThrow(build.UnsupportedInstruction);
    expect(cpu.pc).toBe(4n);
    expect(await generate([input], { out, keepGoing: true })).toMatchObject(expected);
    expect(await codesFrom(generate([input], { out }))).toEqual([code]);
  });

  it("is no obstacle when `only` leaves it out", async () => {
    const { input, out } = workspace({ "a.txt": page(0), "b.txt": broken });
    const report = await generate([input], { out, only: ["op0*"] });
    expect(report).toMatchObject({ summary: { pages: 1, executes: 1 }, diagnostics: [] });
  });
});

it.each([
  ["page", { "a.txt": page(0) + page(1, "Nonesuch(x)") }],
  ["library", { "a.txt": page(0, "G(x)"), "l.xml": library({ F: "x", G: "Nonesuch(x)", H: "x" }) }],
])("prints an erratum that, filled in, mends an error in the %s", async (_, files) => {
  const { root, input, out } = workspace(files);
  const [{ erratum }] = await diagnosticsFrom(generate([input], { out }));
  const [entry] = JSON.parse(erratum!).errata;
  const correction = entry.match.replace("Nonesuch", "Abs");
  writeTree(root, { "errata.json": errataFile({ ...entry, correction, reason: "A test." }) });
  const { repairs } = await generate([input], { out, errata: [join(root, "errata.json")] });
  expect(repairs).toMatchObject([{ kind: "erratum" }]);
});

it("counts a page without its diagram as failed with keepGoing", async () => {
  const { input, out } = workspace({
    "a.txt": page(0),
    "b.txt": page(1).replace(/^31 30.*\n.*/m, ""),
  });
  const { summary, pages } = await generate([input], { out, keepGoing: true });
  expect(summary).toMatchObject({ pages: 2, executes: 1, failed: 1 });
  expect(pages[1]).toMatchObject({ title: "OP1 (vectors, unpredicated)", status: "failed" });
});

describe("only", () => {
  it.each([
    [["uqsub_z_zz"], ["uqsub_z_zz"]],
    [
      ["ssublt*", "MUL_*"],
      ["mul_advsimd_vec", "ssublt_z_zz", "ssubltb_z_zz"],
    ],
    [["{u,s}sublt_z_zz, shadd_advsimd"], ["shadd_advsimd", "ssublt_z_zz", "usublt_z_zz"]],
  ])("picks %j", async (only, ids) => {
    expect((await buildOf([ownPages], { only })).pages.map(({ id }) => id)).toEqual(ids);
  });

  it("refuses a pattern that matches nothing, and suggests an id", async () => {
    expect(await diagnosticsFrom(check([ownPages], { only: ["mul_*", "uqsub"] }))).toMatchObject([
      { code: "no-page-selected", help: "Did you mean uqsub_z_zz?" },
    ]);
  });
});

describe("features", () => {
  it("makes a page UNDEFINED when those it needs are absent", async () => {
    const features = { FEAT_SVE: false, FEAT_SME: false };
    const build = await buildOf([ownPages], { only: ["uqsub*"], features });
    expect(build.report.summary).toMatchObject({ executes: 0, undefined: 1 });
    const execute = () => build.decode(0x04221c20)!.execute(new build.Machine());
    expect(execute).toThrow(build.UndefinedInstruction);
  });

  it("refuses a misspelt one", async () => {
    expect(await diagnosticsFrom(check([ownPages], { features: { sve2: false } }))).toMatchObject([
      { code: "unknown-feature", help: "Did you mean FEAT_SVE2?" },
    ]);
  });
});

it("refuses a library without pages", async () => {
  const { input, out } = workspace({ "shared_pseudocode.xml": library({ F: "x" }) });
  expect(await codesFrom(generate([input], { out }))).toEqual(["no-pages"]);
});

it.each([
  [[], {}],
  ["spec/pages", {}],
  [[ownPages], { out: undefined }],
  [[ownPages], { jobs: 0 }],
  [[ownPages], { only: "uqsub_z_zz" }],
  [[ownPages], { errata: "errata.json" }],
  [[ownPages], { optimise: false }],
  [[ownPages], { check: "no" }],
])("calls generate(%j, %j) wrong usage", async (paths, options) => {
  const { out } = workspace({});
  const work = generate(paths as never, { out, ...options } as never);
  expect(await codesFrom(work)).toEqual(["wrong-usage"]);
});
