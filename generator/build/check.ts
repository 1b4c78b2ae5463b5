import type { CompileOptions } from "../compiled.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { isError, withoutRepeats } from "../diagnostics/lists.js";
import { assertOptions, type OptionKinds } from "./arguments.js";
import { assertFeaturesKnown, type Features } from "./features.js";
import { type InputOptions, type Inputs, loadInputs } from "./inputs.js";
import { type ManifestRepair, portableRepairs } from "./manifest.js";
import { withRemedies } from "./remedies.js";
import { hireCrew } from "./workers/crew.js";

export interface CheckOptions extends InputOptions {
  /** Stops after parsing, and so needs no library. */
  readonly syntaxOnly?: boolean;
  /** Choices that differ from the default machine's. */
  readonly features?: Features;
  /** The most worker threads to use. */
  readonly jobs?: number;
}

/** The options that `check` and `generate` share. */
export const readingOptions: OptionKinds<Omit<CheckOptions, "syntaxOnly">> = {
  errata: "a list of strings",
  builtinErrata: "true or false",
  only: "a list of strings",
  features: "an object of true and false",
  jobs: "a whole number of at least 1",
  onProgress: "a function",
};

export interface CheckReport {
  readonly ok: true;
  readonly pages: number;
  readonly libraryBlocks: number;
  readonly repairs: readonly ManifestRepair[];
  /** Warnings. Errors are thrown. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads, parses and type-checks. It throws a `DiagnosticError` if the inputs have errors. */
export async function check(
  paths: readonly string[],
  options: CheckOptions = {},
): Promise<CheckReport> {
  assertOptions(options, { ...readingOptions, syntaxOnly: "true or false" });
  const inputs = await loadInputs(paths, options);
  assertFeaturesKnown(options.features ?? {}, inputs);
  const diagnostics = await diagnose(inputs, options);
  if (diagnostics.some(isError)) throw new DiagnosticError(diagnostics);
  return {
    ok: true,
    pages: inputs.pages.length,
    libraryBlocks: inputs.library.length,
    repairs: portableRepairs(inputs.repairs),
    diagnostics,
  };
}

/** Everything that is wrong with the inputs, what the readers found included. */
export async function diagnose(inputs: Inputs, options: CheckOptions): Promise<Diagnostic[]> {
  const sound = { ...inputs, pages: inputs.pages.filter(({ id }) => !inputs.damaged.has(id)) };
  const found = options.syntaxOnly
    ? (await import("../check/index.js")).checkSyntax(sound)
    : await typeCheck(sound, options);
  return withoutRepeats([...inputs.diagnostics, ...withRemedies(found, inputs)]);
}

/** The one error to give, in place of thousands, for a release that came without its library. */
export async function lackOfLibrary(inputs: Inputs): Promise<Diagnostic | undefined> {
  if (inputs.library.length > 0) return undefined;
  const { missingLibrary, Program } = await import("../check/index.js");
  return missingLibrary(inputs, new Program([]));
}

async function typeCheck(inputs: Inputs, options: CheckOptions): Promise<readonly Diagnostic[]> {
  const lack = await lackOfLibrary(inputs);
  if (lack) return [lack];
  const { pages, library } = inputs;
  const compileOptions: CompileOptions = { optimize: true, features: options.features ?? {} };
  const crew = hireCrew({ library, options: compileOptions }, pages.length, options.jobs);
  let done = 0;
  options.onProgress?.({ phase: "Checking pages", done, total: pages.length });
  try {
    const found = await Promise.all([
      crew.run("libraryDiagnostics"),
      ...pages.map(async (page) => {
        const diagnostics = await crew.run("checkPage", page);
        options.onProgress?.({ phase: "Checking pages", done: ++done, total: pages.length });
        return diagnostics;
      }),
    ]);
    return found.flat();
  } finally {
    await crew.close();
  }
}
