// The place in the pseudocode that is being lowered.
import type { Span } from "../../../grammar/span.js";
import type { Local, Subprogram } from "../../check/typed.js";
import type { DiagnosticCode } from "../../diagnostics/catalogue.js";
import { errorAt, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Expr, Stmt } from "../ir/nodes.js";
import type { Library } from "../library/library.js";
import { Builder, type Path } from "./builder.js";
import type { Handler } from "./exceptions.js";
import type { Place, Value } from "./value.js";

/**
 * `emit` makes code. `evaluate` runs a call at compile time, and gives up at anything that is not
 * constant. `survey` only notes which values the widths and loop bounds depend on.
 */
export type Mode = "emit" | "evaluate" | "survey";

/** Thrown to give up an evaluation. One object: it is thrown often. */
export const NOT_CONSTANT = new Error("the value is not known at compile time");

/** The lowering of one function or one evaluation, with all that is inlined into it. */
export class Job {
  readonly builder: Builder;
  readonly diagnostics: Diagnostic[] = [];
  /** Gives a first value to the locals that ASL0 declares by assigning them. */
  readonly prologue: Stmt[] = [];
  readonly surveyed: { widths: Expr[]; bounds: Expr[] } = { widths: [], bounds: [] };
  /** The catchers around the code in hand, innermost first. */
  handlers: readonly Handler[] = [];
  /** Statements lowered so far. */
  steps = 0;

  constructor(
    readonly library: Library,
    readonly mode: Mode,
    /** Set for an instruction's own function, which alone keeps vectors in typed arrays. */
    readonly hasVectors = false,
  ) {
    this.builder = new Builder(library.options.optimize);
  }
}

export class Scope {
  bindings = new Map<Local, Value | Place>();
  /** The paths that have returned from an inlined call. Undefined in the outermost scope. */
  readonly returns?: Path<Value | undefined>[];
  /** The arguments of the call whose widths are being worked out. */
  arguments: readonly Value[] = [];
  /** The widths that the subprogram's result must have. */
  result?: Value;
  readonly builder: Builder;
  readonly depth: number;

  constructor(
    readonly job: Job,
    /** The page's title or the subprogram's name. */
    readonly title: string,
    readonly subprogram?: Subprogram,
    readonly caller?: { readonly scope: Scope; readonly span: Span },
  ) {
    this.builder = job.builder;
    this.depth = caller ? caller.scope.depth + 1 : 0;
    if (caller) this.returns = [];
  }

  /** Gives up an evaluation, because the code in hand needs the machine. */
  needMachine(): void {
    if (this.job.mode === "evaluate") throw NOT_CONSTANT;
  }

  /** Ends the path with a statement that throws or exits. */
  stop(statement: Stmt): never {
    this.needMachine();
    return this.builder.diverge(statement);
  }

  fail(diagnostic: Diagnostic): never {
    this.job.diagnostics.push(diagnostic);
    return this.stop({ kind: "throw", error: "unsupported", text: diagnostic.message });
  }

  /** An error, placed at the outermost call: the user can mend a page sooner than what it calls. */
  error(span: Span, code: DiagnosticCode, message: string): never {
    if (!this.caller) return this.fail(errorAt(span, code, message));
    const isDirect = this.depth === 1;
    return this.caller.scope.error(
      this.caller.span,
      code,
      isDirect ? `${message}, in ${this.title}` : message,
    );
  }

  /**
   * Widths that do not agree. Under a condition that is open at compile time the library may know
   * better than we do that the code cannot run, so there it fails only if it does run.
   */
  mismatch(span: Span, code: DiagnosticCode, message: string): never {
    if (!this.subprogram || this.builder.guards === 0) return this.error(span, code, message);
    return this.stop({ kind: "throw", error: "assertion", text: `${message}, in ${this.title}` });
  }
}
