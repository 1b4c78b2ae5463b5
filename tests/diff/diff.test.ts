import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { diff, type DiffOptions } from "../../generator/index.js";
import { diagnosticsFrom, ownPage } from "../support/builds.js";
import { commandLine } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { type Tree, writeTree } from "../support/tree.js";

const shadd = ownPage("shadd_advsimd");
const uqsub = ownPage("uqsub_z_zz");
const original: Tree = { "shadd_advsimd.txt": shadd, "uqsub_z_zz.txt": uqsub };
const folder = (tree: Tree) => writeTree(scratchFolder(), tree);

function edit(text: string, from: string, to: string) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

const withShadd = (from: string, to: string) => ({
  ...original,
  "shadd_advsimd.txt": edit(shadd, from, to),
});
const plusOne = withShadd("integer sum = ", "integer sum = 1 + ");
const compare = (older: Tree, newer: Tree, options?: DiffOptions) =>
  diff(folder(older), folder(newer), { trials: 16, ...options });
const idsOf = (entries: readonly { id: string }[]) => entries.map(({ id }) => id);

describe("an edited page", () => {
  it("is no change if only its prose, comments or spacing differ", async () => {
    const text = edit(shadd, "integer n = UInt(Rn);", "integer   n=UInt( (Rn) ); // first\n")
      .replace("Each lane of Vd", "Every lane of Vd")
      .replaceAll("\n", "\r\n");
    const report = await compare(original, { ...original, "shadd_advsimd.txt": text });
    expect(report).toMatchObject({ ok: true, added: [], removed: [], changed: [], unchanged: 2 });
  });

  it("has a witness that exec repeats, if it computes something else", async () => {
    const { ok, changed } = await compare(original, plusOne);
    expect(ok).toBe(false);
    expect(changed).toMatchObject([{ id: "shadd_advsimd", parts: ["pseudocode"], library: [] }]);
    const witness = changed[0].witness!;
    const [register] = Object.keys(witness.old);
    expect(witness.text).toMatch(/^shadd /);
    expect(BigInt(witness.new[register])).toBeGreaterThan(BigInt(witness.old[register]));
    expect((await commandLine(["exec", ...witness.inputs])).status).toBe(0);
  });

  it("has no witness if it computes the same", async () => {
    const { changed } = await compare(original, withShadd("sum<esize:1>", "(sum >> 1)<esize-1:0>"));
    expect(changed).toHaveLength(1);
    expect(changed[0].witness).toBeUndefined();
    expect(changed[0].completed).toBeGreaterThanOrEqual(32);
  });

  it("has a witness among words that only one version has, whichever that is", async () => {
    const narrow = withShadd(" 1 Rm              0", " 1  0  0  0  0  0  0");
    narrow["shadd_advsimd.txt"] = narrow["shadd_advsimd.txt"].replace("UInt(Rm)", "0");
    const [grown] = (await compare(narrow, original)).changed;
    expect(grown.parts).toContain("encodings");
    expect(grown.witness).toMatchObject({
      old: { ending: "unmatched" },
      new: { ending: "completed" },
    });
    const [shrunk] = (await compare(original, narrow)).changed;
    expect(shrunk.witness).toMatchObject({
      old: { ending: "completed" },
      new: { ending: "unmatched" },
    });
  });

  it("prefers a changed result to a newly defined word", async () => {
    const newer = edit(plusOne["shadd_advsimd.txt"], "if size == '11' then UNDEFINED;", "");
    const older = withShadd("size == '11'", "size != '10'");
    const { changed } = await compare(older, { ...original, "shadd_advsimd.txt": newer });
    expect(Object.keys(changed[0].witness!.old)).toEqual([expect.stringMatching(/^z\d+$/)]);
  });

  it("is changed by its assembler syntax", async () => {
    const { changed } = await compare(original, withShadd("1  16B", "1  32B"), { trials: 0 });
    expect(changed).toMatchObject([{ parts: ["syntax"], trials: 0 }]);
  });

  it("is listed with its errors if it does not compile", async () => {
    const { changed, diagnostics } = await compare(original, withShadd("UInt(Rn)", "Rn"));
    expect(changed).toMatchObject([{ trials: 0, shortfall: "the new version does not compile" }]);
    expect(diagnostics).toMatchObject([{ severity: "error", code: "type-mismatch" }]);
  });
});

