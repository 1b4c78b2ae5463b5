import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { specPath, version } from "../installation.js";
import { hash } from "./hash.js";

const codeRoot = fileURLToPath(new URL("../..", import.meta.url));
const codeFolders = ["grammar", "generator", "runtime"];
/** Pages and errata reach the compiler as input, so an edit to one need not rebuild the rest. */
const inputsInSpec = /^(pages|errata)\b/;
const formatters = ["prettier", "ts-morph"];

/** Covers all of asl2ts that shapes the output: its version, its code and its own ASL. */
export function toolchainFingerprint(): string {
  const require = createRequire(import.meta.url);
  return hash(
    JSON.stringify([
      version,
      formatters.map((name) => (require(`${name}/package.json`) as { version: string }).version),
      codeFolders.map((folder) => hashFiles(join(codeRoot, folder))),
      hashFiles(specPath(), (name) => !inputsInSpec.test(name)),
    ]),
  );
}

function hashFiles(folder: string, wanted: (name: string) => boolean = () => true): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!wanted(entry.name)) return [];
      if (entry.isDirectory()) return [entry.name, ...hashFiles(path)];
      return [entry.name, hash(readFileSync(path))];
    });
}
