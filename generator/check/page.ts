// Checks a page: each encoding class in turn, with the shared blocks in its scope.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Page } from "../read/model.js";
import type { Rejection } from "./faults.js";
import { checkLimits } from "./limits.js";
import type { Definition } from "./names/definition.js";
import type { Globals } from "./names/globals.js";
import { Scope } from "./names/scope.js";
import { checkStatements } from "./rules/statements.js";
import { parsePage, type ParsedPage } from "./syntax.js";
import type { CheckedClass, CheckedPage } from "./typed.js";
import { bitsOf } from "./types.js";

export interface PageAnalysis {
  readonly parsed: ParsedPage;
  readonly checked: CheckedPage;
  readonly errors: readonly Rejection[];
  readonly uses: ReadonlySet<Definition>;
}

export function analysePage(globals: Globals, page: Page): PageAnalysis {
  const parsed = parsePage(page);
  const uses = new Set<Definition>();
  if (parsed.diagnostics.length > 0) {
    return { parsed, checked: { classes: [], diagnostics: parsed.diagnostics }, errors: [], uses };
  }

  const classes = page.classes.map(({ fields, decode }, index) =>
    Scope.run(globals, { origin: "page", dialect: decode.dialect, uses }, (scope) => {
      const start = { source: decode, start: 0, end: 0 };
      const checked: CheckedClass = {
        fields: fields.map(({ name, width }) =>
          scope.declare(name, bitsOf(BigInt(width), start), true),
        ),
        decode: checkStatements(scope, [...parsed.decodes[index], ...parsed.sharedDecode]),
        operation: checkStatements(scope, parsed.operation),
      };
      return { checked, faults: scope.faults };
    }),
  );

  const errors = distinctErrors(classes.flatMap(({ faults }) => [...faults]));
  const diagnostics = errors.map((error): Diagnostic => ({
    ...error.diagnostic,
    page: page.title,
  }));
  const checked = errors.length > 0 ? [] : classes.map((each) => each.checked);
  return { parsed, checked: { classes: checked, diagnostics }, errors, uses };
}

/** The shared blocks are checked once for each class, and an unknown name is reported once. */
function distinctErrors(faults: readonly Rejection[]): Rejection[] {
  const errors = new Map<string, Rejection>();
  for (const fault of faults) {
    if (fault.cause !== "error") continue;
    const { code, message, span } = fault;
    const text = span.source.text.slice(span.start, span.end);
    const key = code === "unknown-name" ? message : `${span.start} ${text} ${message}`;
    if (!errors.has(key)) errors.set(key, fault);
    if (errors.size === checkLimits.errorsInPage) break;
  }
  return [...errors.values()];
}
