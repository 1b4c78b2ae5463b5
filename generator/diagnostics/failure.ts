// Failures that have no place in an input: a wrong argument, or a bug of ours.
import { version } from "../installation.js";
import { catalogue } from "./catalogue.js";
import { type Diagnostic, DiagnosticError } from "./diagnostic.js";

export function usageError(message: string, help?: string): DiagnosticError {
  return new DiagnosticError([
    { severity: "error", code: "wrong-usage", message, ...(help === undefined ? {} : { help }) },
  ]);
}

/** What an exception means to the user. Anything but a `DiagnosticError` is our own bug. */
export function diagnosticsOf(error: unknown, activity?: string): readonly Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  const frames = (error instanceof Error ? (error.stack ?? "") : "")
    .split("\n")
    .filter((line) => /^\s+at /.test(line))
    .map((line) => line.trim());
  const during = activity === undefined ? "" : ` while ${activity}`;
  return [
    {
      severity: "error",
      code: "internal-error",
      message: `asl2ts ${version} failed${during}: ${String(error)}`,
      help: [catalogue["internal-error"].fix, ...frames.slice(0, 6)].join("\n"),
    },
  ];
}
