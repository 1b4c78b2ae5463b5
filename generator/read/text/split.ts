// Cuts a file into pages.
import { endsStatement, isWholeRowOfBits, type Line } from "./lines.js";
import { hasOperands, mnemonicIn, runOnTitleIn, titleCovers, titleIn } from "./titles.js";

export interface PageLines {
  /** It is on the first line, unless it is lost. */
  readonly title: string | undefined;
  readonly lines: readonly Line[];
}

interface Start {
  readonly index: number;
  readonly title: string | undefined;
}

/** Only so many lines above a page's first diagram are searched for its title. */
const TITLE_DISTANCE = 300;

export function splitPages(lines: readonly Line[]): PageLines[] {
  const starts: Start[] = [];
  let stage: "classes" | "symbols" | "operation" = "operation";
  /** The last line that surely belongs to the page before. */
  let floor = -1;
  lines.forEach((line, i) => {
    const isHeading = line.kind === "symbols-heading" || line.kind === "operation-heading";
    const opensPage =
      stage === "operation"
        ? isHeading || line.kind === "ruler" || isWholeRowOfBits(line) || hasOperands(line)
        : stage === "symbols" && (line.kind === "ruler" || line.kind === "symbols-heading");
    if (opensPage) {
      starts.push(findTitle(lines, Math.max(floor + 1, i - TITLE_DISTANCE), i));
      stage = "classes";
    }
    if (isHeading) stage = line.kind === "symbols-heading" ? "symbols" : "operation";
    if (isHeading || opensPage) floor = i;
  });
  return starts.map(({ index, title }, i) => ({
    title,
    lines: lines.slice(index, starts[i + 1]?.index),
  }));
}

/** The title above `first`: for choice the nearest that fits a syntax line below it. */
function findTitle(lines: readonly Line[], from: number, first: number): Start {
  const mnemonics: string[] = [];
  for (const line of lines.slice(first, first + 30)) {
    if (endsStatement(line.words) || line.kind.endsWith("heading")) break;
    mnemonics.push(mnemonicIn(line) ?? "");
  }
  // A class may be headed by its mnemonic, but only below the sentence that lists the classes.
  const above = lines.slice(from, first);
  const list = above.findLastIndex(({ words }) => words.startsWith("It has encodings from"));
  const candidates = list < 0 ? above : above.slice(0, list);

  const fits = (title: string): boolean =>
    mnemonics.some((each) => each && titleCovers(title, each));
  const isHeadline = (line: Line): boolean =>
    line.kind === "other" && line.words.length <= 200 && !/[a-z][.:,]$/.test(line.words);
  const choices: ((line: Line, i: number) => boolean)[] = [
    (line) => fits(titleIn(line) ?? ""),
    (line) => !/^(SVE|SME)\d?\b|^$/.test(titleIn(line) ?? ""),
    (line) => isHeadline(line) && fits(/[A-Z][A-Z0-9]+/.exec(line.words)?.[0] ?? ""),
    // A title in no usual form must open the file, and must not read like the summary below it.
    (line, i) => from + i === 0 && isHeadline(line) && !/^[A-Z][a-z-]+ \w/.test(line.words),
  ];
  const runOn = candidates.findLastIndex((line) => fits(runOnTitleIn(line) ?? ""));
  if (runOn >= 0) return { index: from + runOn, title: runOnTitleIn(candidates[runOn]) };
  for (const choice of choices) {
    const i = candidates.findLastIndex(choice);
    if (i >= 0) return { index: from + i, title: titleIn(candidates[i]) ?? candidates[i].words };
  }
  return { index: first, title: undefined };
}
