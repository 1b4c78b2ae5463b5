import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { hash } from "../../generator/build/hash.js";
import { publish } from "../../generator/build/output/publish.js";
import { runProgram, tsx } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree, writeTree } from "../support/tree.js";
import { newer, older, tree, usersFiles } from "./outputs.js";

const folderWith = (files: Record<string, string>) =>
  writeTree(join(scratchFolder(), "out"), files);
const refusal = (code: string) => ({ diagnostics: [{ code }] });

describe("replacing an output", () => {
  it("makes the folder and those above it", async () => {
    const out = join(scratchFolder(), "a b", "c", "out");
    await publish(out, older);
    expect(readTree(out)).toEqual(tree(older));
    expect(fs.readdirSync(dirname(out))).toEqual(["out"]);
  });

  it("names what it wrote and removed, and leaves what a cold build would", async () => {
    const out = folderWith(tree(older));
    expect(await publish(out, newer)).toEqual([
      { path: "index.ts", reason: "differs" },
      { path: "library/Dropped.ts", reason: "obsolete" },
      { path: "manifest.json", reason: "differs" },
      { path: "pages/added.ts", reason: "missing" },
      { path: "pages/dropped.ts", reason: "obsolete" },
      { path: "pages/edited.ts", reason: "differs" },
    ]);
    expect(readTree(out)).toEqual(tree(newer));
    expect(fs.readdirSync(out)).toEqual(["index.ts", "manifest.json", "pages"]);
    expect(await publish(out, newer)).toEqual([]);
  });

  it("keeps the user's files, links and modes, and the times of unchanged files", async () => {
    const copy = { "pages/my_copy.ts": older.get("pages/dropped.ts")! };
    const out = folderWith({ ...tree(older), ...usersFiles, ...copy });
    fs.symlinkSync("nowhere", join(out, "link"));
    fs.mkdirSync(join(out, "empty"), { mode: 0o700 });
    fs.chmodSync(out, 0o750);
    for (const path of ["pages/same.ts", "notes.txt"]) fs.utimesSync(join(out, path), 1000, 1000);
    await publish(out, newer);
    expect(readTree(out)).toEqual({ ...tree(newer), ...usersFiles, ...copy });
    expect(fs.readlinkSync(join(out, "link"))).toBe("nowhere");
    expect(fs.statSync(join(out, "empty")).mode & 0o777).toBe(0o700);
    expect(fs.statSync(out).mode & 0o777).toBe(0o750);
    expect(fs.statSync(join(out, "pages/same.ts")).mtimeMs).toBe(1_000_000);
    expect(fs.statSync(join(out, "notes.txt")).mtimeMs).toBe(1_000_000);
  });

  it("writes through a link to the folder and keeps the link", async () => {
    const out = folderWith(tree(older));
    const link = join(scratchFolder(), "link");
    fs.symlinkSync(out, link);
    await publish(link, newer);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readTree(out)).toEqual(tree(newer));
  });

  it.each([
    ["pages/edited.ts", "rewritten by hand"],
    ["manifest.json", "<<<<<<< a merge conflict"],
    ["manifest.json", "{}"],
  ])("mends %s that now says %s", async (path, text) => {
    const out = folderWith({ ...tree(older), [path]: text });
    await publish(out, newer);
    expect(readTree(out)).toEqual(tree(newer));
  });

  it("lets several processes write at once", async () => {
    const out = folderWith({ ...tree(older), ...usersFiles });
    const writer = join(import.meta.dirname, "writer.ts");
    const runs = await Promise.all(
      ["older", "newer"].map((which) => runProgram(process.execPath, [...tsx, writer, out, which])),
    );
    expect(runs).toMatchObject(runs.map(() => ({ status: 0, stderr: "" })));
    const wholes = [older, newer].map((files) => ({ ...tree(files), ...usersFiles }));
    expect(wholes).toContainEqual(readTree(out));
    expect(fs.readdirSync(dirname(out))).toEqual(["out"]);
  });
});

describe("files that generate did not write", () => {
  it.each([
    ["index.ts", "export {};"],
    ["manifest.json", '{ "name": "my web app" }'],
    ["pages/added.ts", "export {};"],
    ["pages", "a file where a folder must go"],
  ])("refuses to overwrite %s", async (path, text) => {
    const out = folderWith({ [path]: text });
    await expect(publish(out, newer)).rejects.toMatchObject(refusal("foreign-file"));
    expect(readTree(dirname(out))).toEqual({ [`out/${path}`]: text });
  });

  const forged = (files: Record<string, string>) => {
    const manifest = JSON.parse(older.get("manifest.json")!);
    return JSON.stringify({ ...manifest, files: { ...manifest.files, ...files } });
  };

  it("deletes nothing on the word of a manifest", async () => {
    const out = folderWith({ ...tree(older), ...usersFiles, "../outside.ts": "mine" });
    const claimed = ["../outside.ts", join(out, "../outside.ts"), ...Object.keys(usersFiles)];
    const manifest = forged(Object.fromEntries(claimed.map((path) => [path, hash("mine")])));
    writeTree(out, { "manifest.json": manifest });
    await publish(out, newer);
    expect(readTree(out)).toEqual({ ...tree(newer), ...usersFiles });
    expect(fs.readFileSync(join(out, "../outside.ts"), "utf8")).toBe("mine");
  });

  it("overwrites nothing on the word of a manifest", async () => {
    const manifest = forged({ "pages/added.ts": hash("mine") });
    const out = folderWith({ ...tree(older), "pages/added.ts": "mine", "manifest.json": manifest });
    await expect(publish(out, newer)).rejects.toMatchObject(refusal("foreign-file"));
  });

  it.each(["pages", "index.ts"])("does not follow a link at %s", async (path) => {
    const elsewhere = folderWith(tree(older));
    const out = scratchFolder();
    fs.symlinkSync(join(elsewhere, path), join(out, path));
    await expect(publish(out, newer)).rejects.toMatchObject(refusal("foreign-file"));
    expect(readTree(elsewhere)).toEqual(tree(older));
  });

  it.each(["file", "file/below"])("refuses %s as the folder", async (path) => {
    const out = join(folderWith({ file: "mine" }), path);
    await expect(publish(out, newer)).rejects.toMatchObject(refusal("foreign-file"));
  });

  it("leaves the output of a later format alone", async () => {
    const manifest = JSON.stringify({ generator: "asl2ts", version: 2 });
    const out = folderWith({ ...tree(older), "manifest.json": manifest });
    await expect(publish(out, newer)).rejects.toMatchObject(refusal("newer-output"));
  });
});
