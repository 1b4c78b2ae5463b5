// Keeps docs/coverage.md true. With `-u` it rewrites the page's tables.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import type { Manifest, ManifestPage } from "../../generator/build/manifest.js";
import { packageRoot } from "../../generator/installation.js";
import { lacks } from "../support/needs.js";
import { releaseBuild, type CompleteRelease } from "../support/releases.js";
import { completeReleases } from "./support.js";

const groups = { base: "Base", simd: "SIMD&FP", sve: "SVE", sme: "SME" };

async function pagesOf(release: CompleteRelease) {
  const text = readFileSync(join(await releaseBuild(release), "manifest.json"), "utf8");
  return (JSON.parse(text) as Manifest).pages;
}

const having = (pages: readonly ManifestPage[], status: string) =>
  pages.filter((page) => page.status === status);

function row(name: string, pages: readonly ManifestPage[]) {
  const counts = ["executes", "undefined", "unsupported"].map((s) => having(pages, s).length);
  return `| ${[name, pages.length, ...counts].join(" | ")} |`;
}

function section(release: string, pages: readonly ManifestPage[]) {
  const ids = having(pages, "undefined").map(({ id }) => `\`${id}\``);
  const unsupported = having(pages, "unsupported").map(
    ({ id, reason }) => `- \`${id}\`: ${reason}`,
  );
  return [
    `## ${release}\n`,
    "| group | pages | execute | UNDEFINED | unsupported |\n| --- | --: | --: | --: | --: |",
    ...Object.entries(groups).map(([group, name]) =>
      row(
        name,
        pages.filter((page) => page.group === group),
      ),
    ),
    row("All", pages),
    `\nUNDEFINED: ${ids.join(", ")}.\n`,
    ...(unsupported.length > 0 ? ["Unsupported:\n", ...unsupported, ""] : []),
  ].join("\n");
}

describe.skipIf(lacks("shared"))("coverage", () => {
  test.each(completeReleases)("every page of %s executes or is UNDEFINED", async (release) => {
    const pages = await pagesOf(release);
    expect(pages.length).toBeGreaterThan(1800);
    expect([...having(pages, "unsupported"), ...having(pages, "failed")]).toEqual([]);
  });

  test("the manual has the builds' own figures", async () => {
    const file = join(packageRoot, "docs/coverage.md");
    const parts = [readFileSync(file, "utf8").replace(/^## \d{4}-.*/ms, "")];
    for (const release of completeReleases) parts.push(section(release, await pagesOf(release)));
    await expect(await format(parts.join("\n"), { parser: "markdown" })).toMatchFileSnapshot(file);
  });
});
