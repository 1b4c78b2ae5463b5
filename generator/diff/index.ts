// The diff command: what a spec update changed, and whether a program could tell.
import { assertOptions } from "../build/arguments.js";
import { readingOptions } from "../build/check.js";
import { assertFeaturesKnown } from "../build/features.js";
import type { InputOptions } from "../build/inputs.js";
import { selectPages } from "../build/select.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { withoutRepeats } from "../diagnostics/lists.js";
import type { Page } from "../read/model.js";
import { Changes } from "./changes.js";
import { pagesSharing, wordsOf } from "./overlap.js";
import type { DiffPage, DiffReport, PageChanges } from "./report.js";
import { runTrials, type TrialSettings } from "./trials.js";
import { loadVersion, type Version } from "./version.js";

export interface DiffOptions extends InputOptions, TrialSettings {
  /** Errata for the old version alone. Those in `errata` apply to both. */
  readonly oldErrata?: readonly string[];
  readonly newErrata?: readonly string[];
}

type Paths = string | readonly string[];

/** Compares two versions, each given as the inputs of `generate`. */
export async function diff(
  oldPaths: Paths,
  newPaths: Paths,
  options: DiffOptions = {},
): Promise<DiffReport> {
  assertOptions(options, {
    ...readingOptions,
    oldErrata: "a list of strings",
    newErrata: "a list of strings",
    seed: "a whole number",
    trials: "a whole number",
  });
  const { errata = [], oldErrata = [], newErrata = [], builtinErrata, onProgress } = options;
  const load = (side: Version["side"], paths: Paths, own: readonly string[]): Promise<Version> =>
    loadVersion(side, [paths].flat(), { errata: [...errata, ...own], builtinErrata, onProgress });
  const older = await load("old", oldPaths, oldErrata);
  const newer = await load("new", newPaths, newErrata);

  const everyPage = [...new Map([...older.pages, ...newer.pages]).values()];
  const library = [...older.inputs.library, ...newer.inputs.library];
  assertFeaturesKnown(options.features ?? {}, { ...newer.inputs, allPages: everyPage, library });
  const selected = selectPages(everyPage, options.only).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const added = selected.filter(({ id }) => !older.pages.has(id));
  const removed = selected.filter(({ id }) => !newer.pages.has(id));
  const kept = selected.filter(({ id }) => older.pages.has(id) && newer.pages.has(id));

  const changes = new Changes(older, newer);
  const changed = kept.flatMap((page, index): (DiffPage & PageChanges)[] => {
    onProgress?.({ phase: "Comparing pages", done: index + 1, total: kept.length });
    const found = changes.ofPage(older.pages.get(page.id)!, page);
    return found ? [{ ...entryOf(page), ...found }] : [];
  });

  const ids = [...removed, ...changed].map(({ id }) => id);
  const { evidence, diagnostics } = await runTrials([older, newer], ids, options);
  return {
    ok: added.length + ids.length === 0,
    added: added.map(entryOf),
    removed: removed.map((page) => ({
      ...entryOf(page),
      successors: successorsOf(page, older, newer),
      ...evidence(page.id),
    })),
    changed: changed.map((entry) => ({ ...entry, ...evidence(entry.id) })),
    unchanged: kept.length - changed.length,
    library: changes.ofLibrary(),
    diagnostics: withoutRepeats([
      ...older.inputs.diagnostics,
      ...newer.inputs.diagnostics,
      ...lopsidedLibrary(older, newer),
      ...diagnostics,
    ]),
  };
}

function entryOf({ id, title }: Page): DiffPage {
  return { id, title };
}

/** A page that overlapped it before, as HINT does every hint, has taken nothing over. */
function successorsOf(removed: Page, older: Version, newer: Version): string[] {
  const sharing = ({ pages }: Version): string[] =>
    pagesSharing(pages.values(), wordsOf(removed)).map(({ id }) => id);
  const before = sharing(older);
  return sharing(newer).filter((id) => !before.includes(id));
}

function lopsidedLibrary(...versions: readonly Version[]): Diagnostic[] {
  const [bare, ...others] = versions.filter(({ inputs }) => inputs.library.length === 0);
  if (!bare || others.length > 0) return [];
  const message = `the ${bare.side} version has no shared pseudocode, so only the pages are compared`;
  return [
    {
      severity: "warning",
      code: "no-library",
      message,
      help: `Give it with --${bare.side}-library.`,
    },
  ];
}
