// The pseudocode of a page: cleaned, mended by errata, and searched for damage.
import { detectDialect } from "../../../../grammar/index.js";
import { joinLines, replace } from "../../edits.js";
import type { CodeBlock } from "../../model.js";
import type { Line } from "../lines.js";
import type { Outline } from "../outline.js";
import type { Report } from "../report.js";
import { completeLines, reportClippedLines } from "./clipping.js";
import { reportIndentation, withoutTrailingSpace, withPlainIndentation } from "./indentation.js";
import { reportJoinedLines } from "./joins.js";
import { reportOddities } from "./oddities.js";
import { type Code, locate } from "./source.js";

interface PageCode {
  readonly decodes: readonly Code[];
  readonly sharedDecode?: Code;
  readonly operation: Code;
}

export function readCode(outline: Outline, report: Report): PageCode {
  const { classes, sharedDecode, operation } = outline;
  const sections = [...classes.map(({ decode }) => decode), sharedDecode, operation].filter(
    (lines) => lines.length > 0,
  );
  const joined = sections.map((lines) => joinLines(lines.map(withoutStraySpaces)));
  const dialect = detectDialect(joined.map(({ text }) => text).join("\n")) ?? "asl0";
  const { file } = operation[0].code;
  const plain = sections.map(
    (lines, i) =>
      withPlainIndentation({ block: { ...joined[i], dialect, file }, lines }, report).block,
  );
  const { blocks, repairs } = report.errata.mendCode(report.title, plain);
  report.repairs.push(...repairs);

  const codes = blocks.map((block, i) => {
    const earlier = i < classes.length ? [] : blocks.slice(0, i).map(({ text }) => `${text}\n`);
    const code = completeLines({ block, lines: sections[i] }, earlier.join(""), report);
    reportDamage(code, report);
    return code;
  });
  reportOddities(codes, report);
  return {
    decodes: codes.slice(0, classes.length),
    ...(sharedDecode.length > 0 && { sharedDecode: codes[classes.length] }),
    operation: codes[codes.length - 1],
  };
}

/** `x < 7:0>` is a slice, because `a < b > c` means nothing. */
const spacedSlice =
  /(?<=[\w)\]]) ?< ?(?![^<>]{0,60}\b(?:then|else|AND|OR|IN)\b)((?:[\w+*:-]| (?! ?>)|\([\w+* -]{1,40}\)){1,60}) ?>(?![>=])/g;
const spacedCall = /(?<=\b(?!(?:AND|OR|EOR|NOT|DIV|DIVRM|MOD|REM|IN|SEE)\b)[A-Z]\w{0,60}) (?=\()/g;

function withoutStraySpaces({ code, cleanings }: Line): CodeBlock {
  const trimmed = withoutTrailingSpace(code);
  const comment = trimmed.text.search(/\/\/|"|$/);
  const inCode = (text: string, { 0: found, index }: RegExpExecArray): string =>
    index < comment ? text : found;
  const slices = replace(trimmed, spacedSlice, (match) => inCode(`<${match[1]}>`, match));
  const calls = replace(slices, spacedCall, (match) => inCode("", match));
  if (calls !== trimmed) cleanings.add("spacing");
  return calls;
}

/** Each check stops the later ones, which would report the same damage again. */
function reportDamage(code: Code, report: Report): void {
  const errors = (): number => report.diagnostics.filter((d) => d.severity === "error").length;
  const before = errors();
  for (const check of [
    reportMangledLinks,
    reportClippedLines,
    reportJoinedLines,
    reportIndentation,
  ]) {
    if (errors() === before) check(code, report);
  }
}

function reportMangledLinks(code: Code, report: Report): void {
  const link =
    /<a\s[^<>\n]{0,400}>(?:[^<\n]{0,300}<\/a>)?|\[[^[\]\n]{1,300}\]\([^()\s]{0,300}#[^()\n]{0,300}\)/g;
  for (const { 0: match, index } of code.block.text.matchAll(link)) {
    if (!/href=|#/.test(match)) continue;
    report.error({
      code: "mangled-link",
      message: "This link names one thing and shows another, so the text between them was lost.",
      ...locate(code, index, index + match.length),
      erratum: { part: "code", match, hint: "the pseudocode that the link has swallowed" },
    });
  }
}
