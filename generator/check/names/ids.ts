import { precedence, type SubprogramDefinition } from "./definition.js";
import type { Definitions } from "./definitions.js";

/**
 * Gives each subprogram an identifier that is unique even if case is ignored. It is the name, with
 * only what tells it from the others: `X_set`, `FPAdd_4` for four parameters, `Zeros_prelude`.
 */
export function assignIds(definitions: Definitions): Map<SubprogramDefinition, string> {
  const ids = new Map<SubprogramDefinition, string>();
  const owners = new Map<string, SubprogramDefinition>();
  const isSetter = (definition: SubprogramDefinition): boolean =>
    definition.declaration.role === "setter";
  const all = [...definitions.subprograms.values()].flat();
  all.sort((a, b) => precedence(a) - precedence(b));

  const nextOrdinal = new Map<string, number>();
  const groupOf = (definition: SubprogramDefinition): string =>
    `${definition.origin} ${definition.name} ${isSetter(definition)}`;
  const groupSizes = new Map<string, number>();
  for (const group of all.map(groupOf)) groupSizes.set(group, (groupSizes.get(group) ?? 0) + 1);

  for (const definition of all) {
    const { name, origin, declaration } = definition;
    let stem = isSetter(definition) ? `${name}_set` : name;
    if (groupSizes.get(groupOf(definition))! > 1) stem += `_${declaration.parameters.length}`;
    const owner = owners.get(stem.toLowerCase());
    if (owner && owner.origin !== origin) stem += origin === "stand-in" ? "_standIn" : `_${origin}`;
    let id = stem;
    while (owners.has(id.toLowerCase())) {
      const ordinal = nextOrdinal.get(stem) ?? 2;
      nextOrdinal.set(stem, ordinal + 1);
      id = `${stem}_${ordinal}`;
    }
    owners.set(id.toLowerCase(), definition);
    ids.set(definition, id);
  }
  return ids;
}
