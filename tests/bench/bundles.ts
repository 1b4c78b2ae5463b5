// What a build costs an application: the size of its bundles, and the time to start.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import type { Manifest } from "../../generator/build/manifest.js";
import { bundle, bundleOneInstruction } from "../support/bundle.js";
import { median } from "./measure.js";
import type { BenchOptions } from "./options.js";
import { table } from "./table.js";

const FIRST_INSTRUCTION = `
  import { decode, Machine } from "./index.js";
  decode(0x04221c20).execute(new Machine({ vectorLength: 512 }));
  const { user, system } = process.cpuUsage();
  console.log(performance.now(), (user + system) / 1000);`;

/** Every so many pages are bundled alone, unless all are asked for. */
const STRIDE = 20;

export async function benchBundles({
  build,
  scratch,
  filter,
  all,
}: BenchOptions & { build: string }) {
  const title = "The whole build, from the start of Node to the end of the first instruction";
  const whole = table(title, 14, ["kB", "gzipped kB", "elapsed ms", "CPU ms"]);
  for (const minify of [false, true]) {
    const file = await bundle(build, FIRST_INSTRUCTION, join(scratch, "start.mjs"), { minify });
    const runs = [1, 2, 3, 4, 5].map(() =>
      String(execFileSync(process.execPath, [file]))
        .split(" ")
        .map(Number),
    );
    const least = [0, 1].map((column) => Math.min(...runs.map((times) => times[column])));
    const code = readFileSync(file);
    whole(
      minify ? "minified" : "not minified",
      code.length / 1000,
      gzipSync(code).length / 1000,
      ...least,
    );
  }

  const manifest: Manifest = JSON.parse(readFileSync(join(build, "manifest.json"), "utf8"));
  const pages = manifest.pages.filter(
    ({ id, status }) => status === "executes" && filter.test(id!),
  );
  const sizes = [];
  for (const { id } of pages.filter((_, i) => all || pages.length < 100 || i % STRIDE === 0)) {
    const file = join(scratch, "one.mjs");
    const code = await bundleOneInstruction(build, id!, file);
    if (code === undefined) continue;
    const minified = (await transform(code, { minify: true, format: "esm" })).code;
    const alone = await bundleOneInstruction(build, id!, file, { alone: true, minify: true });
    sizes.push({
      id: id!,
      kilobytes: [code, minified, alone!].map((text) => Buffer.byteLength(text) / 1000),
    });
  }
  sizes.sort((a, b) => b.kilobytes[1] - a.kilobytes[1]);
  const one = table(`A program with a Machine and one function, for ${sizes.length} pages`, 30, [
    "kB",
    "minified kB",
    "without the Machine",
  ]);
  for (const { id, kilobytes } of all ? sizes : sizes.slice(0, 3)) one(id, ...kilobytes);
  one(
    "median",
    ...[0, 1, 2].map((column) => median(sizes.map(({ kilobytes }) => kilobytes[column]))),
  );
  one(
    "pages over 20 kB",
    ...[0, 1, 2].map((column) => sizes.filter(({ kilobytes }) => kilobytes[column] >= 20).length),
  );
}
