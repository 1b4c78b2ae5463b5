// Errata for whatever is neither pseudocode, diagram nor table: syntax lines, conditions, headings.
import { squeeze } from "../errata/match.js";
import { type Line, lineOf } from "./lines.js";
import type { Report } from "./report.js";

/** Each erratum replaces the lines that consist of its match. The title stays. */
export function mendLines([title, ...lines]: readonly Line[], report: Report): Line[] {
  const errata = report.errata.about(report.title, "line");
  const mended = errata.reduce((current, erratum) => {
    const found = current.filter(({ words }) => squeeze(words) === squeeze(erratum.match));
    if (!report.errata.admits(erratum, found.length)) return current;
    return current.flatMap((line) => {
      if (!found.includes(line)) return [line];
      report.applied(erratum, line);
      return erratum.correction
        .split("\n")
        .map((text) => lineOf(line.code.file, line.number, text, line.fences))
        .filter(({ words }) => words !== "");
    });
  }, lines);
  return [title, ...mended];
}
