// Replaces the output in one step: the new folder is made beside the old, then takes its name.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Claim, tryClaim } from "./claim.js";
import { assertWritable, entryAt, type Files, readFolder } from "./folder.js";
import { type StaleFile, staleFiles } from "./folder.js";
import { INDEX, MANIFEST } from "./ownership.js";
import { cannotWrite, resolveTarget } from "./target.js";
import { clearWork, linkKeptFiles, NEW, OLD, removeEmptyModuleFolders } from "./work.js";

/** Makes `folder` hold `files`, and says which it had to write or remove. */
export async function publish(folder: string, files: Files): Promise<readonly StaleFile[]> {
  try {
    const target = resolveTarget(folder);
    for (;;) {
      const claim = tryClaim(target);
      if (claim) return replace(target, files, claim);
      await sleep(20 + Math.random() * 100);
    }
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

function replace(target: string, files: Files, { work, abandoned }: Claim): StaleFile[] {
  try {
    for (const other of abandoned) clearWork(other, target);
    const present = readFolder(target);
    const stale = staleFiles(present, files);
    if (stale.length === 0) return stale;
    const written = stale.map(({ path }) => path).filter((path) => files.has(path));
    assertWritable(target, present, written);
    mkdirSync(join(work, NEW));
    for (const path of written) {
      mkdirSync(dirname(join(work, NEW, path)), { recursive: true });
      writeFileSync(join(work, NEW, path), files.get(path) ?? "");
    }
    if (entryAt(target) === undefined) renameSync(join(work, NEW), target);
    else if (!swap(target, work, stale)) moveIn(target, work, stale);
    return stale;
  } finally {
    try {
      clearWork(work, target);
    } catch {
      // The output is settled by now, and the next generate clears what is left.
    }
  }
}

/** What a system says when it has no hard links, or cannot rename this folder. */
const refusals = new Set(["EXDEV", "EBUSY", "EPERM", "EACCES", "ENOTSUP", "ENOSYS", "EMLINK"]);

function swap(target: string, work: string, stale: readonly StaleFile[]): boolean {
  if (dirname(work) === target) return false;
  try {
    linkKeptFiles(target, join(work, NEW), new Set(stale.map(({ path }) => path)));
    removeEmptyModuleFolders(join(work, NEW), stale);
    renameSync(target, join(work, OLD));
  } catch (error) {
    if (refusals.has((error as NodeJS.ErrnoException).code ?? "")) return false;
    throw error;
  }
  renameSync(join(work, NEW), target);
  return true;
}

/**
 * For a folder that cannot be replaced. Only renames are left to do, and the folder has no index
 * while they last, so a mix cannot be imported.
 */
function moveIn(target: string, work: string, stale: readonly StaleFile[]): void {
  const staged = (path: string): string => join(work, NEW, path);
  const modules = stale.filter(({ path }) => path !== INDEX && path !== MANIFEST);
  for (const { path } of modules) mkdirSync(dirname(join(target, path)), { recursive: true });
  if (stale.some(({ path }) => path === INDEX)) {
    rmSync(join(target, INDEX), { force: true });
  } else {
    rmSync(staged(INDEX), { force: true });
    renameSync(join(target, INDEX), staged(INDEX));
  }
  for (const { path, reason } of [...modules, ...stale.filter(({ path }) => path === MANIFEST)]) {
    if (reason === "obsolete") rmSync(join(target, path));
    else renameSync(staged(path), join(target, path));
  }
  renameSync(staged(INDEX), join(target, INDEX));
  removeEmptyModuleFolders(target, stale);
}
