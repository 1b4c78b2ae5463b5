// Reads a command's inputs, and sorts what went wrong into the fatal and what costs only a page.
import { basename } from "node:path";
import type { DiagnosticCode } from "../diagnostics/catalogue.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { isError } from "../diagnostics/lists.js";
import type { ProgressListener } from "../progress.js";
import { readInputs } from "../read/index.js";
import type { Page, Specification } from "../read/model.js";
import { assertPaths } from "./arguments.js";
import type { ManifestPage } from "./manifest.js";
import { selectPages } from "./select.js";

export interface InputOptions {
  /** Paths of your own errata files. */
  readonly errata?: readonly string[];
  /** False turns off the errata that come with asl2ts. */
  readonly builtinErrata?: boolean;
  /** Page ids or globs. The default is every page. */
  readonly only?: readonly string[];
  readonly onProgress?: ProgressListener;
}

export interface Inputs extends Specification {
  /** Also those that `only` leaves out. */
  readonly allPages: readonly Page[];
  readonly diagnostics: readonly Diagnostic[];
  /** By id: why a page that was read cannot be trusted. */
  readonly damaged: ReadonlyMap<string, string>;
  /** Pages too damaged to tell which words are theirs. */
  readonly unread: readonly ManifestPage[];
}

/** Going on after these would build something other than what was asked for. */
const fatalCodes: ReadonlySet<DiagnosticCode> = new Set([
  "bad-erratum",
  "unused-erratum",
  "input-conflict",
  "input-limit",
]);

export async function loadInputs(paths: readonly string[], options: InputOptions): Promise<Inputs> {
  assertPaths(paths);
  options.onProgress?.({ phase: "Reading", done: 0, total: 0 });
  const { specification, diagnostics } = await readInputs(paths, {
    errata: options.errata,
    builtInErrata: options.builtinErrata,
    onProgress: (done, total) => options.onProgress?.({ phase: "Reading", done, total }),
  });
  const errors = diagnostics.filter(isError);
  const allPages = specification.pages;
  if (errors.some(({ place, code }) => !place || fatalCodes.has(code) || allPages.length === 0)) {
    throw new DiagnosticError(diagnostics);
  }

  const pages = select(allPages, options.only, errors);
  const ownerOf = pageFinder(allPages);
  const selected = new Set(pages);
  const concerns = (about: Pick<Diagnostic, "page" | "place">): boolean => {
    const owner = ownerOf(about);
    return owner === undefined || selected.has(owner);
  };
  const damaged = new Map<string, string>();
  const unread = new Map<string, ManifestPage>();
  for (const error of errors.filter(concerns).reverse()) {
    const [owner, file] = [ownerOf(error), error.place?.file ?? ""];
    const title = error.page ?? basename(file);
    if (owner) damaged.set(owner.id, error.message);
    else unread.set(`${title}\n${file}`, { title, status: "failed", reason: error.message });
  }
  return {
    pages,
    allPages,
    library: specification.library,
    repairs: specification.repairs.filter(concerns),
    diagnostics: diagnostics.filter(concerns),
    damaged,
    unread: [...unread].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, page]) => page),
  };
}

function select(
  pages: readonly Page[],
  only: readonly string[] | undefined,
  errors: readonly Diagnostic[],
): readonly Page[] {
  try {
    return selectPages(pages, only);
  } catch (error) {
    // The page that was asked for may be one that could not be read.
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError([...errors, ...error.diagnostics]);
  }
}

/** A title alone is not enough: an SVE page and a SIMD&FP page can share one. */
function pageFinder(
  pages: readonly Page[],
): (about: Pick<Diagnostic, "page" | "place">) => Page | undefined {
  const byFile = new Map<string, Page[]>();
  for (const page of [...pages].sort((a, b) => a.place.line - b.place.line)) {
    const key = `${page.title}\n${page.place.file}`;
    byFile.set(key, [...(byFile.get(key) ?? []), page]);
  }
  return ({ page, place }) => {
    const namesakes = byFile.get(`${page}\n${place?.file}`) ?? [];
    return namesakes.findLast((each) => each.place.line <= (place?.line ?? 0)) ?? namesakes[0];
  };
}
