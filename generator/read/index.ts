// The read phase: from the user's paths to one `Specification`.
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { distinctEntries, distinctPages, type FoundEntry, type FoundPage } from "./copies.js";
import { type Errata, loadErrata } from "./errata/index.js";
import { loadInput, textOf } from "./files/index.js";
import { assemble, type Content, readMarkup } from "./markup/index.js";
import type { Repair, Specification } from "./model.js";
import { readTextPages } from "./text/index.js";

interface ReadOptions {
  /** Paths of the user's own errata files. */
  readonly errata?: readonly string[];
  /** On unless false. */
  readonly builtInErrata?: boolean;
  /** Called after each file, with the counts for the input in hand. */
  readonly onProgress?: (done: number, total: number) => void;
}

interface Findings {
  readonly pages: FoundPage[];
  readonly libraries: FoundEntry[][];
  readonly diagnostics: Diagnostic[];
}

/** Bad input comes back as diagnostics, beside whatever could still be read. */
export async function readInputs(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<{ specification: Specification; diagnostics: Diagnostic[] }> {
  const errata = loadErrata(options.errata ?? [], options.builtInErrata ?? true);
  const findings: Findings = { pages: [], libraries: [], diagnostics: [] };
  const { diagnostics } = findings;
  for (const path of new Set(paths)) {
    await readInput(path, errata, findings, options).catch((error) => report(error, diagnostics));
  }
  // An erratum for a page that could not be read is not stale.
  const readAll = diagnostics.every(({ severity }) => severity !== "error");
  diagnostics.push(...errata.diagnostics, ...(readAll ? errata.unused() : []));

  let pages: FoundPage[] = [];
  try {
    pages = distinctPages(findings.pages, diagnostics);
  } catch (error) {
    report(error, diagnostics);
  }
  const entries = distinctEntries(findings.libraries, diagnostics);
  const specification = {
    pages: pages.map(({ page }) => page),
    library: entries.map(({ name, block }) => ({ ...block, name })),
    repairs: [...pages, ...entries].flatMap(({ repairs }) => repairs),
  };
  return { specification, diagnostics };
}

async function readInput(
  path: string,
  errata: Errata,
  { pages, libraries, diagnostics }: Findings,
  { onProgress }: ReadOptions,
): Promise<void> {
  const { sources, warnings } = await loadInput(path);
  diagnostics.push(...warnings);
  const contents: Content[] = [];
  const forms = new Map(sources.map(({ file, form }) => [file, form]));
  sources.forEach((source, i) => {
    try {
      if (source.form === "text") {
        const read = readTextPages(source.file, textOf(source), errata);
        for (const diagnostic of read.diagnostics) diagnostics.push(diagnostic);
        for (const page of withRepairs(read)) pages.push(page);
      } else {
        for (const content of readMarkup(source)) contents.push(content);
      }
    } catch (error) {
      if (error instanceof DiagnosticError && error.diagnostics[0].code === "input-limit")
        throw error;
      report(error, diagnostics);
    }
    onProgress?.(i + 1, sources.length);
  });

  const markup = assemble(contents);
  for (const warning of markup.warnings) diagnostics.push(warning);
  for (const page of markup.pages) {
    pages.push({ ...errata.mendPage(page), form: forms.get(page.place.file) ?? "xml" });
  }
  for (const entries of markup.libraries) {
    libraries.push(entries.map(({ name, code }) => ({ name, ...errata.mendBlock(name, code) })));
  }
}

/** Shares the repairs of a text file among its pages: each goes to the last that starts above it. */
function withRepairs({ pages, repairs }: ReturnType<typeof readTextPages>): FoundPage[] {
  const found = pages.map((page) => ({ page, form: "text" as const, repairs: [] as Repair[] }));
  let current = 0;
  for (const repair of [...repairs].sort((a, b) => a.place.line - b.place.line)) {
    while (found[current + 1]?.page.place.line <= repair.place.line) current++;
    found[current]?.repairs.push(repair);
  }
  return found;
}

function report(error: unknown, diagnostics: Diagnostic[]): void {
  if (!(error instanceof DiagnosticError)) throw error;
  diagnostics.push(...error.diagnostics);
}
