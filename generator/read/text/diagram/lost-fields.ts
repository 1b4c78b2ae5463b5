// Fields that a page reads and its diagram does not place.
import type { Field } from "../../model.js";
import { declaredNames } from "../code/names.js";
import { bareText, type Code, locate } from "../code/source.js";
import type { Fault } from "../report.js";

export interface LostField {
  readonly name: string;
  readonly where?: Pick<Fault, "line" | "at">;
}

const name = String.raw`(?<![\w.'])([A-Za-z]\w{0,7})`;
/** The ways in which a decode block reads a field. */
const fieldUses = new RegExp(
  String.raw`${name}(?=(?:<[\d:]+>)? ?(?:[=!]= ?'|IN ?\{? ?'|of\n|: ?\w+ ?[=!]= ?'))|(?<=\b[US]Int\()${name}(?=[):])`,
  "g",
);

/** `labels` are the names in the second row, placed or not. */
export function lostFields(
  fields: readonly Field[],
  labels: readonly string[],
  code: readonly Code[],
  conditions: readonly string[],
): LostField[] {
  const declared = declaredNames(code.map(({ block }) => block.text).join("\n"));
  const lost = new Map<string, LostField>();
  const isLost = (found: string): boolean =>
    !lost.has(found) && !declared.has(found) && !fields.some((field) => field.name === found);

  code.forEach((each, i) => {
    const text = bareText(each.block.text);
    const labelled = [
      ...text.matchAll(new RegExp(String.raw`${name}\b(?![(.]|\[(?!\d))`, "g")),
    ].filter(([found]) => labels.includes(found));
    for (const { 0: found, index } of [...(i === 0 ? text.matchAll(fieldUses) : []), ...labelled]) {
      if (!isLost(found) || /^[A-Z]{3}/.test(found) || lost.size >= 32) continue;
      lost.set(found, { name: found, where: locate(each, index, index + found.length) });
    }
  });
  for (const [found] of conditions.join(" ").matchAll(/\b[A-Za-z]\w*/g)) {
    if (labels.includes(found) && isLost(found)) lost.set(found, { name: found });
  }
  return [...lost.values()];
}
