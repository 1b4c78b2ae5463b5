// Cuts a file into pages.
import { endsStatement, type Line } from "./lines.js";
import { mnemonicIn, titleCovers, titleIn } from "./titles.js";

export interface PageLines {
  /** Undefined if no title fits the syntax lines. Otherwise it is on the first line. */
  readonly title: string | undefined;
  readonly lines: readonly Line[];
}

/** Only so many lines above a page's first diagram are searched for its title. */
const TITLE_DISTANCE = 300;

export function splitPages(lines: readonly Line[]): PageLines[] {
  const starts: { index: number; title: string | undefined }[] = [];
  let stage: "classes" | "symbols" | "operation" = "operation";
  /** The last line that surely belongs to the page before. */
  let floor = -1;
  lines.forEach((line, i) => {
    const isHeading = line.kind === "symbols-heading" || line.kind === "operation-heading";
    const opensPage =
      stage === "operation"
        ? isHeading || line.kind === "ruler" || hasOperands(line)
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

/** A syntax line, which opens a page whose diagram is lost. */
function hasOperands(line: Line): boolean {
  return (
    mnemonicIn(line) !== undefined &&
    /^\S+ [{#Z]{0,2}A? ?<\w+(\|W?SP)?>/.test(line.words) &&
    !/ [a-z]+ /.test(line.words)
  );
}

/** The nearest title above `first` that fits a syntax line below it. */
function findTitle(
  lines: readonly Line[],
  from: number,
  first: number,
): { index: number; title: string | undefined } {
  const mnemonics = [];
  for (const line of lines.slice(first, first + 30)) {
    if (endsStatement(line.words) || line.kind.endsWith("heading")) break;
    mnemonics.push(mnemonicIn(line));
  }
  const known = mnemonics.filter((mnemonic) => mnemonic !== undefined);
  let index = -1;
  let fallback = -1;
  // A class may be headed by its mnemonic, but only below the sentence that lists the classes.
  const list = lines
    .slice(from, first)
    .findLastIndex(({ words }) => /^It has encodings from/.test(words));
  for (let i = (list < 0 ? first : from + list) - 1; i >= from && index < 0; i--) {
    const title = titleIn(lines[i]);
    if (title === undefined) continue;
    if (known.some((mnemonic) => titleCovers(title, mnemonic))) index = i;
    else if (!/^(SVE|SME)\d?\b/.test(title) && fallback < 0) fallback = i;
  }
  if (index < 0) index = fallback;
  return index < 0 ? { index: first, title: undefined } : { index, title: titleIn(lines[index]) };
}
