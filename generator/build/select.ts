import picomatch from "picomatch";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { usageError } from "../diagnostics/failure.js";

/**
 * The pages that `--only` picks: all of them without patterns. An entry may hold several ids or
 * globs with commas between them. A pattern that matches nothing is an error.
 */
export function selectPages<T extends { readonly id: string }>(
  pages: readonly T[],
  only: readonly string[] = [],
): readonly T[] {
  if (only.length === 0) return pages;
  const patterns = only.flatMap((entry) => entry.split(/,(?![^{]*\})/)).map((text) => text.trim());
  if (patterns.includes("")) throw usageError("--only was given an empty pattern");
  const matchers = patterns.map((pattern) => picomatch(pattern, { nocase: true, nonegate: true }));
  const unmatched = patterns.filter((_, index) => !pages.some(({ id }) => matchers[index](id)));
  if (unmatched.length > 0) {
    throw new DiagnosticError(
      unmatched.map((pattern) => ({
        severity: "error",
        code: "no-page-selected",
        message: `no page has an id that matches '${pattern}'`,
        ...suggestion(pages, pattern),
      })),
    );
  }
  return pages.filter(({ id }) => matchers.some((matches) => matches(id)));
}

function suggestion(pages: readonly { readonly id: string }[], pattern: string): { help?: string } {
  const mnemonic = /[a-z0-9]+/.exec(pattern.toLowerCase())?.[0];
  const near = pages.map(({ id }) => id).filter((id) => id.split("_")[0] === mnemonic);
  return near.length === 0 ? {} : { help: `Did you mean ${near.slice(0, 8).join(", ")}?` };
}
