// Tells a name that is wrong from one that is right but belongs to no instruction release.
import type { Span } from "../../../grammar/span.js";
import { Rejection, unsupported } from "../faults.js";
import type { Scope } from "./scope.js";
import { closestName, didYouMean } from "./suggestions.js";

/** `SCTLR_EL1`, `SPSel_EL2`, `SPSR_ELx`: nothing else is named so. */
const bankedRegister = /^[A-Z]\w*_EL(?:[0-3x]|[01]2)(?:_\w+)?$/;
/** `EDSCR`, `SPSR_irq`, `HCR_EL2_Type`, `SCTLRType`. */
const registerLike = /^_?[A-Z][A-Z0-9]+(?:_[A-Z0-9]+)*(?:_[a-z]{3}|_?Type)?$/;

export class UnknownName extends Rejection {
  constructor(
    readonly name: string,
    span: Span,
    what: string,
    suggest: () => string | undefined,
  ) {
    super(span, "unknown-name", `Unknown ${what} ${name}.`, () => didYouMean(suggest()));
  }
}

export function unknownName(
  scope: Scope,
  name: string,
  span: Span,
  what: "name" | "function" | "type",
): Rejection {
  const { globals, labels, subprograms, types } = scope.globals.definitions;
  const locals = what === "name" ? scope.visibleNames() : [];
  const tables = { name: [globals, labels, subprograms], function: [subprograms], type: [types] };
  const suggest = (): string | undefined =>
    closestName(name, locals) ??
    closestName(
      name,
      tables[what].flatMap((table) => [...table.keys()]),
    );

  // A page may be damaged, so there a near miss of a known name is an error whatever its shape.
  const isRegister =
    bankedRegister.test(name) ||
    (registerLike.test(name) && (scope.owner.origin !== "page" || (name.length > 2 && !suggest())));
  return isRegister
    ? unsupported(span, `This machine has no system register ${name.replace(/_?Type$/, "")}.`)
    : new UnknownName(name, span, what, suggest);
}

/**
 * Whether an assignment to this undeclared name is to a register, and declares no local. Short
 * names in capitals are locals in Arm's text: `VL`, `W0`, `SRC`.
 */
export function isSystemRegister(name: string): boolean {
  return bankedRegister.test(name) || (name.length > 3 && registerLike.test(name));
}
