// `asl2ts/generator`: each command as a function. A function returns what `--json` prints, and
// throws `DiagnosticError` for bad input.
/// <reference types="node" preserve="true" />
export { check, type CheckOptions, type CheckReport } from "./build/check.js";
export { generate, type GenerateOptions, type GenerateReport } from "./build/generate.js";
export type { Manifest } from "./build/manifest.js";
export { watch, type WatchOptions } from "./build/watch.js";
export type { DiagnosticCode } from "./diagnostics/catalogue.js";
export { type Diagnostic, DiagnosticError } from "./diagnostics/diagnostic.js";
export { renderDiagnostics, type RenderOptions } from "./diagnostics/render.js";
export { diff, type DiffOptions } from "./diff/index.js";
export type { DiffReport } from "./diff/report.js";
export { exec, type ExecOptions, type ExecReport } from "./exec/index.js";
export type { Progress } from "./progress.js";
export { verify, type VerifyOptions } from "./verify/index.js";
export type { VerifyReport } from "./verify/report.js";
