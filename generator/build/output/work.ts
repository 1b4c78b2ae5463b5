// Fills and clears a work folder without losing a file that is not ours.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { entryAt, type StaleFile } from "./folder.js";
import { bearsMark, isModulePath, MANIFEST, MODULE_FOLDERS } from "./ownership.js";

/** In a work folder: the output being staged, and the output that it has replaced. */
export const NEW = "new";
export const OLD = "old";

/** Hard links keep a file's identity and times, and cost no space. */
export function linkKeptFiles(from: string, to: string, stale: Set<string>, prefix = ""): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkKeptFiles(source, copy, stale, `${prefix}${entry.name}/`);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), copy);
    else if (!stale.has(prefix + entry.name)) fs.linkSync(source, copy);
  }
  const { mode, uid, gid } = fs.statSync(from);
  const made = fs.statSync(to);
  if (made.uid !== uid || made.gid !== gid) fs.chownSync(to, uid, gid);
  fs.chmodSync(to, mode);
}

/** A cold build makes no folder that it has nothing to put in. */
export function removeEmptyModuleFolders(root: string, stale: readonly StaleFile[]): void {
  for (const name of MODULE_FOLDERS) {
    const touched = stale.some(({ path }) => path.startsWith(`${name}/`));
    if (touched && fs.readdirSync(join(root, name)).length === 0) fs.rmdirSync(join(root, name));
  }
}

/** Removes a work folder, at whatever step its writer stopped. */
export function clearWork(work: string, target: string): void {
  const old = join(work, OLD);
  if (entryAt(work)?.isDirectory() !== true) return;
  if (entryAt(old)?.isDirectory()) {
    if (entryAt(target) === undefined) fs.renameSync(old, target);
    else rescueForeignFiles(old, target, "");
  }
  fs.rmSync(work, { recursive: true, force: true });
}

/** The user may have saved a file after the links were made. */
function rescueForeignFiles(old: string, target: string, prefix: string): void {
  for (const name of fs.readdirSync(join(old, prefix))) {
    const path = prefix + name;
    const [left, current] = [fs.lstatSync(join(old, path)), entryAt(join(target, path))];
    if (left.isDirectory()) {
      rescueForeignFiles(old, target, `${path}/`);
    } else if (current ? isNewer(left, current, path) : !isOurs(old, path, left)) {
      fs.mkdirSync(dirname(join(target, path)), { recursive: true });
      fs.renameSync(join(old, path), join(target, path));
    }
  }
}

function isNewer(left: fs.Stats, current: fs.Stats, path: string): boolean {
  const mayBeOurs = path === MANIFEST || isModulePath(path);
  return !mayBeOurs && left.ino !== current.ino && left.mtimeMs >= current.mtimeMs;
}

function isOurs(folder: string, path: string, entry: fs.Stats): boolean {
  if (!entry.isFile() || !isModulePath(path)) return false;
  return bearsMark(path, fs.readFileSync(join(folder, path), "utf8"));
}
