// Check, lower and emit, for one page or one library function at a time.
import type { Program } from "./check/index.js";
import type { CompiledModule, CompiledPage, CompileOptions } from "./compiled.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { isError } from "./diagnostics/lists.js";
import { emitLibraryModule } from "./emit/modules/library.js";
import { emitFailedPageModule, emitPageModule } from "./emit/modules/page.js";
import { Library } from "./lower/library/library.js";
import { lowerPage, type LoweredPage } from "./lower/page/page.js";
import { tuneLibraryFunction } from "./lower/passes/index.js";
import type { Page } from "./read/model.js";

export { emitEntryModule as compileIndex } from "./emit/modules/entry.js";

export async function compileFailedPage(page: Page, reason: string): Promise<CompiledPage> {
  return {
    id: page.id,
    status: "failed",
    reason,
    module: await emitFailedPageModule(page, reason),
    diagnostics: [],
  };
}

export class Compiler {
  private readonly library: Library;

  constructor(
    private readonly program: Program,
    private readonly options: CompileOptions,
  ) {
    this.library = new Library(program, options);
  }

  private lower(page: Page): { lowered?: LoweredPage; diagnostics: readonly Diagnostic[] } {
    const checked = this.program.checkPage(page);
    if (checked.diagnostics.some(isError)) return { diagnostics: checked.diagnostics };
    const lowered = lowerPage(this.library, page, checked);
    return { lowered, diagnostics: [...checked.diagnostics, ...lowered.diagnostics] };
  }

  /** Widths depend on the word, so only lowering can finish the check. */
  checkPage(page: Page): readonly Diagnostic[] {
    return this.lower(page).diagnostics;
  }

  async compilePage(page: Page): Promise<CompiledPage> {
    const { lowered, diagnostics } = this.lower(page);
    const error = diagnostics.find(isError);
    if (error || !lowered)
      return { ...(await compileFailedPage(page, error!.message)), diagnostics };
    const { classes, status, reason } = lowered;
    return {
      id: page.id,
      status,
      reason,
      module: await emitPageModule(page, classes, this.options.optimize),
      diagnostics,
    };
  }

  /** `key` is one of some module's `needs`. */
  compileLibrary(key: string): Promise<CompiledModule> {
    const { optimize } = this.options;
    const routine = this.library.instanceByKey(key).routine!;
    return emitLibraryModule(key, optimize ? tuneLibraryFunction(routine) : routine, optimize);
  }
}