describe("a page of one version alone", () => {
  it("is added or removed", async () => {
    const fewer = { "uqsub_z_zz.txt": uqsub };
    expect(await compare(fewer, original)).toMatchObject({
      ok: false,
      added: [{ id: "shadd_advsimd", title: "SHADD" }],
      removed: [],
      changed: [],
    });
    expect((await compare(original, fewer)).removed).toMatchObject([
      { id: "shadd_advsimd", successors: [], witness: { new: { ending: "unmatched" } } },
    ]);
  });

  it("names its successor, and has no witness if it was only renamed", async () => {
    const renamed = { "uqsub_z_zz.txt": uqsub, "page.txt": shadd.replaceAll("SHADD", "SMEAN") };
    const { added, removed } = await compare(original, renamed);
    expect(removed).toMatchObject([{ id: "shadd_advsimd", successors: idsOf(added) }]);
    expect(added).toHaveLength(1);
    expect(removed[0].witness).toBeUndefined();
    expect(removed[0].completed).toBeGreaterThan(0);
  });
});

describe("an edited library", () => {
  function library({ floor = "0", overload = "1", unused = "1", enable = "return;" } = {}) {
    const entries = [
      `integer Floor()\n    return ${floor};`,
      `integer Floor(boolean b)\n    return ${overload};`,
      "(bits(N), boolean) UnsignedSatQ(integer i, integer N)\n    return (Max(i, Floor())&lt;N-1:0&gt;, i &lt; 0);",
      `integer Unused()\n    return ${unused};`,
      `CheckSVEEnabled()\n    ${enable}`,
    ].map(
      (code, i) =>
        `<ps name="shared/f${i}" secttype="Library"><pstext section="Functions">${code}</pstext></ps>`,
    );
    const xml = `<instructionsection type="pseudocode"><ps_section>${entries.join("")}</ps_section></instructionsection>`;
    return { ...original, "shared_pseudocode.xml": xml };
  }

  it("changes the pages that reach the edit, however far down", async () => {
    const report = await compare(library(), library({ floor: "1" }));
    expect(report.changed).toMatchObject([
      { id: "uqsub_z_zz", parts: [], library: ["Floor"], witness: {} },
    ]);
    expect(report.library).toEqual({ reached: ["Floor"], replaced: [], unreached: [] });
  });

  it("changes no page that does not", async () => {
    const report = await compare(
      library(),
      library({ overload: "2", unused: "2", floor: "0 /* */" }),
    );
    expect(report).toMatchObject({ ok: true, library: { unreached: ["Floor", "Unused"] } });
  });

  it("says so where the machine has its own version", async () => {
    const report = await compare(library(), library({ enable: "UNDEFINED;" }));
    expect(report.changed).toMatchObject([{ id: "uqsub_z_zz", library: ["CheckSVEEnabled"] }]);
    expect(report.changed[0].witness).toBeUndefined();
    expect(report.library.replaced).toEqual(["CheckSVEEnabled"]);
  });

  it("is a warning, and no change, if one version comes without it", async () => {
    const report = await compare(library(), original);
    expect(report).toMatchObject({
      ok: true,
      diagnostics: [{ severity: "warning", code: "no-library" }],
    });
  });

  it("is an error if it does not parse", async () => {
    const found = await diagnosticsFrom(compare(library(), library({ floor: "(" })));
    expect(found.map(({ code }) => code)).toEqual(["syntax-error"]);
  });
});

describe("the command", () => {
  it("prints a witness and exits with 1", async () => {
    const { status, stdout } = await commandLine(["diff", folder(original), folder(plusOne)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^changed +shadd_advsimd: SHADD\n.*\n +Witness: shadd .*\n +asl2ts exec 0x/,
    );
    expect(stdout).toContain(
      "0 pages added, 0 removed, 1 changed (1 with a witness), 1 unchanged.",
    );
  });

  it("gives the same JSON as the function, for one seed", async () => {
    const paths = [folder(original), folder(plusOne)] as const;
    const { stdout } = await commandLine([
      "diff",
      ...paths,
      "--json",
      "--seed",
      "7",
      "--trials",
      "8",
    ]);
    expect(JSON.parse(stdout)).toEqual(await diff(...paths, { seed: 7, trials: 8 }));
  });

  it("exits with 0 if the pages that --only picks are the same", async () => {
    const args = ["diff", folder(original), folder(plusOne), "--only", "uq*"];
    expect(await commandLine(args)).toMatchObject({ status: 0, stdout: "No change in 1 page.\n" });
  });

  it("refuses a missing input and a missing argument", async () => {
    const pages = folder(original);
    expect((await commandLine(["diff", pages, join(pages, "absent")])).status).toBe(1);
    expect((await commandLine(["diff", pages])).status).toBe(2);
  });
});
