// generate on Arm's whole releases.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { GenerateReport, Manifest } from "../../generator/index.js";
import { typeErrors } from "../support/builds.js";
import { asl2ts } from "../support/cli.js";
import { lacks } from "../support/needs.js";
import { peakMemoryOf, releaseBuild, releaseCache, releaseFolder } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree } from "../support/tree.js";

describe.skipIf(lacks("shared")).each(["2025-09", "2022-09"] as const)("%s", (release) => {
  it("is generated in under 4 GB", async () => {
    const bytes = peakMemoryOf(await releaseBuild(release));
    expect(bytes).toBeGreaterThan(1e8);
    expect(bytes).toBeLessThan(4e9);
  });

  it("has a manifest that accounts for every page", async () => {
    const text = readFileSync(join(await releaseBuild(release), "manifest.json"), "utf8");
    const { summary, pages, files }: Manifest = JSON.parse(text);
    const remaining = pages.filter(({ status }) => status !== "executes" && status !== "undefined");
    expect(summary.executes + summary.undefined + remaining.length).toBe(pages.length);
    expect(remaining.length / pages.length).toBeLessThanOrEqual(0.05);
    expect(remaining.filter(({ status, reason }) => status === "failed" || !reason)).toEqual([]);
    expect(pages.filter(({ id }) => !(`pages/${id}.ts` in files))).toEqual([]);
  });

  it("is clean under tsc --strict, with nothing to hush it", async () => {
    const build = await releaseBuild(release);
    const hushed = Object.entries(readTree(build)).filter(([, text]) =>
      /@ts-|[:<] ?any\b[,;)>[ ]*[=\n{]|\bas any\b|\beval\(/.test(text),
    );
    expect(hushed.map(([path]) => path)).toEqual([]);
    expect(await typeErrors([join(build, "index.ts")])).toBe("");
  });
});

it.skipIf(lacks("shared"))("follows edits to 2025-09 as a cold build would", async () => {
  const root = scratchFolder();
  const copies = {
    in: await releaseFolder("2025-09"),
    out: await releaseBuild("2025-09"),
    cache: releaseCache,
  };
  for (const [name, from] of Object.entries(copies)) {
    cpSync(from, join(root, name), { recursive: true, dereference: true });
  }
  const edit = (name: string, text: string, replacement: string) => {
    const file = join(root, "in", name);
    writeFileSync(file, readFileSync(file, "utf8").replace(text, replacement));
  };
  const generate = async (...flags: string[]) => {
    const options = { cwd: root, env: { XDG_CACHE_HOME: join(root, "cache") } };
    const { stdout } = await asl2ts(["generate", "in", "--json", ...flags], options);
    const { summary, reused, stale }: GenerateReport = JSON.parse(stdout);
    return { compiled: summary.pages - reused, written: stale.map(({ path }) => path) };
  };

  edit("shadd_advsimd.html", "(element1 + element2)", "(element1 + element2 + 1)");
  const written = ["manifest.json", "pages/shadd_advsimd.ts"];
  expect(await generate("--out", "out")).toEqual({ compiled: 1, written });

  edit(
    "shared_pseudocode.html",
    "if data[i] == '1' then\n            data[i-1:0]",
    "if data[i] == '0' then\n            data[i-1:0]",
  );
  const second = await generate("--out", "out");
  expect(second.compiled).toBe(2);
  expect(second.written.length).toBeGreaterThan(1);

  // Every 20th page or so, compiled in another order and with other neighbours.
  await generate("--out", "cold", "--only", "shadd_advsimd,crc32*,*_reg,f?l*");
  const { "index.ts": _index, "manifest.json": _manifest, ...cold } = readTree(join(root, "cold"));
  const incremental = readTree(join(root, "out"));
  expect(Object.keys(cold).filter((path) => cold[path] !== incremental[path])).toEqual([]);
  expect(second.written.filter((path) => !(path in cold))).toEqual(["manifest.json"]);
});
