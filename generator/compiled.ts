// What the compiler gives the build. It is plain data, so it can cross threads and be cached.
import type { Diagnostic } from "./diagnostics/diagnostic.js";

export interface CompileOptions {
  /** False gives the plain form. */
  readonly optimize: boolean;
  /** Choices that differ from `spec/features.json`, by `FEAT_…` name. */
  readonly features: Readonly<Record<string, boolean>>;
}

export interface CompiledModule {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  /** Formatted TypeScript. */
  readonly text: string;
  /** The keys of the library modules that it imports, sorted. */
  readonly needs: readonly string[];
}

/**
 * `undefined`: every word is UNDEFINED on this machine by the page's own pseudocode.
 * `unsupported`: it needs something that the machine lacks. `failed`: the page has errors.
 */
export type PageStatus = "executes" | "undefined" | "unsupported" | "failed";

export interface CompiledPage {
  readonly id: string;
  readonly status: PageStatus;
  /** Why it is `unsupported` or `failed`. */
  readonly reason?: string;
  /** For a `failed` page, a module whose words throw `UnsupportedInstruction`. */
  readonly module: CompiledModule;
  readonly diagnostics: readonly Diagnostic[];
}
