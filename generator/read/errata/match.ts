// Finds an erratum's match. Converters disagree about spacing, so spacing does not count.
import type { Edit } from "../edits.js";
import type { Erratum } from "./format.js";

export function squeeze(text: string): string {
  return text.replace(/\s+/g, "");
}

/** A match neither starts nor ends inside a word. If it ends in a newline, so does its line. */
export function occurrences(text: string, match: string): { start: number; end: number }[] {
  const needle = squeeze(match);
  const haystack = squeeze(text);
  if (!haystack.includes(needle)) return [];
  const offsets = Array.from(text.matchAll(/\S/g), ({ index }) => index);
  const splitsWord = (at: number): boolean => at > 0 && /^\w\w$/.test(text.slice(at - 1, at + 1));
  const found = [];
  for (let i = haystack.indexOf(needle); i >= 0;) {
    const start = offsets[i];
    const end = offsets[i + needle.length - 1] + 1;
    const next = offsets[i + needle.length];
    const endsLine = next === undefined || text.slice(end, next).includes("\n");
    const fits = !splitsWord(start) && !splitsWord(end) && (endsLine || !match.endsWith("\n"));
    if (fits) found.push({ start, end });
    i = haystack.indexOf(needle, i + (fits ? needle.length : 1));
  }
  return found;
}

/** Further lines of a correction take the indentation of the line where the match starts. */
export function editsFor(text: string, { match, correction }: Erratum): Edit[] {
  const edits = occurrences(text, match).map(({ start, end }) => {
    const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
    const [indentation] = /^[ \t]*/.exec(text.slice(lineStart, start)) ?? [""];
    return { start, end, text: correction.replaceAll("\n", `\n${indentation}`) };
  });
  return edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
}
