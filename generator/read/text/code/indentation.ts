// ASL0 marks blocks by indentation, which converters flatten, shift and turn into tabs.
import { edit, replace, type Traced } from "../../edits.js";
import type { Report } from "../report.js";
import { opensBlock, statementsOf } from "./clipping.js";
import { type Code, erratumFor, locate } from "./source.js";

const TAB_STOPS = [4, 8];

function widthOf(indentation: string, tabStop: number): number {
  let width = 0;
  for (const blank of indentation) width += blank === "\t" ? tabStop - (width % tabStop) : 1;
  return width;
}

/** The depth of each statement, or the index of the first whose indentation makes no sense. */
function depths(statements: ReturnType<typeof statementsOf>, tabStop: number): number[] | number {
  const open: number[] = [];
  const found: number[] = [];
  for (const [i, { indentation, text }] of statements.entries()) {
    const width = widthOf(indentation, tabStop);
    const previous = statements[i - 1]?.text ?? "";
    const isArm = /^(when|otherwise)\b/.test(previous);
    if (i === 0 || width > open[open.length - 1]) {
      if (i > 0 && previous.endsWith(";") && !isArm) return i;
      open.push(width);
    } else {
      const isNextArm = /^(when|otherwise)\b/.test(text) || width < open[open.length - 1];
      if (isArm ? !isNextArm : opensBlock(previous)) return i;
      while (width < open[open.length - 1]) open.pop();
      if (width !== open.at(-1)) return i;
    }
    found.push(open.length);
  }
  return found;
}

/** Turns tabs into spaces, at the tab stop that makes sense, and removes the common margin. */
export function withPlainIndentation(code: Code, report: Report): Code {
  const statements = statementsOf(code);
  const readings = TAB_STOPS.map((tabStop) => depths(statements, tabStop));
  const [first, second] = readings;
  if (code.block.dialect === "asl0" && Array.isArray(first) && Array.isArray(second)) {
    const doubtful = statements.find((_, i) => first[i] !== second[i]);
    if (doubtful) {
      const message = "Tabs and spaces are mixed, so the block of this line depends on tab width.";
      const where = locate(code, doubtful.start, doubtful.start + 1);
      report.error({ code: "lost-indentation", message, ...where });
    }
  }
  const tabStop = TAB_STOPS[Math.max(0, readings.findIndex(Array.isArray))];
  const margin = Math.min(...statements.map(({ indentation }) => widthOf(indentation, tabStop)));
  const block = replace(code.block, /^[ \t]+/gm, ([blanks]) =>
    " ".repeat(Math.max(0, widthOf(blanks, tabStop) - margin)),
  );
  return { ...code, block: replace(block, /\t/g, () => " ") };
}

export function withoutTrailingSpace<T extends Traced>(line: T): T {
  const end = line.text.trimEnd().length;
  return end === line.text.length
    ? line
    : edit(line, [{ start: end, end: line.text.length, text: "" }]);
}

export function reportIndentation(code: Code, report: Report): void {
  if (code.block.dialect !== "asl0") return;
  const statements = statementsOf(code);
  const found = depths(statements, TAB_STOPS[0]);
  const last = statements.at(-1);
  const dangling = last && opensBlock(last.text) && !/^(when|otherwise)/.test(last.text);
  if (typeof found !== "number" && !dangling) return reportPageBreaks(code, report);

  const index = typeof found === "number" ? found : statements.length;
  const [previous, statement] = [statements[index - 1], statements[index]];
  const isFlat = statements.every(({ indentation }) => indentation.length <= 1);
  const lacksBody =
    opensBlock(previous.text) && !(statement?.indentation.length > previous.indentation.length);
  const { start, text } = lacksBody ? previous.last : statement;
  const where = locate(code, start, start + text.length);
  // `if c then` is also what a margin leaves of `if c then UNDEFINED;`.
  if (lacksBody && (!statement || (!isFlat && /\b(then|else)$/.test(text)))) {
    const message = "Nothing is indented below this line: its end, or the indentation, is lost.";
    const erratum = erratumFor(code, start, "the whole line");
    return report.error({ code: "clipped-line", message, ...where, erratum });
  }
  const message = !lacksBody
    ? "The indentation of this line fits no block: a converter has blurred it or joined lines."
    : isFlat
      ? "The indentation was flattened, so it is not known where this block ends."
      : "The indentation below this line is lost, so it is not known where its block ends.";
  const erratum = erratumFor(code, start, "the lines as they should be, with \n between them");
  report.error({ code: "lost-indentation", message, ...where, ...(!isFlat && { erratum }) });
}

/** Converters take the margin off each piece of a split block, which may lift it out of a loop. */
function reportPageBreaks(code: Code, report: Report): void {
  const { lines } = code;
  const marginOf = (i: number): number => lines[i].code.text.search(/\S/);
  lines.forEach((line, i) => {
    const isBreak = i > 0 && line.fences !== lines[i - 1].fences;
    if (!isBreak || marginOf(i) > marginOf(0) || marginOf(i - 1) <= marginOf(0)) return;
    const message = "The block is split above this line, which may have lost its indentation.";
    report.warn({ code: "lost-indentation", message, line });
  });
}
