// What an incremental build knows about the last one. A record lies in the user's cache, under a
// hash of the manifest and of the compiler that made it. So an edit to either is noticed, and the
// output folder itself stays the same for as long as the compiler's output does.
import * as fs from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { PageStatus } from "../compiled.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { hash } from "./hash.js";

export interface ModuleRecord {
  readonly path: string;
  /** Of the file as it was written. */
  readonly hash: string;
  readonly needs: readonly string[];
  /** Of the ASL that it came from, and all that this reaches. */
  readonly fingerprint: string;
}

export interface PageRecord extends ModuleRecord {
  /** A hash of the page as it was read. */
  readonly source: string;
  readonly status: PageStatus;
  readonly reason?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface BuildRecord {
  readonly options: string;
  /** A hash of the whole library as it was read. */
  readonly library: string;
  readonly libraryDiagnostics: readonly Diagnostic[];
  readonly pages: readonly (readonly [id: string, PageRecord])[];
  readonly modules: readonly (readonly [key: string, ModuleRecord])[];
  readonly index: ModuleRecord;
}

const MOST_RECORDS = 200;
const MOST_BYTES = 64 << 20;

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "asl2ts");
}

function recordPath(toolchain: string, manifest: string): string {
  return join(cacheFolder(), `${hash(toolchain + manifest)}.json`);
}

export function loadRecord(toolchain: string, manifest: string): BuildRecord | undefined {
  try {
    return JSON.parse(fs.readFileSync(recordPath(toolchain, manifest), "utf8")) as BuildRecord;
  } catch {
    return undefined;
  }
}

export function saveRecord(toolchain: string, manifest: string, record: BuildRecord): void {
  try {
    fs.mkdirSync(cacheFolder(), { recursive: true });
    // A record cut short does not parse, so it needs no safer write than this.
    fs.writeFileSync(recordPath(toolchain, manifest), JSON.stringify(record));
    dropOldRecords();
  } catch {
    // Without a record the next build is a cold one, with the same result.
  }
}

function dropOldRecords(): void {
  const records = fs
    .readdirSync(cacheFolder())
    .filter((name) => /^[0-9a-f]{64}\.json$/.test(name))
    .map((name) => join(cacheFolder(), name))
    .map((path) => ({ path, stats: fs.statSync(path) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const [index, { path, stats }] of records.entries()) {
    if (index >= MOST_RECORDS || bytes > MOST_BYTES) fs.rmSync(path, { force: true });
    bytes += stats.size;
  }
}
