// manifest.json. It is the same on every machine: it has no time stamp and no folder name.
import type { CompileOptions, PageStatus } from "../compiled.js";
import { version } from "../installation.js";
import type { InstructionGroup, Repair } from "../read/model.js";
import { hash } from "./hash.js";

/** The format of the manifest and of the folder that it describes. */
export const MANIFEST_VERSION = 1;

export interface ManifestPage {
  /** Missing, like `group`, for a page that could not be read. */
  readonly id?: string;
  readonly title: string;
  readonly group?: InstructionGroup;
  readonly status: PageStatus;
  /** Why it is `unsupported` or `failed`. */
  readonly reason?: string;
}

export interface ManifestRepair {
  readonly kind: Repair["kind"];
  readonly page: string;
  /** The input file's name without its folder. */
  readonly file: string;
  readonly line: number;
  readonly description: string;
}

/** How many pages there are, and how many have each status. */
export type Summary = Readonly<Record<"pages" | PageStatus, number>>;

export interface Manifest {
  readonly generator: "asl2ts";
  readonly version: number;
  readonly generatorVersion: string;
  readonly options: CompileOptions;
  readonly summary: Summary;
  readonly pages: readonly ManifestPage[];
  readonly repairs: readonly ManifestRepair[];
  /** The SHA-256 of each module, by path. */
  readonly files: Readonly<Record<string, string>>;
}

export function createManifest(
  options: CompileOptions,
  pages: readonly ManifestPage[],
  repairs: readonly Repair[],
  modules: ReadonlyMap<string, string>,
): Manifest {
  const tally = (status: PageStatus): number => pages.filter((p) => p.status === status).length;
  return {
    generator: "asl2ts",
    version: MANIFEST_VERSION,
    generatorVersion: version,
    options: { optimize: options.optimize, features: sorted(Object.entries(options.features)) },
    summary: {
      pages: pages.length,
      executes: tally("executes"),
      undefined: tally("undefined"),
      unsupported: tally("unsupported"),
      failed: tally("failed"),
    },
    pages,
    repairs: portableRepairs(repairs),
    files: sorted([...modules].map(([path, text]) => [path, hash(text)])),
  };
}

/** Neither where the inputs lie nor the order in which they were named may show. */
export function portableRepairs(repairs: readonly Repair[]): ManifestRepair[] {
  return repairs
    .map(({ kind, page, place, description }) => {
      const file = place.file.replace(/^.*[/\\]/s, "");
      return { kind, page, file, line: place.line, description };
    })
    .sort((a, b) => compare(a.page, b.page) || compare(a.file, b.file) || a.line - b.line);
}

export function manifestText(manifest: Manifest): string {
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** What every format of manifest has, or undefined if the text is no manifest of ours. */
export function parseManifest(text = ""): Pick<Manifest, "version" | "files"> | undefined {
  try {
    const { generator, version, files } = JSON.parse(text) as Partial<Manifest>;
    if (generator !== "asl2ts" || typeof version !== "number") return undefined;
    return { version, files: files ?? {} };
  } catch {
    return undefined;
  }
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function sorted<T>(entries: [string, T][]): Record<string, T> {
  return Object.fromEntries(entries.sort(([a], [b]) => compare(a, b)));
}
