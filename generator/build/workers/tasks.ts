// The work that a build hands out. Arguments and results are plain data, to cross threads.
import { Program } from "../../check/index.js";
import type { CompiledModule, CompiledPage, CompileOptions } from "../../compiled.js";
import { compileFailedPage, compileIndex, Compiler } from "../../compiler.js";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import { diagnosticsOf } from "../../diagnostics/failure.js";
import type { CodeBlock, Page } from "../../read/model.js";
import { untestedStandIns } from "../untested-stand-ins.js";

export interface Setup {
  readonly library: readonly CodeBlock[];
  readonly options: CompileOptions;
}

/** `compiled` is missing when the fingerprint is the one that the caller already knew. */
export interface Outcome<T> {
  readonly fingerprint: string;
  readonly compiled?: T;
}

export class Tasks {
  readonly #program: Program;
  readonly #compiler: Compiler;
  readonly #optimize: boolean;

  constructor({ library, options }: Setup) {
    this.#optimize = options.optimize;
    this.#program = new Program(library);
    this.#compiler = new Compiler(this.#program, options);
  }

  async libraryDiagnostics(): Promise<readonly Diagnostic[]> {
    return this.#program.diagnostics;
  }

  /** The same, with what only matters to generated code. */
  async buildDiagnostics(): Promise<readonly Diagnostic[]> {
    return [
      ...this.#program.diagnostics,
      ...(this.#optimize ? untestedStandIns(this.#program) : []),
    ];
  }

  async checkPage(page: Page): Promise<readonly Diagnostic[]> {
    try {
      return this.#compiler.checkPage(page);
    } catch (error) {
      return onPage(page, error);
    }
  }

  async compilePage(page: Page, known?: string): Promise<Outcome<CompiledPage>> {
    try {
      const fingerprint = this.#program.pageFingerprint(page);
      if (fingerprint === known) return { fingerprint };
      return { fingerprint, compiled: await this.#compiler.compilePage(page) };
    } catch (error) {
      const diagnostics = onPage(page, error);
      const reason = `compiling it failed with ${diagnostics[0].code}`;
      return {
        fingerprint: "",
        compiled: { ...(await compileFailedPage(page, reason)), diagnostics },
      };
    }
  }

  async compileLibrary(key: string, known?: string): Promise<Outcome<CompiledModule>> {
    try {
      const fingerprint = this.#program.subprogramFingerprint(key.split(":")[0]);
      if (fingerprint === known) return { fingerprint };
      return { fingerprint, compiled: await this.#compiler.compileLibrary(key) };
    } catch (error) {
      throw new DiagnosticError(diagnosticsOf(error, `compiling ${key}`));
    }
  }

  compileFailedPage(page: Page, reason: string): Promise<CompiledPage> {
    return compileFailedPage(page, reason);
  }

  compileIndex(ids: readonly string[]): Promise<CompiledModule> {
    return compileIndex(ids);
  }
}

function onPage({ id, title, place }: Page, error: unknown): Diagnostic[] {
  return diagnosticsOf(error, `compiling ${id}`).map((found) => ({ place, page: title, ...found }));
}
