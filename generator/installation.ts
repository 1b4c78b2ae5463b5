// Where asl2ts's own files are, whether it runs from source or from dist/.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("asl2ts cannot find its own package.json");
  return findPackageRoot(dirname(folder));
}

export const packageRoot: string = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

export const version: string = (
  JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as { version: string }
).version;

/** The absolute path of something in spec/: `specPath("prelude")`. */
export function specPath(...parts: readonly string[]): string {
  return join(packageRoot, "spec", ...parts);
}
