import { type Diagnostic, placeOf } from "../diagnostics/diagnostic.js";
import { isError } from "../diagnostics/lists.js";
import { withErratum } from "../read/errata/index.js";
import type { Place, Specification } from "../read/model.js";

interface Part {
  readonly title?: string;
  readonly place: Place;
}

/** Gives each error in the inputs' pseudocode an erratum for the page or library entry it lies in. */
export function withRemedies(
  diagnostics: readonly Diagnostic[],
  { pages, library }: Pick<Specification, "pages" | "library">,
): Diagnostic[] {
  const entries = library.map((block) => ({ title: block.name, place: placeOf(block, 0) }));
  const byFile = new Map<string, Part[]>();
  for (const part of [...pages, ...entries].sort((a, b) => b.place.line - a.place.line)) {
    const parts = byFile.get(part.place.file) ?? [];
    byFile.set(part.place.file, parts);
    parts.push(part);
  }
  return diagnostics.map((diagnostic) => {
    const { place } = diagnostic;
    if (!place || !isError(diagnostic)) return diagnostic;
    const title = byFile.get(place.file)?.find((part) => startsBy(part.place, place))?.title;
    return title === undefined ? diagnostic : withErratum(diagnostic, title);
  });
}

function startsBy(start: Place, place: Place): boolean {
  return (start.line - place.line || start.column - place.column) <= 0;
}
