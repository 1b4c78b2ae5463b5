import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Specification } from "../read/model.js";
import type { Program } from "./program.js";

/** Enough to tell, and few enough to take no time. */
const sampleSize = 60;
/** Fewer pages than this are better served by a message each. */
const fewestLacking = 10;

/** The one error to give, in place of thousands, for a release that came without its library. */
export function missingLibrary(
  { pages, library }: Specification,
  program: Program,
): Diagnostic | undefined {
  if (library.length > 0) return undefined;
  const step = Math.ceil(pages.length / sampleSize);
  // The library's names begin with a capital. A damaged page mostly lacks its own variables.
  const lacking = pages
    .filter((_, index) => index % step === 0)
    .map((page) => program.unknownNames(page).filter((name) => /^[A-Z].*[a-z]/.test(name)))
    .filter((names) => names.length > 0);
  if (lacking.length < fewestLacking) return undefined;
  const examples = [...new Set(lacking.flat())].slice(0, 3).join(", ");
  return {
    severity: "error",
    code: "no-library",
    message: `The inputs hold ${pages.length} instruction pages, but not the shared pseudocode that they call (${examples} and more).`,
  };
}
