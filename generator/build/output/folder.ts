// Looks at an output folder without changing it or following a link out of it.
import { lstatSync, readdirSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import { hash } from "../hash.js";
import { MANIFEST_VERSION, parseManifest } from "../manifest.js";
import { bearsMark, INDEX, isModulePath, MANIFEST, MODULE_FOLDERS } from "./ownership.js";

/** File contents by path relative to the output folder, with forward slashes. */
export type Files = ReadonlyMap<string, string>;

export interface StaleFile {
  readonly path: string;
  readonly reason: "missing" | "differs" | "obsolete";
}

export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

/** The regular files that lie where generate puts its own, whoever wrote them. */
export function readFolder(folder: string): Files {
  const modules = MODULE_FOLDERS.filter((name) => entryAt(join(folder, name))?.isDirectory())
    .flatMap((name) => readdirSync(join(folder, name)).map((file) => `${name}/${file}`))
    .filter(isModulePath);
  return new Map(
    [MANIFEST, INDEX, ...modules]
      .filter((path) => entryAt(join(folder, path))?.isFile())
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

/** What keeps a folder's files from being the wanted ones, sorted by path. */
export function staleFiles(present: Files, wanted: Files): StaleFile[] {
  const stale: StaleFile[] = [];
  for (const [path, text] of wanted) {
    if (!present.has(path)) stale.push({ path, reason: "missing" });
    else if (present.get(path) !== text) stale.push({ path, reason: "differs" });
  }
  for (const [path, text] of present) {
    if (!wanted.has(path) && bearsMark(path, text)) stale.push({ path, reason: "obsolete" });
  }
  return stale.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Throws unless writing these paths would replace only what generate wrote. */
export function assertWritable(folder: string, present: Files, paths: readonly string[]): void {
  const manifest = parseManifest(present.get(MANIFEST));
  if (manifest && manifest.version > MANIFEST_VERSION) {
    const message = `${folder} has format ${manifest.version}; this asl2ts writes format ${MANIFEST_VERSION}`;
    throw new DiagnosticError([{ severity: "error", code: "newer-output", message }]);
  }
  const holdsModules = [...present].some(
    ([path, text]) => path !== MANIFEST && bearsMark(path, text),
  );
  const isOurs = (path: string): boolean => {
    const text = present.get(path);
    if (text === undefined) return entryAt(join(folder, path)) === undefined;
    if (bearsMark(path, text)) return true;
    if (!holdsModules) return false;
    // An edit may have taken the mark away. But we never wrote, and so never listed, such a text.
    if (path === MANIFEST) return manifest !== undefined || !isJsonWithContent(text);
    const listed = manifest?.files[path];
    return listed !== undefined && listed !== hash(text);
  };
  const notFolders = MODULE_FOLDERS.filter(
    (name) =>
      paths.some((path) => path.startsWith(`${name}/`)) &&
      entryAt(join(folder, name))?.isDirectory() === false,
  );
  const blocked = notFolders.length > 0 ? notFolders : paths.filter((path) => !isOurs(path));
  if (blocked.length > 0) {
    throw new DiagnosticError(blocked.map((path) => foreignFile(join(folder, path))));
  }
}

function isJsonWithContent(text: string): boolean {
  try {
    return Object.keys(JSON.parse(text) as object).length > 0;
  } catch {
    return false;
  }
}

function foreignFile(path: string): Diagnostic {
  const message = `${path} is in the way, and asl2ts did not write it`;
  return { severity: "error", code: "foreign-file", message };
}
