import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { watch, type WatchOptions } from "../../generator/build/watch.js";
import { readTree, writeTree } from "../support/tree.js";
import { errataFile, page, workspace } from "./inputs.js";

function watching(paths: string[], options: WatchOptions) {
  const stop = new AbortController();
  const builds = watch(paths, { ...options, signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await builds.return();
  });
  /** One save may come as several events, and so as several builds. */
  const nextChange = async () => {
    for (;;) {
      const { value } = await builds.next();
      if (!value || !("stale" in value) || value.stale.length > 0) return value;
    }
  };
  return { nextChange, builds, stop };
}

it("follows edits and new pages, and outlives an error", async () => {
  const { input, out } = workspace({ "a.txt": page(0), "b.txt": page(1) });
  const { nextChange } = watching([input], { out });
  expect(await nextChange()).toMatchObject({ summary: { pages: 2 }, reused: 0 });

  writeTree(input, { "a.txt": page(0, "y") });
  expect(await nextChange()).toMatchObject({ reused: 1 });
  writeTree(input, { "new/c.txt": page(2) });
  expect(await nextChange()).toMatchObject({ summary: { pages: 3 }, reused: 2 });

  const good = readTree(out);
  writeTree(input, { "a.txt": page(0, "Nonesuch(x)") });
  expect(await nextChange()).toMatchObject({ diagnostics: [{ code: "unknown-name" }] });
  expect(readTree(out)).toEqual(good);
  rmSync(join(input, "a.txt"));
  await expect.poll(nextChange, { timeout: 60_000 }).toMatchObject({ summary: { pages: 2 } });
});

it("follows a file that an editor replaces, and the errata", async () => {
  const { root, input, out } = workspace({ "a.txt": page(0), "../errata.json": errataFile() });
  const errata = [join(root, "errata.json")];
  const { nextChange } = watching([join(input, "a.txt")], { out, errata });
  await nextChange();
  for (const lane of ["x * y", "x - y"]) {
    writeTree(input, { draft: page(0, lane) });
    renameSync(join(input, "draft"), join(input, "a.txt"));
    expect(await nextChange()).toMatchObject({ ok: true, reused: 0 });
  }
  const erratum = { page: "OP0 (vectors, unpredicated)", match: "x - y", correction: "y" };
  writeTree(root, { "errata.json": errataFile({ ...erratum, reason: "A test." }) });
  expect(await nextChange()).toMatchObject({ repairs: [{ kind: "erratum" }] });
});

it("is not woken by its own output inside an input, and ends on its signal", async () => {
  const { input } = workspace({ "a.txt": page(0) });
  const { builds, stop } = watching([input], { out: join(input, "out") });
  await builds.next();
  setTimeout(() => stop.abort(), 500);
  expect(await builds.next()).toEqual({ done: true, value: undefined });
});
