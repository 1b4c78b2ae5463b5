import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { entryAt } from "./folder.js";

/** The real path of an output folder, which need not exist yet. */
export function resolveTarget(folder: string): string {
  const path = resolve(folder);
  try {
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT" && code !== "ENOTDIR") throw error;
    // A folder that is there now was being replaced by another generate.
    if (entryAt(path)?.isDirectory() ?? dirname(path) !== path) {
      return join(resolveTarget(dirname(path)), basename(path));
    }
  }
  const message = `${folder} is ${existsSync(path) ? "a file" : "a broken link"}, not a folder`;
  throw new DiagnosticError([{ severity: "error", code: "foreign-file", message }]);
}

/** Turns a refusal by the system into a diagnostic, and leaves other exceptions as they are. */
export function cannotWrite(folder: string, error: unknown): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const message = `cannot update ${folder}: ${error.message}`;
  return new DiagnosticError([{ severity: "error", code: "cannot-write", message }]);
}
