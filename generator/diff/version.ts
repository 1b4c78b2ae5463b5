// One side of a comparison, read and parsed.
import { type InputOptions, type Inputs, loadInputs } from "../build/inputs.js";
import { withRemedies } from "../build/remedies.js";
import { missingLibrary, Program } from "../check/index.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { isError } from "../diagnostics/lists.js";
import type { Page } from "../read/model.js";

export interface Version {
  readonly side: "old" | "new";
  readonly inputs: Inputs;
  readonly pages: ReadonlyMap<string, Page>;
  readonly program: Program;
  /** Set for a release that came without its library, and so cannot be run. */
  readonly lack?: Diagnostic;
}

/** It throws on any error in reading: a page or a function that was lost would look removed. */
export async function loadVersion(
  side: Version["side"],
  paths: readonly string[],
  options: InputOptions,
): Promise<Version> {
  const inputs = await loadInputs(paths, options);
  const program = new Program(inputs.library);
  const diagnostics = [...inputs.diagnostics, ...program.diagnostics];
  if (diagnostics.some(isError)) throw new DiagnosticError(withRemedies(diagnostics, inputs));
  if (inputs.pages.length === 0) {
    const message = `the ${side} version holds no instruction page`;
    throw new DiagnosticError([{ severity: "error", code: "no-pages", message }]);
  }
  const pages = new Map(inputs.pages.map((page) => [page.id, page]));
  return { side, inputs, pages, program, lack: missingLibrary(inputs, program) };
}
