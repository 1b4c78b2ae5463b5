import type { Span } from "../../grammar/span.js";
import type { DiagnosticCode } from "../diagnostics/catalogue.js";
import { errorAt, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Fault } from "./typed.js";

/**
 * A typing rule throws this, and the nearest construct that can be skipped at run time turns it
 * into a `fault` node. It is no `Error`: a library has thousands, and none needs a stack trace.
 */
export class Rejection implements Fault {
  #diagnostic?: Diagnostic;

  constructor(
    readonly span: Span,
    readonly code: DiagnosticCode,
    readonly message: string,
    private readonly help?: () => string | undefined,
  ) {}

  get cause(): Fault["cause"] {
    return this.code === "missing-machinery" ? "unsupported" : "error";
  }

  get diagnostic(): Diagnostic {
    return (this.#diagnostic ??= errorAt(this.span, this.code, this.message, this.help?.()));
  }
}

export function unsupported(span: Span, message: string): Rejection {
  return new Rejection(span, "missing-machinery", message);
}

export function attempt<T>(rule: () => T): T | Rejection {
  try {
    return rule();
  } catch (error) {
    if (error instanceof Rejection) return error;
    throw error;
  }
}

export function orThrow<T>(outcome: T | Rejection): T {
  if (outcome instanceof Rejection) throw outcome;
  return outcome;
}

/** Whether the expression may yet check, once its context says how wide it is. */
export function needsWidth(outcome: unknown): outcome is Rejection {
  return outcome instanceof Rejection && outcome.code === "uninferable-width";
}
