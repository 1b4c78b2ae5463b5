// Finds the parts of one page, without reading any of them.
import { codeIn } from "./code/extent.js";
import { textLimits } from "./limits.js";
import {
  endsStatement,
  isCode,
  isWholeRowOfBits,
  type Line,
  type LineKind,
  rulerStart,
} from "./lines.js";
import type { Report } from "./report.js";
import { isSyntaxLine, isUnfinished } from "./titles.js";

export interface Variant {
  /** What stands between the diagram or the previous variant and the syntax. */
  readonly heading: readonly Line[];
  readonly line: Line;
  readonly syntax: string;
}

export interface ClassOutline {
  readonly name: string;
  /** The ruler and the rows below it, as far as they survive. */
  readonly diagram: readonly Line[];
  readonly variants: readonly Variant[];
  readonly decode: readonly Line[];
}

export interface Outline {
  readonly summary: string;
  readonly classes: readonly ClassOutline[];
  readonly symbols: readonly Line[];
  readonly sharedDecode: readonly Line[];
  readonly operation: readonly Line[];
}

const decodeHeading = /^Decode for (this encoding|all variants of this encoding):?$/i;

/** `lines` start with the title. */
export function outlineOf(lines: readonly Line[], report: Report): Outline | undefined {
  const missing = (what: string, line: Line): undefined =>
    void report.error({ code: "missing-section", message: `${report.title} has ${what}.`, line });
  const sections = new Map<LineKind, Line[]>([["other", []]]);
  let current: LineKind = "other";
  for (const line of lines.slice(1)) {
    if (line.kind.endsWith("heading")) current = line.kind;
    if (!sections.has(current)) sections.set(current, []);
    if (line.kind !== current || current === "other") sections.get(current)?.push(line);
  }
  const section = (kind: LineKind): Line[] => sections.get(kind) ?? [];

  const classes: ClassOutline[] = [];
  const groups = classLines(section("other"), report.title);
  const names = groups.length > 1 ? groups.map(({ before }) => className(before)) : [""];
  for (const [i, { body }] of groups.entries()) {
    const parts = classParts(body, lines[0], report.title);
    if (parts.variants.length === 0) {
      return missing(`no syntax line below this diagram that fits its title`, body[0]);
    }
    if (parts.decode.length === 0) {
      return missing("no decode block below this syntax line", parts.variants[0].line);
    }
    classes.push({ name: names[i], ...parts });
  }
  if (classes.length === 0) return missing("neither a diagram nor a syntax line", lines[0]);
  if (classes.flatMap(({ variants }) => variants).length > textLimits.encodings) {
    const message = `The page has more than ${textLimits.encodings} syntax lines.`;
    return void report.error({ code: "input-limit", message, line: lines[0] });
  }
  const promised = /encodings from (\d+) classes/.exec(proseOf(groups[0].before));
  if (promised && Number(promised[1]) !== classes.length) {
    return missing(`${classes.length} of the ${promised[1]} classes that it announces`, lines[0]);
  }

  const operation = codeIn(section("operation-heading"), lines[0], true);
  if (operation.length === 0) return missing("no Operation", lines[lines.length - 1]);
  const sharedDecode = codeIn(section("shared-decode-heading"), lines[0]);
  if (sections.has("shared-decode-heading") && sharedDecode.length === 0) {
    return missing("an empty Shared Decode", lines[0]);
  }
  const symbols = section("symbols-heading").filter(({ kind }) => kind === "other");
  const stray = [...groups[0].before, ...symbols, ...section("notes-heading")].find(
    (line) => isCode(line) && endsStatement(line.words) && /=|\(/.test(line.words),
  );
  if (stray) return missing("pseudocode outside its decode blocks and Operation", stray);
  return { summary: summaryOf(groups[0].before), classes, symbols, sharedDecode, operation };
}

/** A class starts at its ruler or, if that is lost, at what is left above its syntax line. */
function classLines(lines: readonly Line[], title: string): { before: Line[]; body: Line[] }[] {
  const groups: { before: Line[]; body: Line[] }[] = [];
  let pending: Line[] = [];
  let inCode = true;
  const hasRulers = lines.some(({ kind }) => kind === "ruler");
  for (const line of lines) {
    const isSyntax = isSyntaxLine(line, title) && (line.words.includes("<") || !inCode);
    const isTop = line.kind === "ruler" || (!hasRulers && inCode && isWholeRowOfBits(line));
    if (isTop || (isSyntax && inCode)) {
      const rows = isTop ? -1 : pending.findIndex(isRowOfBits);
      const body = rows < 0 ? [] : pending.slice(rows);
      groups.at(-1)?.body.push(...(rows < 0 ? pending : pending.slice(0, rows)));
      groups.push({ before: rows < 0 ? pending : pending.slice(0, rows), body: [...body, line] });
      [pending, inCode] = [[], false];
    } else if (groups.length > 0 && (!inCode || isCode(line))) {
      groups[groups.length - 1].body.push(...pending, line);
      pending = [];
      inCode ||= isCode(line) && endsStatement(line.words);
    } else {
      pending.push(line);
    }
  }
  groups.at(-1)?.body.push(...pending);
  return groups;
}

function isRowOfBits({ words }: Line): boolean {
  return (words.match(/\b[01]\b/g) ?? []).length >= 6;
}

function classParts(body: readonly Line[], top: Line, title: string): Omit<ClassOutline, "name"> {
  const diagram: Line[] = [];
  const variants: Variant[] = [];
  let heading: Line[] = [];
  let end = 0;
  for (const [i, line] of body.entries()) {
    const last = variants.at(-1);
    if (line.kind === "furniture") continue;
    if (last && i === end && continuesSyntax(last.syntax, line)) {
      variants[variants.length - 1] = { ...last, syntax: `${last.syntax} ${line.words}` };
      end++;
    } else if (isSyntaxLine(line, title)) {
      variants.push({ heading, line, syntax: line.words });
      [heading, end] = [[], i + 1];
    } else if (last && endsStatement(line.words)) {
      break;
    } else if (last || heading.length > 0 || isVariantHeading(line)) {
      heading.push(line);
    } else {
      diagram.push(line);
    }
  }
  const rest = body.slice(end).filter(({ words }) => !decodeHeading.test(words));
  return { diagram, variants, decode: codeIn(rest, top) };
}

function continuesSyntax(syntax: string, line: Line): boolean {
  return !/[;=]/.test(line.words) && (isUnfinished(syntax) || /^[<{,#[]/.test(line.words));
}

function isVariantHeading(line: Line): boolean {
  if (line.kind === "ruler" || isRowOfBits(line)) return false;
  return /\([^(]{0,200}(==|!=| IN )|^(Encoding|Applies when)\b|\bvariant$|\d-bit\b|^[A-Z][a-z]{4}/.test(
    line.words,
  );
}

function className(before: readonly Line[]): string {
  const names = before.filter(
    ({ words }) => /\w/.test(words) && !/^[(&| ]*(FEAT_|Armv)|^[,)]/.test(words),
  );
  return (names.at(-1)?.words ?? "").replace(/ ?\(+(FEAT_|Armv).*/, "").slice(0, 100);
}

function proseOf(lines: readonly Line[]): string {
  return lines.map(({ words }) => words).join(" ");
}

/** The first paragraph, up to the end of its first sentence. */
function summaryOf(introduction: readonly Line[]): string {
  const first = introduction.find(({ kind }) => kind === "other")?.words ?? "";
  return rulerStart(first) >= 0 ? "" : first.replace(/\.( .*|$)/, "");
}
