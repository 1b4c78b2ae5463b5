import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { usageError } from "../diagnostics/failure.js";
import { isError, withoutRepeats } from "../diagnostics/lists.js";
import { assertOptions, type OptionKinds } from "./arguments.js";
import { type CheckOptions, diagnose, lackOfLibrary, readingOptions } from "./check.js";
import { compileSpecification } from "./compile.js";
import { assertFeaturesKnown } from "./features.js";
import { loadInputs } from "./inputs.js";
import { createManifest, type Manifest, manifestText } from "./manifest.js";
import { assertWritable, type Files, readFolder, type StaleFile } from "./output/folder.js";
import { staleFiles } from "./output/folder.js";
import { INDEX, MANIFEST } from "./output/ownership.js";
import { publish } from "./output/publish.js";
import { cannotWrite, resolveTarget } from "./output/target.js";
import { loadRecord, saveRecord } from "./records.js";
import { withRemedies } from "./remedies.js";
import { toolchainFingerprint } from "./toolchain.js";

export interface GenerateOptions extends Omit<CheckOptions, "syntaxOnly"> {
  /** The output folder. */
  readonly out: string;
  /** A page with errors is reported and throws `UnsupportedInstruction`; the rest are written. */
  readonly keepGoing?: boolean;
  /** Writes nothing, and reports whether the folder is stale. */
  readonly check?: boolean;
  /** False gives the plain form. */
  readonly optimize?: boolean;
}

export const writingOptions: OptionKinds<Omit<GenerateOptions, "check">> = {
  ...readingOptions,
  out: "a string",
  keepGoing: "true or false",
  optimize: "true or false",
};

export interface GenerateReport extends Pick<Manifest, "summary" | "pages" | "repairs"> {
  /** False when `check` found stale files. */
  readonly ok: boolean;
  /** The files that were out of date. Without `check` they have now been written or removed. */
  readonly stale: readonly StaleFile[];
  /** How many pages did not need compiling again. */
  readonly reused: number;
  /** Warnings, and with `keepGoing` the errors of failed pages. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles the inputs into a folder. On an error it throws `DiagnosticError` and writes nothing. */
export async function generate(
  paths: readonly string[],
  options: GenerateOptions,
): Promise<GenerateReport> {
  assertOptions(options, { ...writingOptions, check: "true or false" });
  if (!options.out) throw usageError("generate needs the name of an output folder");
  const { out, keepGoing = false, optimize = true, features = {}, jobs, onProgress } = options;
  const present = inspect(out, !options.check);
  const toolchain = toolchainFingerprint();

  const inputs = await loadInputs(paths, options);
  if (inputs.pages.length === 0) {
    const message = "the inputs hold no instruction page";
    throw new DiagnosticError([{ severity: "error", code: "no-pages", message }]);
  }
  assertFeaturesKnown(features, inputs);
  if (!keepGoing && inputs.diagnostics.some(isError)) {
    throw new DiagnosticError(await diagnose(inputs, { features, jobs, onProgress }));
  }
  const lack = await lackOfLibrary(inputs);
  if (lack && !keepGoing) throw new DiagnosticError([...inputs.diagnostics, lack]);

  const record = loadRecord(toolchain, present.get(MANIFEST) ?? "");
  const last = record && { record, files: present };
  const settings = { optimize, features, jobs, onProgress, last, damaged: inputs.damaged };
  const built = await compileSpecification(inputs, settings);
  const diagnostics = withoutRepeats([
    ...inputs.diagnostics,
    ...(lack ? [lack] : withRemedies(built.diagnostics, inputs)),
  ]);
  if (!keepGoing && diagnostics.some(isError)) throw new DiagnosticError(diagnostics);

  const everyPage = [...built.pages, ...inputs.unread];
  const manifest = createManifest({ optimize, features }, everyPage, inputs.repairs, built.files);
  const text = manifestText(manifest);
  const files = new Map([...built.files, [MANIFEST, text]]);
  const stale = options.check ? staleFiles(inspect(out, false), files) : await publish(out, files);
  saveRecord(toolchain, text, built.record);

  const { summary, pages, repairs } = manifest;
  const ok = !options.check || stale.length === 0;
  return { ok, summary, stale, reused: built.reused, diagnostics, repairs, pages };
}

/** What the folder holds. One that we may not write to is refused before the long work starts. */
function inspect(out: string, toWrite: boolean): Files {
  for (let attempt = 1; ; attempt++) {
    try {
      const target = resolveTarget(out);
      const present = readFolder(target);
      if (toWrite) assertWritable(target, present, [INDEX, MANIFEST]);
      return present;
    } catch (error) {
      // Another generate may have replaced the folder while it was being read.
      if (attempt === 3) throw cannotWrite(out, error);
    }
  }
}
