// Turns generated TypeScript into live objects, without writing anything.
import { existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { build, type BuildFailure, type Plugin } from "esbuild";
import * as runtime from "../../runtime/index.js";
import type { PageSemantics } from "../../runtime/semantics.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";

type Runtime = typeof runtime;

/** What the index.ts of a generated folder exports. */
export type Build = ReturnType<Runtime["instructionSet"]> &
  Pick<
    Runtime,
    "Machine" | "UndefinedInstruction" | "MemoryFault" | "AccessTrap" | "UnsupportedInstruction"
  > & { readonly pages: readonly PageSemantics[] };

/** Loads a generated folder. It shares our runtime, so `instanceof` works across builds. */
export async function loadBuild(folder: string): Promise<Build> {
  const index = join(resolve(folder), "index.ts");
  if (!existsSync(index)) throw notABuild(`${folder} has no index.ts`);
  let loaded: Partial<Build>;
  try {
    loaded = await evaluate(index, []);
  } catch (error) {
    const first = (error as Partial<BuildFailure>).errors?.[0];
    const place = first?.location ? `${first.location.file}:${first.location.line}: ` : "";
    throw notABuild(`${folder} does not load: ${place}${first?.text ?? String(error)}`);
  }
  if (!Array.isArray(loaded.pages) || typeof loaded.decode !== "function") {
    throw notABuild(`${join(folder, "index.ts")} was not written by asl2ts generate`);
  }
  return loaded as Build;
}

/** Loads generated modules held in memory, by their paths in the output folder. */
export async function loadModules(files: ReadonlyMap<string, string>): Promise<Build> {
  return (await evaluate("./index.js", [modulesInMemory(files)])) as Build;
}

function notABuild(message: string): DiagnosticError {
  return new DiagnosticError([{ severity: "error", code: "not-a-build", message }]);
}

async function evaluate(entry: string, plugins: readonly Plugin[]): Promise<Partial<Build>> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "semantics",
    target: "es2022",
    logLevel: "silent",
    tsconfigRaw: {},
    plugins: [sharedRuntime, ...plugins],
  });
  const body = `"use strict";${outputFiles[0].text}\nreturn { ...semantics };`;
  const filename = "asl2ts-build.js";
  return compileFunction(body, ["asl2tsRuntime"], { filename })(runtime) as Partial<Build>;
}

const sharedRuntime: Plugin = {
  name: "runtime",
  setup(bundler) {
    const contents = `export const { ${Object.keys(runtime).join(", ")} } = asl2tsRuntime;`;
    bundler.onResolve({ filter: /^asl2ts\/runtime$/ }, ({ path }) => ({ path, namespace: "ours" }));
    bundler.onLoad({ filter: /./, namespace: "ours" }, () => ({ contents }));
  },
};

function modulesInMemory(files: ReadonlyMap<string, string>): Plugin {
  return {
    name: "memory",
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path, importer }) => ({
        path: posix.join(posix.dirname(importer), path).replace(/\.js$/, ".ts"),
        namespace: "memory",
      }));
      bundler.onLoad({ filter: /./, namespace: "memory" }, ({ path }) => ({
        contents: files.get(path),
        loader: "ts",
      }));
    },
  };
}
