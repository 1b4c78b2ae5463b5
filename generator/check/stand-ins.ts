// Pairs a release's subprogram with our faster one of the same signature.
import { Rejection, attempt } from "./faults.js";
import { integerValue } from "./integers.js";
import type { SubprogramDefinition } from "./names/definition.js";
import type { Globals } from "./names/globals.js";
import type { Expression, Subprogram, Type } from "./typed.js";
import { describeType } from "./types.js";

/** The stand-in that could replace `original`, whether or not its fingerprint is listed. */
export function matchingStandIn(
  globals: Globals,
  original: SubprogramDefinition,
): SubprogramDefinition | undefined {
  if (original.origin !== "release") return undefined;
  const keyOf = (definition: SubprogramDefinition): string | undefined => {
    const signature = attempt(() => globals.signature(definition));
    return signature instanceof Rejection ? undefined : signatureKey(signature.subprogram);
  };
  return globals.definitions.subprograms
    .get(original.name)
    ?.filter(({ origin }) => origin === "stand-in")
    .find((standIn) => keyOf(standIn) !== undefined && keyOf(standIn) === keyOf(original));
}

/** Equal for two subprograms where a call of one is a call of the other, whatever their names. */
function signatureKey({ role, widths, parameters, result }: Subprogram): string {
  const locals = [...widths, ...parameters.map(({ local }) => local)];
  const spellWidth = (width: Expression): string => {
    const literal = integerValue(width);
    if (literal !== undefined) return String(literal);
    if (width.kind === "local") return `#${locals.indexOf(width.local)}`;
    if (width.kind !== "binary") return width.kind;
    const operator = width.operator === "divideFloor" ? "divideExact" : width.operator;
    return `${operator}(${spellWidth(width.left)},${spellWidth(width.right)})`;
  };
  const spell = (type: Type): string => {
    if (type.kind === "bits" && type.width) return `bits(${spellWidth(type.width)})`;
    return type.kind === "tuple" ? `(${type.elements.map(spell).join()})` : describeType(type);
  };
  const formals = parameters.map(({ local, byReference }) => `${+byReference}${spell(local.type)}`);
  return `${role === "setter"} ${widths.length} (${formals.join()}) ${result ? spell(result) : ""}`;
}
