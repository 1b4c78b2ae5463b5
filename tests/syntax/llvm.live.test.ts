import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { readInputs } from "../../generator/read/index.js";
import type { Page } from "../../generator/read/model.js";
import { folderOf, read } from "../read/support.js";
import { lacks, sharedPath } from "../support/needs.js";
import { type Release, releaseArchive, releaseFolder } from "../support/releases.js";
import { convert, layouts } from "../text/convert.js";
import { compareWithLlvm } from "./compare.js";
import { formatOf } from "./formats.js";
import { disassemble } from "./llvm.js";

const cache = new Map<Release, readonly Page[]>();
async function pagesOf(release: Release) {
  if (!cache.has(release)) cache.set(release, (await read(releaseArchive(release))).pages);
  return cache.get(release)!;
}

const pagesIn = (samples: { page: string }[]) => [...new Set(samples.map(({ page }) => page))];

/** Where the page has a name for a word and LLVM 19 has none or another. */
const namedOtherwise = /^(hint|sys|prfm) #/;
/** Where LLVM does not take the spelling that the page prefers. */
const spelledOtherwise = ["bfm", "dsb", "prfum", "subps"];
const notUnderstood = ["mrrs", "mrs", "msr_imm", "msr_reg", "msrr", "sysp", "zero_za_i"];

describe.skipIf(lacks("llvm-mc", "shared"))("against llvm-mc", () => {
  test.each([
    ["our", join(packageRoot, "spec/pages")],
    ["Arm's damaged", sharedPath("pages")],
  ])("%s eleven pages give its text, and none for reserved words", async (_, folder) => {
    const { judged } = compareWithLlvm((await readInputs([folder])).specification.pages, 200);
    expect(pagesIn(judged)).toHaveLength(11);
    expect(judged.filter(({ ours, llvm }) => ours !== llvm)).toEqual([]);
  });

  // The figures of docs/assembler-text.md.
  test.for([
    { release: "2025-09", encodings: 4331, known: 3748, equal: 3735, gaps: notUnderstood },
    {
      release: "2022-09",
      encodings: 3609,
      known: 3597,
      equal: 3574,
      gaps: [...notUnderstood, "rprfm_reg"],
    },
  ] as const)("every encoding of $release", async ({ release, encodings, known, equal, gaps }) => {
    const { judged, differing } = compareWithLlvm(await pagesOf(release), 12);
    expect(differing.filter(({ same, llvm }) => !same && !namedOtherwise.test(llvm!))).toEqual([]);
    expect(spelledOtherwise).toEqual(
      expect.arrayContaining(pagesIn(differing.filter(({ same }) => same))),
    );

    // The releases and LLVM disagree on the registers that a copy or a set may name.
    const settled = judged.filter(({ encoding }) => !encoding.endsWith("_memcms"));
    expect(pagesIn(settled.filter(({ ours, llvm }) => llvm && !ours))).toEqual([...gaps].sort());
    const names = (samples: typeof judged) =>
      new Set(samples.map(({ page, encoding }) => `${page} ${encoding}`));
    const inLlvm = names(judged.filter(({ llvm }) => llvm));
    const invalid = settled.filter(
      ({ page, encoding, llvm }) => !llvm && inLlvm.has(`${page} ${encoding}`),
    );
    expect(invalid.length).toBeGreaterThan(1000);
    expect(invalid.filter(({ ours }) => ours)).toEqual([]);

    const unequal = names(judged.filter(({ ours, llvm }) => llvm && ours !== llvm));
    expect([names(judged).size, inLlvm.size, inLlvm.size - unequal.size]).toEqual([
      encodings,
      known,
      equal,
    ]);
  });

  test("SVE and SIMD pages of 2023-09 give its text when converted to text", async () => {
    const folder = await releaseFolder("2023-09");
    const sample = (await pagesOf("2022-09")).filter(({ id }) =>
      /^[su]\w*_(z_zz|z_p_zz|advsimd)$/.test(id),
    );
    const files = sample.map(({ id }, i) => {
      const xhtml = readFileSync(join(folder, `${id}.html`), "utf8");
      return [`${id}.txt`, convert(xhtml, layouts[i % layouts.length])];
    });
    const { pages } = (await readInputs([folderOf(Object.fromEntries(files))])).specification;
    const { judged, differing } = compareWithLlvm(pages, 12);
    expect(pages.length).toBeGreaterThan(200);
    // Text pages come without their aliases.
    expect(differing.filter(({ same }) => !same)).toEqual([]);
    expect(judged.filter(({ ours, llvm }) => !ours !== !llvm)).toEqual([]);
  });

  test.each([
    ["dupm_z_i", 0x05c00000, 13, 7680],
    ["orr_log_imm", 0x320003e0, 12, 3648],
    ["mrs", 0xd5300000, 15, 19],
    ["msr_reg", 0xd5100000, 15, 12],
  ])("%s gives its text for every immediate or name", async (id, base, width, count) => {
    const [encodingClass] = (await pagesOf("2025-09")).find((page) => page.id === id)!.classes;
    const format = formatOf(encodingClass, encodingClass.encodings[0])!;
    const low = encodingClass.fields.some(({ name }) => name === "imms") ? 10 : 5;
    const words = Array.from({ length: 2 ** width }, (_, i) => base + (i << low)).filter(format);
    expect(words.map(format)).toEqual(disassemble(words));
    expect(words).toHaveLength(count);
  });
});
