// Generated code as an application gets it: bundled with a runtime of its own.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { build, type BuildOptions } from "esbuild";
import type * as generated from "../../generated/index.js";
import { packageRoot } from "../../generator/installation.js";

export type Bundle = typeof generated;

/** `contents` is a module whose imports start from the generated `folder`. */
export async function bundle(
  folder: string,
  contents: string,
  outfile: string,
  options: BuildOptions = {},
) {
  await build({
    stdin: { contents, resolveDir: resolve(folder), loader: "ts" },
    alias: { "asl2ts/runtime": join(packageRoot, "runtime/index.ts") },
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    target: "es2022",
    logLevel: "error",
    outfile,
    ...options,
  });
  return outfile;
}

export const bundleIndex = (folder: string, outfile: string) =>
  bundle(folder, 'export * from "./index.js";', outfile);

/** It is not imported, so that neither Vitest nor tsx transforms the code. */
export async function loadBundle(folder: string, outfile: string): Promise<Bundle> {
  await bundle(folder, 'export * from "./index.js";', outfile, {
    format: "iife",
    globalName: "semantics",
  });
  const code = `"use strict";${readFileSync(outfile, "utf8")}\nreturn { ...semantics };`;
  return compileFunction(code, [], { filename: outfile })();
}

/** A program that calls the first function of a page, if it has one. `alone` makes no machine. */
export async function bundleOneInstruction(
  folder: string,
  page: string,
  outfile: string,
  { alone = false, ...options }: BuildOptions & { alone?: boolean } = {},
) {
  const name = /^export function (\w+)/m.exec(
    readFileSync(join(folder, "pages", `${page}.ts`), "utf8"),
  )?.[1];
  if (name === undefined) return undefined;
  const program = alone
    ? `export { ${name} } from "./pages/${page}.js";`
    : `
    import { Machine } from "asl2ts/runtime";
    import { ${name} } from "./pages/${page}.js";
    ${name}(new Machine(), 0, 1, 2);`;
  return readFileSync(await bundle(folder, program, outfile, options), "utf8");
}
