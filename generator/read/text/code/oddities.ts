// Pseudocode that is valid, but looks more like the remains of a clipped or joined line.
import type { Report } from "../report.js";
import { bareText, type Code, codeLines, erratumFor, locate } from "./source.js";

export function reportOddities(codes: readonly Code[], report: Report): void {
  const uses = new Map<string, number>();
  const text = codes.map(({ block }) => bareText(block.text)).join("\n");
  for (const [name] of text.matchAll(/\w+/g)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const counters = new Set(Array.from(text.matchAll(/\bfor (\w+)/g), ([, name]) => name));

  for (const code of codes) {
    for (const { start, text } of codeLines(code.block)) {
      const warn = (found: string, message: string): void => {
        const at = start + text.lastIndexOf(found);
        const erratum = erratumFor(code, start, "the line as it should be");
        report.warn({ code: "odd-line", message, ...locate(code, at, at + found.length), erratum });
      };
      const bound = /^for \w+ ?= ?0 to (.*[A-Za-z_)]\d*)$/.exec(text)?.[1];
      if (bound && !/ do$|- ?\d|^last|^max/.test(bound) && !counters.has(bound)) {
        warn(bound, `This loop counts from 0 to ${bound} inclusive. A margin may have cut off -1.`);
      }
      const [, type, target] = /^(.{0,60}? )?([A-Za-z_]\w{1,100}) ?=(?!=)/.exec(text) ?? [];
      if (target && uses.get(target) === 1 && isRunTogether(target, type !== undefined, uses)) {
        warn(target, `Nothing reads ${target}. Two lines may have run together.`);
      }
    }
  }
}

/** ASL0 declares a name by assigning to it, so a stump in front of a known name goes unnoticed. */
function isRunTogether(
  word: string,
  isDeclared: boolean,
  names: ReadonlyMap<string, number>,
): boolean {
  return [...word].some(
    (_, i) =>
      i > 0 &&
      word[i - 1] !== "_" &&
      names.has(word.slice(i)) &&
      (!isDeclared || (i > 2 && names.has(word.slice(0, i)))),
  );
}
