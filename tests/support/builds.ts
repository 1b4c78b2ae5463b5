import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate, type GenerateOptions } from "../../generator/build/generate.js";
import { loadBuild } from "../../generator/build/load.js";
import { DiagnosticError } from "../../generator/diagnostics/diagnostic.js";
import { packageRoot, specPath } from "../../generator/installation.js";
import { runProgram } from "./cli.js";
import { scratchFolder } from "./scratch.js";

export const ownPages = specPath("pages");
export const ownPage = (id: string) => readFileSync(join(ownPages, `${id}.txt`), "utf8");

/** Generates into a scratch folder, and loads the result. */
export async function buildOf(paths: string[], options: Partial<GenerateOptions> = {}) {
  const out = options.out ?? join(scratchFolder(), "out");
  const report = await generate(paths, { ...options, out });
  return { ...(await loadBuild(out)), out, report };
}

/** The diagnostics of some work that must fail. */
export async function diagnosticsFrom(work: Promise<unknown>) {
  try {
    await work;
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostics;
    throw error;
  }
  throw new Error("It did not fail.");
}

/** What `tsc --strict` says of these files and their imports. `asl2ts` is this checkout. */
export async function typeErrors(files: string[]): Promise<string> {
  const project = join(scratchFolder(), "tsconfig.json");
  const compilerOptions = {
    // Folders outside a package have no "type": "module" to go by.
    module: "ES2022",
    moduleResolution: "Bundler",
    typeRoots: [join(packageRoot, "node_modules/@types")],
  };
  const base = join(packageRoot, "tsconfig.json");
  writeFileSync(project, JSON.stringify({ extends: base, compilerOptions, files, include: [] }));
  const tsc = join(packageRoot, "node_modules/typescript/bin/tsc");
  const { status, stdout, stderr } = await runProgram(process.execPath, [tsc, "-p", project]);
  return status === 0 ? "" : `tsc exited with ${status}\n${stdout}${stderr}`;
}
