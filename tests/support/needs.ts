// What live suites need from outside the repository.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageRoot } from "../../generator/installation.js";

/** A path in ../shared, the folder of Arm's pages and releases that lies beside the repository. */
export const sharedPath = (...parts: string[]) => join(packageRoot, "..", "shared", ...parts);

const programs = {
  qemu: ["qemu-aarch64"],
  gcc: ["aarch64-linux-gnu-gcc"],
  "llvm-mc": ["llvm-mc-19", "llvm-mc"],
  chromium: ["chromium", "chromium-browser"],
};

export type Need = keyof typeof programs | "shared";

/** The full path of a program or of ../shared, if it is there. */
export function locate(need: Need): string | undefined {
  if (need === "shared") return existsSync(sharedPath("arm")) ? sharedPath() : undefined;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return programs[need]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** For `describe.skipIf(lacks("qemu", "shared"))`. In CI it throws, so nothing is skipped. */
export function lacks(...needs: Need[]): boolean {
  const missing = needs.filter((need) => locate(need) === undefined);
  if (missing.length > 0 && process.env.CI) throw new Error(`CI lacks ${missing.join(" and ")}`);
  return missing.length > 0;
}
