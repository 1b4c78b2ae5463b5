import { once } from "node:events";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { diagnosticsOf, usageError } from "../diagnostics/failure.js";
import { assertOptions, assertPaths } from "./arguments.js";
import { generate, type GenerateOptions, type GenerateReport, writingOptions } from "./generate.js";
import { isWorkFolder } from "./output/claim.js";
import { INDEX, MANIFEST, MODULE_FOLDERS } from "./output/ownership.js";

export interface WatchOptions extends Omit<GenerateOptions, "check"> {
  /** Ends the watch, once the build in hand is done. */
  readonly signal?: AbortSignal;
}

/** An editor saves in several steps. */
const QUIET_MS = 100;

/** Generates now, and again after each change to an input or an errata file. */
export async function* watch(
  paths: readonly string[],
  watchOptions: WatchOptions,
): AsyncGenerator<GenerateReport | DiagnosticError, void> {
  assertPaths(paths);
  assertOptions(watchOptions, { ...writingOptions, signal: "an AbortSignal" });
  const { signal, ...options } = watchOptions;
  if (!options.out) throw usageError("watch needs the name of an output folder");
  const watched = [...paths, ...(options.errata ?? [])].map((path) => resolve(path));
  const { watch: watchFiles } = await import("chokidar");
  // Watching from the folder above sees a path that is deleted and made again.
  const watcher = watchFiles([...new Set(watched.map((path) => dirname(path)))], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !leadsTo(watched, path) || isOutput(resolve(options.out), path, watched),
  });
  let changes = 0;
  let failure: unknown;
  watcher.on("all", () => changes++).on("error", (error) => (failure = error));
  try {
    await once(watcher, "ready");
    while (!signal?.aborted) {
      const seen = changes;
      yield await generate(paths, options).catch(
        (error) => new DiagnosticError(diagnosticsOf(error)),
      );
      if (failure) throw failure;
      if (changes === seen) await once(watcher, "all", { signal });
      for (let last = -1; last !== changes; await sleep(QUIET_MS)) last = changes;
    }
  } catch (error) {
    if (!signal?.aborted) throw cannotWatch(error);
  } finally {
    await watcher.close();
  }
}

function contains(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== "..";
}

function leadsTo(watched: readonly string[], path: string): boolean {
  return watched.some((each) => contains(each, path) || contains(path, each));
}

/** The output may lie inside an input, and writing it must not start another build. */
function isOutput(out: string, path: string, watched: readonly string[]): boolean {
  if (isWorkFolder(basename(path))) return true;
  if (!watched.some((each) => contains(out, each))) return contains(out, path);
  if (path === join(out, INDEX) || path === join(out, MANIFEST)) return true;
  return path.endsWith(".ts") && MODULE_FOLDERS.some((name) => dirname(path) === join(out, name));
}

function cannotWatch(error: unknown): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const message = `cannot watch the inputs: ${error.message}`;
  return new DiagnosticError([{ severity: "error", code: "cannot-watch", message }]);
}
