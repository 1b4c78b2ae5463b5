// Compiles pages, the library code that they reach and the index, all in memory.
import type { CompiledModule, CompileOptions } from "../compiled.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { withoutRepeats } from "../diagnostics/lists.js";
import type { ProgressListener } from "../progress.js";
import type { Page, Specification } from "../read/model.js";
import { hash } from "./hash.js";
import type { ManifestPage } from "./manifest.js";
import type { Files } from "./output/folder.js";
import { isModulePath, withBanner } from "./output/ownership.js";
import type { BuildRecord, ModuleRecord, PageRecord } from "./records.js";
import { type Kept, type LastBuild, pageSource, Reuse } from "./reuse.js";
import { type Crew, hireCrew } from "./workers/crew.js";

export interface CompileSettings extends CompileOptions {
  readonly jobs?: number;
  readonly onProgress?: ProgressListener;
  readonly last?: LastBuild;
  /** By id: why a page must not be compiled. Its words will throw `UnsupportedInstruction`. */
  readonly damaged?: ReadonlyMap<string, string>;
}

export interface Compilation {
  /** Every module, by its path in the output folder. */
  readonly files: Files;
  readonly pages: readonly (ManifestPage & { readonly id: string })[];
  readonly diagnostics: readonly Diagnostic[];
  /** How many pages were taken from the last build and not compiled. */
  readonly reused: number;
  readonly record: BuildRecord;
}

export async function compileSpecification(
  { pages, library }: Pick<Specification, "pages" | "library">,
  { optimize, features, jobs, onProgress, last, damaged }: CompileSettings,
): Promise<Compilation> {
  const options = { optimize, features };
  const reuse = new Reuse(library, options, last);
  const kept = pages.map((page) => (damaged?.has(page.id) ? undefined : reuse.page(page)));
  const workload = kept.filter((page) => !page || !reuse.sameLibrary).length;
  const crew = hireCrew({ library, options }, workload, jobs);
  try {
    const libraryWork = new LibraryModules(crew, reuse, onProgress);
    let done = 0;
    onProgress?.({ phase: "Compiling pages", done, total: pages.length });
    const [libraryDiagnostics, index, built] = await Promise.all([
      reuse.libraryDiagnostics ?? crew.run("buildDiagnostics"),
      buildIndex(pages, crew, reuse),
      Promise.all(
        pages.map(async (page, position) => {
          const damage = damaged?.get(page.id);
          const result = await (damage === undefined
            ? buildPage(page, kept[position], crew, reuse)
            : buildFailedPage(page, damage, crew));
          onProgress?.({ phase: "Compiling pages", done: ++done, total: pages.length });
          return result;
        }),
      ),
    ]);
    const modules = await libraryWork.closeOver(built.flatMap(({ record }) => record.needs));
    return {
      files: collectFiles([index, ...built, ...modules.values()]),
      pages: pages.map(({ id, title, group }, position) => {
        const { status, reason } = built[position].record;
        return { id, title, group, status, ...(reason === undefined ? {} : { reason }) };
      }),
      diagnostics: withoutRepeats([
        ...libraryDiagnostics,
        ...built.flatMap(({ record }) => record.diagnostics),
      ]),
      reused: built.filter((result, position) => result === kept[position]).length,
      record: {
        options: reuse.options,
        library: reuse.library,
        libraryDiagnostics,
        pages: pages.map(({ id }, position) => [id, built[position].record]),
        modules: [...modules].map(([key, { record }]) => [key, record]),
        index: index.record,
      },
    };
  } finally {
    await crew.close();
  }
}

async function buildPage(
  page: Page,
  kept: Kept<PageRecord> | undefined,
  crew: Crew,
  reuse: Reuse,
): Promise<Kept<PageRecord>> {
  if (kept && reuse.sameLibrary) return kept;
  const { fingerprint, compiled } = await crew.run("compilePage", page, kept?.record.fingerprint);
  if (!compiled) return kept!;
  const { status, reason, diagnostics } = compiled;
  const { record, text } = finish(compiled.module, fingerprint);
  const source = pageSource(page, diagnostics);
  return { record: { ...record, source, status, reason, diagnostics }, text };
}

async function buildFailedPage(page: Page, reason: string, crew: Crew): Promise<Kept<PageRecord>> {
  const { record, text } = finish((await crew.run("compileFailedPage", page, reason)).module, "");
  return { record: { ...record, source: "", status: "failed", reason, diagnostics: [] }, text };
}

async function buildIndex(
  pages: readonly Page[],
  crew: Crew,
  reuse: Reuse,
): Promise<Kept<ModuleRecord>> {
  const ids = pages.map(({ id }) => id);
  const fingerprint = hash(ids.join());
  const kept = reuse.index();
  if (kept?.record.fingerprint === fingerprint) return kept;
  return finish(await crew.run("compileIndex", ids), fingerprint);
}

class LibraryModules {
  readonly #asked = new Set<string>();
  readonly #built = new Map<string, Kept<ModuleRecord>>();

  constructor(
    private readonly crew: Crew,
    private readonly reuse: Reuse,
    private readonly onProgress?: ProgressListener,
  ) {}

  /** Builds these modules and all that they need. */
  async closeOver(keys: readonly string[]): Promise<ReadonlyMap<string, Kept<ModuleRecord>>> {
    const fresh = keys.filter((key) => !this.#asked.has(key) && this.#asked.add(key));
    await Promise.all(
      fresh.map(async (key) => {
        const module = await this.#build(key);
        this.#built.set(key, module);
        const [done, total] = [this.#built.size, this.#asked.size];
        this.onProgress?.({ phase: "Compiling the library", done, total });
        await this.closeOver(module.record.needs);
      }),
    );
    return this.#built;
  }

  async #build(key: string): Promise<Kept<ModuleRecord>> {
    const kept = this.reuse.module(key);
    if (kept && this.reuse.sameLibrary) return kept;
    const known = kept?.record.fingerprint;
    const { fingerprint, compiled } = await this.crew.run("compileLibrary", key, known);
    return compiled ? finish(compiled, fingerprint) : kept!;
  }
}

function finish(module: CompiledModule, fingerprint: string): Kept<ModuleRecord> {
  const { path, needs } = module;
  if (!isModulePath(path)) throw new Error(`${path} is no place for a generated module`);
  const text = withBanner(path, module.text);
  return { record: { path, hash: hash(text), needs, fingerprint }, text };
}

function collectFiles(modules: readonly Kept<ModuleRecord>[]): Files {
  const taken = new Set<string>();
  for (const { record } of modules) {
    // Some file systems ignore case.
    if (taken.has(record.path.toLowerCase())) throw new Error(`two modules share ${record.path}`);
    taken.add(record.path.toLowerCase());
  }
  return new Map(modules.map(({ record, text }) => [record.path, text]));
}
