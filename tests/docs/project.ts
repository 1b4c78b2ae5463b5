// The project in which the examples of one page run. Its `asl2ts` is this checkout.
import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { packageRoot } from "../../generator/installation.js";
import { mainPath, runProgram, sourceEnv, tsx } from "../support/cli.js";
import { sharedPath } from "../support/needs.js";
import { releaseArchive, releaseBuild, releaseCache, releases } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { writeTree } from "../support/tree.js";

/** With `release`, a64/ holds the build of 2025-09, and building it again is incremental. */
export async function exampleProject({ release }: { release: boolean }) {
  const home = scratchFolder();
  const [folder, cache] = [join(home, "project"), join(home, "cache")];
  const bin = join(folder, "node_modules/.bin");
  writeTree(folder, {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({
      extends: join(packageRoot, "tsconfig.json"),
      include: ["."],
    }),
    "node_modules/.bin/.keep": "",
  });
  const command = [process.execPath, ...tsx, mainPath].map((word) => `"${word}"`).join(" ");
  writeFileSync(join(bin, "asl2ts"), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  for (const path of [".bin/tsx", ".bin/tsc", ".bin/esbuild", "@types"]) {
    symlinkSync(join(packageRoot, "node_modules", path), join(folder, "node_modules", path));
  }
  for (const name of ["spec", "generated", "examples"])
    copy(join(packageRoot, name), join(folder, name));
  symlinkSync(sharedPath(), join(home, "shared"));
  for (const archive of releases.map(releaseArchive)) {
    symlinkSync(archive, join(folder, basename(archive)));
  }
  if (release) {
    copy(await releaseBuild("2025-09"), join(folder, "a64"));
    copy(releaseCache, cache);
  }

  const env = {
    ...sourceEnv,
    PATH: `${bin}${delimiter}${process.env.PATH}`,
    XDG_CACHE_HOME: cache,
    // npx must not fetch what an example misspells, nor take this checkout for the project.
    npm_config_offline: "true",
    npm_config_local_prefix: undefined,
  };
  return {
    folder,
    shell: (script: string) => runProgram("bash", ["-ec", script], { cwd: folder, env }),
    node: (file: string) => runProgram(process.execPath, [...tsx, file], { cwd: folder, env }),
  };
}

function copy(from: string, to: string) {
  if (existsSync(from)) cpSync(from, to, { recursive: true, dereference: true });
}
