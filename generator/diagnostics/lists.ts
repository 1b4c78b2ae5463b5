import type { Diagnostic } from "./diagnostic.js";

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** Keeps the first of the diagnostics that say the same about the same place. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ code, message, place }) => {
    const key = JSON.stringify([code, message, place?.file, place?.line, place?.column]);
    return !seen.has(key) && seen.add(key);
  });
}
