import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { placeOf } from "../../generator/diagnostics/diagnostic.js";
import { readInputs } from "../../generator/read/index.js";
import type { Page, Specification } from "../../generator/read/model.js";
import { lacks } from "../support/needs.js";
import { type Release, releaseArchive, releaseFolder, releases } from "../support/releases.js";
import { escape } from "./markup-pages.js";
import { realDownload, sharedPseudocodeXml } from "./real-download.js";
import { folderOf, read, withoutPlaces } from "./support.js";

const blocksOf = ({ classes, sharedDecode, operation }: Page) =>
  [...classes.map(({ decode }) => decode), sharedDecode, operation].filter((block) => !!block);

describe.skipIf(lacks("shared"))("Arm's releases", () => {
  const all = {} as Record<Release, Specification>;
  const page = (release: Release, id: string) => all[release].pages.find((each) => each.id === id)!;
  beforeAll(async () => {
    for (const release of releases) all[release] = await read(releaseArchive(release));
  });

  test.each([
    ["2022-09", 1876, 1591, "asl0"],
    ["2023-03", 1880, 0, "asl0"],
    ["2023-09", 1977, 0, "asl0"],
    ["2025-03", 2095, 0, "asl0"],
    ["2025-09", 2120, 1777, "asl1"],
  ] as const)(
    "%s has %i pages and %i library entries in %s",
    (release, count, entries, dialect) => {
      const { pages, library } = all[release];
      expect([pages.length, library.length]).toEqual([count, entries]);
      const blocks = [...pages.flatMap(blocksOf), ...library];
      expect(new Set(blocks.map((block) => block.dialect))).toEqual(new Set([dialect]));
    },
  );

  test.each(["2022-09", "2025-09"] as const)(
    "%s: pages have the ids and groups of its indexes",
    async (release) => {
      const indexes = { base: "index", simd: "fpsimdindex", sve: "sveindex", sme: "mortlachindex" };
      for (const [group, name] of Object.entries(indexes)) {
        const index = readFileSync(join(await releaseFolder(release), `${name}.html`), "utf8");
        const members = all[release].pages.filter((each) => each.group === group);
        expect(members.map(({ id }) => id).filter((id) => !index.includes(`"${id}.html"`))).toEqual(
          [],
        );
      }
    },
  );

  test.each(["2023-03", "2025-09"] as const)(
    "%s: the last name of each block is at its place",
    async (release) => {
      const [archive, folder] = [releaseArchive(release), await releaseFolder(release)];
      const files = new Map<string, string[]>();
      const misplaced = [...all[release].pages.flatMap(blocksOf), ...all[release].library].filter(
        (block) => {
          const name = [...block.text.matchAll(/\w+/g)].at(-1);
          if (!name) return false;
          const { file, line, column } = placeOf(block, name.index);
          const path = join(folder, "..", file.slice(archive.length));
          if (!files.has(file)) files.set(file, readFileSync(path, "utf8").split("\n"));
          return files.get(file)![line - 1][column - 1] !== name[0][0];
        },
      );
      expect(files.size).toBeGreaterThanOrEqual(all[release].pages.length);
      expect(misplaced.map(({ file }) => file)).toEqual([]);
    },
  );

  test("the two forms agree on the words of a page", () => {
    const wordsOf = ({ classes }: Page) =>
      JSON.stringify(classes.map(({ encodings }) => encodings.map(({ words }) => words)));
    const shared = all["2025-03"].pages.filter(({ id }) => page("2025-09", id));
    const same = shared.filter((each) => wordsOf(each) === wordsOf(page("2025-09", each.id)));
    // Half a year lies between the two, in which Arm changed a few diagrams.
    expect(same.length).toBeGreaterThan(0.98 * all["2025-03"].pages.length);
  });

  test("an archive laid out like Arm's download gives each page once, and the library", async () => {
    const { specification, diagnostics } = await readInputs([await realDownload()]);
    expect(diagnostics).toEqual([]);
    expect(JSON.stringify(withoutPlaces(specification.pages))).toBe(
      JSON.stringify(withoutPlaces(all["2023-03"].pages)),
    );
    expect(withoutPlaces(specification.library)).toEqual(withoutPlaces(all["2022-09"].library));
  });

  test("the layout of 2025-12 is read: XML that holds ASL1", async () => {
    const expected = page("2025-09", "shadd_advsimd");
    const blocks = blocksOf(expected);
    const xml = readFileSync(join(await releaseFolder("2025-03"), "shadd_advsimd.xml"), "utf8")
      .replace(
        /(<pstext[^>]*>)[^]*?(?=<\/pstext>)/g,
        (_, tag) => tag + escape(blocks.shift()!.text),
      )
      .replace('encodedin="size:Q"', 'encodedin="(size :: Q)"');
    const { pages, library } = await read(
      folderOf({ "a.xml": xml, "b.xml": await sharedPseudocodeXml("2025-09") }),
    );
    expect(withoutPlaces(pages)).toEqual(withoutPlaces([expected]));
    expect(withoutPlaces(library)).toEqual(withoutPlaces(all["2025-09"].library));
  });
});
