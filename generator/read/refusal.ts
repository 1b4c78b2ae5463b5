import type { DiagnosticCode } from "../diagnostics/catalogue.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";

/** An error about a whole file, which therefore has no line to show. */
export function refusal(code: DiagnosticCode, message: string, help?: string): DiagnosticError {
  return new DiagnosticError([{ severity: "error", code, message, ...(help ? { help } : {}) }]);
}
