// Builds of whole releases, made once and shared by every live suite.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hash } from "../../generator/build/hash.js";
import { packageRoot } from "../../generator/installation.js";
import { type Finished, measuredAsl2ts, runProgram } from "./cli.js";
import { sharedPath } from "./needs.js";

const archives = {
  "2022-09": "A64_html_2022-09.tar.gz",
  "2023-03": "A64_xml_2023-03.tar.gz",
  "2023-09": "A64_html_2023-09.tar.gz",
  "2025-03": "A64_xml_2025-03.tar.gz",
  "2025-09": "A64_html_2025-09.tar.gz",
};

export type Release = keyof typeof archives;
export type CompleteRelease = "2022-09" | "2025-09";

export const releases = Object.keys(archives) as Release[];
export const releaseArchive = (release: Release) => sharedPath("arm", archives[release]);

// Outside the repository, because code generated from Arm's text may not be committed.
const store = join(tmpdir(), `asl2ts-releases-${hash(packageRoot).slice(0, 8)}`);

/** The build records of `releaseBuild`. A copy, as XDG_CACHE_HOME, makes a rebuild incremental. */
export const releaseCache = join(store, "cache");

/** The folder that holds a release's files, unpacked. Do not write to it. */
export async function releaseFolder(release: Release): Promise<string> {
  const folder = await once(`${release}-unpacked`, "unpacked", async (target) => {
    mkdirSync(target, { recursive: true });
    return runProgram("tar", ["-xzf", releaseArchive(release), "-C", target]);
  });
  return join(folder, archives[release].replace(".tar.gz", ""));
}

/**
 * The generated folder of a whole release. Do not write to it. It is made again when asl2ts has
 * changed, unless ASL2TS_REUSE_BUILDS is set.
 */
export async function releaseBuild(release: CompleteRelease, { optimize = true } = {}) {
  const name = optimize ? release : `${release}-plain`;
  if (process.env.ASL2TS_REUSE_BUILDS && existsSync(join(store, name))) return join(store, name);
  const { toolchainFingerprint } = await import("../../generator/build/toolchain.js");
  const flags = optimize ? [] : ["--no-optimize"];
  return once(name, toolchainFingerprint(), async (target) => {
    const args = ["generate", releaseArchive(release), "--out", target, ...flags];
    const finished = await measuredAsl2ts(args, { env: { XDG_CACHE_HOME: releaseCache } });
    writeFileSync(`${target}.peak`, String(finished.peakBytes));
    return finished;
  });
}

/** The most memory that making this build took, in bytes. */
export const peakMemoryOf = (build: string) => Number(readFileSync(`${build}.peak`, "utf8"));

/** Makes a folder in one process while the others wait. */
async function once(name: string, stamp: string, make: (to: string) => Promise<Finished>) {
  const target = join(store, name);
  const [lock, stampFile] = [`${target}.lock`, `${target}.stamp`];
  mkdirSync(store, { recursive: true });
  while (!acquire(lock)) await sleep(250);
  try {
    if (existsSync(target) && read(stampFile) === stamp) return target;
    const { status, stderr } = await make(target);
    if (status !== 0) throw new Error(`${name} could not be made:\n${stderr.slice(-4000)}`);
    writeFileSync(stampFile, stamp);
    return target;
  } finally {
    rmSync(lock, { force: true });
  }
}

const read = (file: string) => (existsSync(file) ? readFileSync(file, "utf8") : undefined);

function acquire(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch {
    try {
      process.kill(Number(read(lock) || process.pid), 0);
    } catch {
      rmSync(lock, { force: true });
    }
    return false;
  }
}
