// Pseudocode that is valid, but looks more like the remains of a clipped or joined line.
import type { Report } from "../report.js";
import { bareText, type Code, codeLines, erratumFor, locate } from "./source.js";

export function reportOddities(codes: readonly Code[], report: Report): void {
  const uses = new Map<string, number>();
  const text = codes.map(({ block }) => bareText(block.text)).join("\n");
  for (const [name] of text.matchAll(/\w+/g)) uses.set(name, (uses.get(name) ?? 0) + 1);
  // A counter is an index already, and so is a name that was set to one less than a count.
  const indices = new Set(text.match(/(?<=\bfor )\w+|\b\w{1,100}(?= ?= ?[^;=\n]{1,200}- ?1;)/g));

  const writes = new Map<string, number>();
  for (const [, name] of text.matchAll(/^ *(?:\(?Elem\[|bits\(\w+\) )(\w+)(?=[,;])/gm)) {
    writes.set(name, (writes.get(name) ?? 0) + 1);
  }

  for (const code of codes) {
    const lines = codeLines(code.block);
    for (const [i, { start, text, indentation }] of lines.entries()) {
      const warn = (found: string, message: string): void => {
        const at = start + text.lastIndexOf(found);
        const erratum = erratumFor(code, start, "the line as it should be");
        report.warn({ code: "odd-line", message, ...locate(code, at, at + found.length), erratum });
      };
      const bound = /^for \w+ ?= ?0 to (.*[A-Za-z_)]\d*)$/.exec(text)?.[1];
      if (bound && !/ do$|- ?\d|^last|^max/.test(bound) && !indices.has(bound)) {
        warn(bound, `This loop counts from 0 to ${bound} inclusive. A margin may have cut off -1.`);
      }
      const isEmptyArm =
        /^(otherwise|when [^;=]*['\w])$/.test(text) &&
        !(lines[i + 1]?.indentation.length > indentation.length) &&
        !code.block.text.slice(start, lines[i + 1]?.start).includes("//");
      if (isEmptyArm) warn(text, "This case is empty. A margin may have cut off its statement.");
      const vector = /^\(?Elem\[(\w+),/.exec(text)?.[1];
      if (vector && writes.get(vector) === uses.get(vector) && writes.delete(vector)) {
        warn(vector, `Nothing reads ${vector}. The line that stores it may be lost.`);
      }
      const [, type, target] = /^(.{0,60}? )?([A-Za-z_]\w{1,100}) ?=(?![=>])/.exec(text) ?? [];
      const isDeclared = type !== undefined && !/(\bthen|\belse|\botherwise|') $/.test(type);
      if (target && uses.get(target) === 1 && isRunTogether(target, isDeclared, uses)) {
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
