// Arm's own pages as text: as converters left them, and as this test converts them.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Program } from "../../generator/check/index.js";
import { generate, verify } from "../../generator/index.js";
import { readInputs } from "../../generator/read/index.js";
import type { Page } from "../../generator/read/model.js";
import { commandLine } from "../support/cli.js";
import { lacks, sharedPath } from "../support/needs.js";
import { releaseFolder } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { convert, layouts } from "./convert.js";
import { behaviour, read } from "./support.js";

let release: readonly Page[];
const xhtmlOf = (page: Page) => readFileSync(page.place.file, "utf8");

/** The XHTML has quotation marks as elements, so descriptions are left out. */
const tablesOf = (page: Page) =>
  page.classes.flatMap(({ encodings }) =>
    encodings.map(({ syntax, symbols }) => [
      syntax,
      symbols.map(({ name, table }) => [name, table]),
    ]),
  );

describe.skipIf(lacks("shared"))("text pages", () => {
  beforeAll(async () => {
    release = (await readInputs([await releaseFolder("2023-09")])).specification.pages;
  });

  test("the converted pages, under any names, are mended to equal the release", async () => {
    const folder = scratchFolder();
    readdirSync(sharedPath("pages")).forEach((name, i) =>
      copyFileSync(sharedPath("pages", name), join(folder, `scan ${i}.md`)),
    );
    const { specification, diagnostics } = await readInputs([folder]);
    expect(diagnostics.map(({ code }) => code)).toEqual(Array(6).fill("completed-line"));
    expect(specification.pages).toHaveLength(11);
    for (const page of specification.pages) {
      const original = release.find(
        (each) => each.title === page.title && each.group === page.group,
      )!;
      expect(behaviour(page), page.title).toEqual(behaviour(original));
      expect(tablesOf(page), page.title).toEqual(tablesOf(original));
    }
  });

  test("generate lists each repair", async () => {
    const { status, stdout, stderr } = await commandLine([
      "generate",
      sharedPath("pages"),
      "--out",
      scratchFolder(),
    ]);
    expect(status).toBe(0);
    const count = (kind: string) => (stdout + stderr).split(`: ${kind}: `).length - 1;
    expect([count("erratum"), count("completion")]).toEqual([11, 6]);
    expect(count("cleaning")).toBeGreaterThan(20);
  });

  test("without the built-in errata, each loss is an error with an erratum", async () => {
    const { diagnostics } = await readInputs([sharedPath("pages")], { builtInErrata: false });
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(
      errors.map(({ place, code }) => `${basename(place!.file)}:${place!.line} ${code}`),
    ).toEqual([
      "mul_advsimd_vec.txt:26 lost-field",
      "raddhnb_z_zz.txt:34 damaged-table",
      "raddhnb_z_zz.txt:72 joined-lines",
      "sabdlb_z_zz.txt:8 damaged-diagram",
      "shadd_advsimd.txt:15 damaged-diagram",
      "shadd_advsimd.txt:30 lost-field",
      "smaxp_advsimd.txt:24 lost-field",
      "smaxp_advsimd.txt:62 clipped-line",
      "ssubltb_z_zz.txt:19 mangled-link",
      "uadalp_advsimd.txt:23 lost-field",
      "usublt_z_zz.txt:8 missing-diagram",
    ]);
    for (const { excerpt, erratum, page } of errors) {
      expect(excerpt?.length).toBeGreaterThan(0);
      expect(JSON.parse(erratum!).errata).toMatchObject([{ page }]);
    }
  });

  test("each page of a release, in one layout or another, reads as its XHTML does", () => {
    release.forEach((original, i) => {
      const { pages, diagnostics } = read(convert(xhtmlOf(original), layouts[i % layouts.length]));
      expect(diagnostics, original.id).toEqual([]);
      expect(pages.map(behaviour), original.id).toEqual([behaviour(original)]);
      expect(tablesOf(pages[0]), original.id).toEqual(tablesOf(original));
    });
  });

  test.skipIf(lacks("qemu"))("pages that need no library equal QEMU", async () => {
    const program = new Program([]);
    const functionsOf = ({ classes, sharedDecode, operation }: Page) =>
      [...classes.map(({ decode }) => decode), sharedDecode, operation].flatMap(
        (block) => block?.text.replace(/\/\/.*/g, "").match(/\b[A-Z]\w*(?=[([])/g) ?? [],
      );
    const eleven = new Set(readdirSync(sharedPath("pages")).map((name) => basename(name, ".txt")));
    const known = new Set(release.filter(({ id }) => eleven.has(id)).flatMap(functionsOf));
    const pages = release.filter(
      (page) =>
        /^s(imd|ve)$/.test(page.group) &&
        functionsOf(page).every((name) => known.has(name)) &&
        program.checkPage(page).diagnostics.length === 0,
    );
    expect(pages.length).toBeGreaterThan(120);

    const [folder, out] = [scratchFolder(), scratchFolder()];
    pages.forEach((page, i) =>
      writeFileSync(join(folder, `${i}.txt`), convert(xhtmlOf(page), layouts[i % layouts.length])),
    );
    const generated = await generate([folder], { out });
    expect([generated.pages.length, generated.diagnostics]).toEqual([pages.length, []]);
    const { summary, pages: verdicts } = await verify(out, { trials: 12 });
    expect(verdicts.filter(({ verdict }) => verdict === "differs")).toEqual([]);
    expect(summary.agrees).toBeGreaterThan(120);
  });
});
