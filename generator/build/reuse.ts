// Decides what of the last build still holds.
import type { CompileOptions } from "../compiled.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { CodeBlock, Page } from "../read/model.js";
import { hash } from "./hash.js";
import type { Files } from "./output/folder.js";
import type { BuildRecord, ModuleRecord, PageRecord } from "./records.js";

export interface LastBuild {
  readonly record: BuildRecord;
  /** What its folder holds now. */
  readonly files: Files;
}

/** A module of the last build whose file is untouched. */
export interface Kept<T extends ModuleRecord> {
  readonly record: T;
  readonly text: string;
}

/**
 * A hash of a page as it was read. Where it lies in its file does not shape its module, and
 * counts only if it has diagnostics, which point there.
 */
export function pageSource(page: Page, diagnostics: readonly Diagnostic[]): string {
  const positions = diagnostics.length > 0 ? [] : ["place", "file", "origins"];
  return hash(JSON.stringify(page, (key, value) => (positions.includes(key) ? undefined : value)));
}

export class Reuse {
  readonly options: string;
  readonly library: string;
  /** If so, a kept module is current. If not, it is current while its fingerprint holds. */
  readonly sameLibrary: boolean;
  readonly #last?: LastBuild;
  readonly #pages: ReadonlyMap<string, PageRecord>;
  readonly #modules: ReadonlyMap<string, ModuleRecord>;

  constructor(library: readonly CodeBlock[], options: CompileOptions, last?: LastBuild) {
    this.options = JSON.stringify([options.optimize, Object.entries(options.features).sort()]);
    this.library = hash(JSON.stringify(library));
    this.#last = last?.record.options === this.options ? last : undefined;
    this.sameLibrary = this.#last?.record.library === this.library;
    this.#pages = new Map(this.#last?.record.pages);
    this.#modules = new Map(this.#last?.record.modules);
  }

  get libraryDiagnostics(): readonly Diagnostic[] | undefined {
    return this.sameLibrary ? this.#last?.record.libraryDiagnostics : undefined;
  }

  page(page: Page): Kept<PageRecord> | undefined {
    const record = this.#pages.get(page.id);
    if (!record || record.source !== pageSource(page, record.diagnostics)) return undefined;
    // Its diagnostics may point into the library, and fingerprints leave positions out.
    if (record.diagnostics.length > 0 && !this.sameLibrary) return undefined;
    return this.#untouched(record);
  }

  module(key: string): Kept<ModuleRecord> | undefined {
    return this.#untouched(this.#modules.get(key));
  }

  index(): Kept<ModuleRecord> | undefined {
    return this.#untouched(this.#last?.record.index);
  }

  #untouched<T extends ModuleRecord>(record: T | undefined): Kept<T> | undefined {
    const text = record && this.#last?.files.get(record.path);
    return text !== undefined && hash(text) === record?.hash ? { record, text } : undefined;
  }
}
