import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Pax } from "tar";
import { expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { inputLimits as limits } from "../../generator/read/limits.js";
import { runProgram, sourceEnv, tsx } from "../support/cli.js";
import { xmlPage } from "./markup-pages.js";
import { fileOf, folderOf, member, read, tarOf } from "./support.js";

const pageWith = (text: string) => xmlPage().replace("X[d", () => `${text}X[d`);
const nearlyFull = (unit: string) => unit.repeat((limits.fileBytes - 10_000) / unit.length);

/** Gzip streams may follow each other, so a large archive is cheap to make. */
function repeated(count: number, block: Buffer) {
  const parts = [...Array(count).fill(gzipSync(block)), gzipSync(tarOf())];
  return fileOf(Buffer.concat(parts), "release.tar.gz");
}

function sparse(size: number) {
  const file = fileOf(xmlPage());
  truncateSync(file, size);
  return file;
}

const megabyte = " ".repeat(1 << 20);
const longPath = new Pax({ path: "a".repeat(limits.pathLength + 1) }).encode();
const manyClasses = (title: string) =>
  xmlPage({ title }).replace(/<iclass[^]*<\/iclass>/, (iclass) =>
    iclass.repeat(limits.pageParts / 2),
  );

const cases: [string, () => string][] = [
  ["is larger than 32 MiB", () => sparse(2 ** 33)],
  ["is larger than 32 MiB", () => repeated(1, member("a.xml", "", { size: limits.fileBytes + 1 }))],
  ["unpacks to more than 1024 MiB", () => repeated(1, member("a.pdf", "", { size: 2 ** 32 }))],
  ["unpacks to more than 1024 MiB", () => repeated(65, member(".hidden", Buffer.alloc(16 << 20)))],
  ["more than 256 MiB of pages", () => repeated(257, member("a.xml", pageWith(megabyte)))],
  ["more than 100000 files", () => repeated(101, Buffer.concat(Array(1000).fill(member("a", ""))))],
  ["more than 32 deep", () => folderOf({ [`${"a/".repeat(33)}a.xml`]: "" })],
  ["more than 32 deep", () => repeated(1, member(`${"a/".repeat(33)}a.xml`, ""))],
  ["path of over 1024", () => repeated(1, Buffer.concat([longPath, member("a", "")]))],
  ["nest more than 100 deep", () => fileOf(pageWith(nearlyFull("<a>")))],
  ["more than 1000000 lines", () => fileOf(pageWith(nearlyFull("\r")))],
  ["more than 1000000 tags", () => fileOf(pageWith(nearlyFull("<a/>")))],
  ["more than 1000000 tags", () => fileOf(pageWith(`<a ${nearlyFull("b ")}/>`))],
  ["more than 1000000 tags", () => fileOf(pageWith(nearlyFull("&lt;")))],
  ["more than 1000 encodings", () => fileOf(pageWith("<encoding/>".repeat(1000)))],
  ["more than 1000 symbols", () => fileOf(pageWith("<explanation/>".repeat(1000)))],
  [
    "Over 10000 diagrams",
    () => {
      const page = manyClasses("SAME");
      const variant = (i: number) =>
        page.replaceAll(
          '<box hibit="28" width="5"><c>0</c><c>1</c><c>0</c><c>1</c><c>0</c>',
          `<box hibit="28" width="5">${i.toString(2).padStart(5, "0").replace(/./g, "<c>$&</c>")}`,
        );
      return folderOf(
        Object.fromEntries([...Array(21).keys()].map((i) => [`${i}.xml`, variant(i)])),
      );
    },
  ],
];

test("what is over a limit is refused within a 256 MiB heap", async () => {
  const script = `
    import { readInputs } from ${JSON.stringify(join(packageRoot, "generator/read/index.ts"))};
    const results = [];
    for (const path of process.argv.slice(1)) results.push((await readInputs([path])).diagnostics);
    console.log(JSON.stringify(results));`;
  const flags = ["--max-old-space-size=256", ...tsx, "--input-type=module", "--eval", script];
  const inputs = cases.map(([, make]) => make());
  const { stdout, stderr } = await runProgram(process.execPath, [...flags, ...inputs], {
    env: sourceEnv,
  });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject(
    cases.map(([message]) => [{ code: "input-limit", message: expect.stringContaining(message) }]),
  );
});

test("a large PDF beside the pages is no fault", async () => {
  const folder = folderOf({ "page.xml": xmlPage(), "manual.pdf": "%PDF-" });
  truncateSync(join(folder, "manual.pdf"), limits.fileBytes + 1);
  expect((await read(folder)).pages).toHaveLength(1);
});
