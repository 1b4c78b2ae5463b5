// A text file as cleaned lines, each with a first guess at what it is.
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import type { CodeBlock } from "../model.js";
import { clean, type Cleaning, cleanProse } from "./cleaning.js";
import { textLimits } from "./limits.js";

export type LineKind =
  | "symbols-heading"
  | "shared-decode-heading"
  | "operation-heading"
  /** A heading after which nothing is read: Operational information, Alias Conditions. */
  | "notes-heading"
  /** The bit numbers above a diagram. */
  | "ruler"
  /** Navigation, page numbers, rules, footers. */
  | "furniture"
  | "other";

export interface Line {
  readonly number: number;
  /** As the user has it. */
  readonly raw: string;
  /** Read as pseudocode. */
  readonly code: CodeBlock;
  /** Read as anything else, with its layout. */
  readonly text: string;
  /** `text` with single spaces. */
  readonly words: string;
  readonly kind: LineKind;
  /** How many code fences stand above it. */
  readonly fences: number;
  /** What was cleaned away. Later steps add to it. */
  readonly cleanings: Set<Cleaning>;
}

/** It may name a language and give attributes. A title that has run on from it is no tag. */
const fence =
  /^(?:`{3,}|~{3,}) ?(?:(?![A-Z]{2})[\w+#.-]+|ASL\d?|TE?XT|CPP|PSEUDO\w*|PLAIN\w*)?(?: ?\{[^{}]*\}|(?: [\w-]+=(?:"[^"]*"|[^\s"]+))*)$/;

/** Blank lines and code fences are left out, because converters add and drop them freely. */
export function linesOf(file: string, text: string): Line[] {
  const lines: Line[] = [];
  let fences = 0;
  for (let start = 0, number = 1; start < text.length; number++) {
    const newline = text.indexOf("\n", start);
    const raw = text.slice(start, newline < 0 ? undefined : newline);
    start += raw.length + 1;
    if (raw.trim() === "") continue;
    checkLimits(file, number, raw, lines.length);
    const line = lineOf(file, number, raw, fences);
    if (fence.test(line.words)) fences++;
    else if (line.words !== "") lines.push(line);
  }
  return lines;
}

export function lineOf(file: string, number: number, raw: string, fences: number): Line {
  const cleanings = new Set<Cleaning>();
  const source: CodeBlock = { text: raw, dialect: "asl0", file, origins: [0, number, 1] };
  const code = clean(source, cleanings);
  const text = cleanProse(code.text, cleanings);
  const words = text.replace(/\s+/g, " ").trim();
  return { number, raw, code, text, words, kind: kindOf(words), fences, cleanings };
}

function checkLimits(file: string, line: number, raw: string, count: number): void {
  const { lineLength, fileLines } = textLimits;
  if (raw.length <= lineLength && count < fileLines) return;
  const message =
    count < fileLines
      ? `The line is longer than ${lineLength} characters.`
      : `The file has more than ${fileLines} lines of text.`;
  const place = { file, line, column: 1 };
  throw new DiagnosticError([{ severity: "error", code: "input-limit", message, place }]);
}

const headings: readonly (readonly [RegExp, LineKind])[] = [
  [/^Assembler symbols:?$/i, "symbols-heading"],
  [/^(Shared decode( for all encodings)?|Decode for all encodings):?$/i, "shared-decode-heading"],
  [/^(Operation|OPERATION)( for all encodings)?:?$/, "operation-heading"],
  [/^(Operational information|Alias conditions):?$/i, "notes-heading"],
];

const navigation =
  /Base|SIMD&FP|SVE|SME|Instructions|Index by|Encoding|Shared|Pseudocode|Proprietary|Notice|Pseu\w?|\bSh\b|\(#\)|[[\] ]/g;

const furniture = [
  /^([-=_*+:|] ?){3,}$/,
  /^(Page \d{1,5}( of \d+)?|- \d{1,5} -|[3-9]|\d{2,5})$/,
  /^(Internal version only:|Copyright\b|\(old\)|(This )?document is Non-Confidential|Non-Confidential\b)/,
  /\bBuild timestamp:|\bAll rights reserved\b/,
  /^<!--.*-->$/,
];

/** Where the bit numbers start in a line. They may have run on from the paragraph above. */
export function rulerStart(text: string): number {
  return text.search(/(?<![\w.])3\W{0,8}1\W{0,8}3\W{0,8}0\W{0,8}2\W{0,8}9/);
}

function kindOf(words: string): LineKind {
  const heading = headings.find(([pattern]) => pattern.test(words));
  if (heading) return heading[1];
  const isRuler =
    (rulerStart(words) >= 0 && !words.includes(";") && words.replace(/\D/g, "").length >= 12) ||
    /^(?=.*\b[23]\d\b)\d\d?( \d\d?){7,}$/.test(words);
  if (isRuler) return "ruler";
  const isNavigation = /[A-Z]/.test(words) && words.replace(navigation, "") === "";
  return isNavigation || furniture.some((pattern) => pattern.test(words)) ? "furniture" : "other";
}

const statementStart =
  /^(?:(?:if|for|when|case|while|until|elsif|assert|constant|integer|boolean|let|var|array)\b(?! [a-z]+ [a-z]+ [a-z]+ )|(?:else|otherwise|repeat|end)(?:$|\s{0,100}(?:\/\/|=>))|bits?\(|\(?[A-Za-z_][\w.]*(?:[[({]|, ?[\w-]+\) ?=|(?:<[^>]*>)?(?: \w+)? ?=(?!=)))/;

/** Whether a line is pseudocode, or at least the start of some. */
export function isCode({ kind, code }: Line): boolean {
  const text = code.text.trim();
  return kind === "other" && (endsStatement(text) || /^\/[/*]/.test(text) || startsStatement(text));
}

export function startsStatement(text: string): boolean {
  return statementStart.test(text) && !/ [a-z]+\.$/.test(text);
}

export function endsStatement(text: string): boolean {
  return /; {0,100}(\/\/.*)?$/.test(text) && !/^([A-Za-z,-]+ ){6}/.test(text);
}

/** The first row of a diagram, with nothing in it but bits and short names. */
export function isWholeRowOfBits({ kind, words }: Line): boolean {
  if (kind !== "other" || !/^[\w<>:!=() ]{16,200}$/.test(words)) return false;
  const bits = words.match(/(?<![\w<:])[01]+(?![\w>:])/g) ?? [];
  return (
    bits.join("").length >= 6 &&
    bits.length >= 3 &&
    !/==| = |(^| )(?![01]+\b)\d|[a-z]{3} [a-z]{2,} [a-z]{3}/.test(words)
  );
}
