// The inputs may hold a page or a library entry more than once. Each is kept once, in any order.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ReadableForm } from "./files/form.js";
import { stemOf } from "./ids.js";
import { inputLimits } from "./limits.js";
import { intersect, overlap } from "./markup/word-sets.js";
import type { CodeBlock, Page, Repair, WordSet } from "./model.js";
import { refusal } from "./refusal.js";

export interface FoundPage {
  readonly page: Page;
  readonly form: ReadableForm;
  readonly repairs: readonly Repair[];
}

export interface FoundEntry {
  readonly name: string;
  readonly block: CodeBlock;
  readonly repairs: readonly Repair[];
}

/** Two pages are copies if they share an id or a title, and also some word. */
export function distinctPages(found: readonly FoundPage[], diagnostics: Diagnostic[]): FoundPage[] {
  const byKey = new Map<string, { page: Page; words: WordSet }[]>();
  const conflicts: [Page, Page][] = [];
  const kept = [...found].sort(bestFirst).filter(({ page }) => {
    const buckets = [`id ${page.id}`, `title ${page.title}`].map((key) => bucket(byKey, key));
    for (const diagrams of buckets) {
      const shared = diagrams.find((other) =>
        page.classes.some(({ words }) => meet(words, other.words)),
      );
      if (!shared) continue;
      if (!sameMeaning(shared.page, page)) conflicts.push([shared.page, page]);
      return false;
    }
    const own = page.classes.map(({ words }) => ({ page, words }));
    if (buckets.some((diagrams) => diagrams.push(...own) > inputLimits.namesakes)) {
      const message = `Over ${inputLimits.namesakes} diagrams share the title or id of ${page.title}.`;
      throw refusal("input-limit", message);
    }
    return true;
  });
  if (conflicts.length > 0) {
    const [original, copy] = conflicts[0];
    const report = conflict(copy.title, original.place.file, copy.place.file, conflicts.length);
    diagnostics.push({ ...report, place: copy.place, page: copy.title });
  }
  return withUniqueIds(kept).sort((a, b) => compare(a.page.id, b.page.id));
}

export function distinctEntries(
  files: readonly (readonly FoundEntry[])[],
  diagnostics: Diagnostic[],
): FoundEntry[] {
  const byName = new Map<string, FoundEntry[]>();
  const conflicts: [FoundEntry, FoundEntry][] = [];
  for (const entries of files) {
    // One file may use a name for several entries.
    const own = new Map<string, FoundEntry[]>();
    for (const entry of entries) bucket(own, entry.name).push(entry);
    const text = (group: FoundEntry[]): string =>
      group.map(({ block }) => essence(block)).join("\n");
    for (const [name, group] of own) {
      const original = byName.get(name);
      if (!original) byName.set(name, group);
      else if (text(original) !== text(group)) conflicts.push([original[0], group[0]]);
    }
  }
  if (conflicts.length > 0) {
    const [original, copy] = conflicts[0];
    diagnostics.push(conflict(copy.name, original.block.file, copy.block.file, conflicts.length));
  }
  return [...byName.values()].flat();
}

function conflict(name: string, first: string, second: string, count: number): Diagnostic {
  const more = count > 1 ? ` So do ${count - 1} more.` : "";
  const message = `${name} differs between ${first} and ${second}.${more}`;
  return { severity: "error", code: "input-conflict", message };
}

function bucket<T>(buckets: Map<string, T[]>, key: string): T[] {
  const items = buckets.get(key) ?? [];
  buckets.set(key, items);
  return items;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The copy most likely to carry Arm's own id comes first. */
function bestFirst(a: FoundPage, b: FoundPage): number {
  const rank = ({ page, form }: FoundPage): number =>
    2 * ["xml", "xhtml", "text"].indexOf(form) + Number(stemOf(page.place.file) !== page.id);
  return rank(a) - rank(b) || compare(a.page.place.file, b.page.place.file);
}

function meet(a: WordSet, b: WordSet): boolean {
  return overlap(a.fixed, b.fixed) && intersect([a], [b]).length > 0;
}

const meanings = new WeakMap<Page, string>();

function meaning(page: Page): string {
  const patterns = ({ fixed, excluded }: WordSet): number[][] =>
    [fixed, ...excluded].map(({ mask, value }) => [mask, value]);
  const text =
    meanings.get(page) ??
    JSON.stringify([
      page.classes.map(({ encodings, decode }) => [
        encodings.map(({ words }) => words.map(patterns)),
        essence(decode),
      ]),
      essence(page.sharedDecode),
      essence(page.operation),
    ]);
  meanings.set(page, text);
  return text;
}

function sameMeaning(a: Page, b: Page): boolean {
  // The forms differ in which unused fields they name.
  const sameFields = (i: number): boolean =>
    a.classes[i].fields.every(({ name, low, width }) => {
      const other = b.classes[i].fields.find((field) => field.name === name);
      return !other || (other.low === low && other.width === width);
    });
  return meaning(a) === meaning(b) && a.classes.every((_, i) => sameFields(i));
}

/** Code without blank lines and spacing. Indentation stays, as ASL0 gives it meaning. */
function essence(block: CodeBlock | undefined): string {
  return (block?.text ?? "")
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map((line) => `${line.search(/\S/)} ${line.replace(/\s+/g, "")}`)
    .join("\n");
}

/** Different pages with one id each get their fixed bits added to it. */
function withUniqueIds(found: readonly FoundPage[]): FoundPage[] {
  const counts = new Map<string, number>();
  for (const { page } of found) counts.set(page.id, (counts.get(page.id) ?? 0) + 1);
  return found.map((each) => {
    const { page } = each;
    if (counts.get(page.id) === 1) return each;
    let id = `${page.id}_${page.classes[0].words.fixed.value.toString(16).padStart(8, "0")}`;
    while (counts.has(id)) id += "x";
    counts.set(id, 1);
    return { ...each, page: { ...page, id } };
  });
}
