import type { WordPattern } from "../../../runtime/semantics.js";
import { matches } from "../../states/words.js";
import { firstFaultRules } from "./first-fault.js";
import { machineRules } from "./machines.js";
import { openChoices } from "./open-choices.js";
import { orderedAccessRules } from "./ordered-accesses.js";
import { qemuFaults } from "./qemu-faults.js";
import type { Rule } from "./rule.js";

export const rules: readonly Rule[] = [
  ...qemuFaults,
  ...orderedAccessRules,
  ...firstFaultRules,
  ...openChoices,
  ...machineRules,
];

function patternOf(diagram: string): WordPattern {
  const bits = diagram.replaceAll(" ", "");
  if (bits.length !== 32) throw new Error(`The diagram '${diagram}' does not have 32 bits.`);
  const ones = (text: string): number => Number.parseInt(text.replace(/[^1]/g, "0"), 2);
  return [ones(bits.replaceAll("0", "1")), ones(bits)];
}

const patterns = rules.map(({ words }) => words.map(patternOf));

export function rulesFor(word: number): Rule[] {
  return rules.filter((_, index) => patterns[index].some((pattern) => matches(word, pattern)));
}
