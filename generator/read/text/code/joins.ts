// Lines that have run together. In ASL0 that can move a statement into another block.

import type { Report } from "../report.js";
import { type Code, type CodeLine, codeLines, erratumFor, locate } from "./source.js";

const hint = "the lines as they should be, with \n between them";

/** What a margin leaves of `if c then UNDEFINED;` and the line below. */
const unlikelyBody =
  /^(?:if|elsif) .{1,300}?\bthen ?\w{0,9}? ?(?=(?:if|for|case|constant|integer|boolean) |bits\(\S{1,40}\) \w+ ?[=;])/;

export function reportJoinedLines(code: Code, report: Report): void {
  const lines = codeLines(code.block);
  const fault = (line: CodeLine, at: number, message: string): Parameters<Report["warn"]>[0] => ({
    code: "joined-lines",
    message,
    ...locate(code, line.start + at, line.start + at + 1),
    erratum: erratumFor(code, line.start, hint),
  });
  let armSize = 0;
  lines.forEach((line, i) => {
    const second = secondAssignment(line.text);
    if (second >= 0) {
      const message = "A line stops short and the next has run on: this is a second assignment.";
      return report.error(fault(line, second, message));
    }
    if (code.block.dialect !== "asl0") return;
    const body = unlikelyBody.exec(line.text);
    if (body) {
      const message = "The body of this line seems lost, with the next line run on in its place.";
      return report.error(fault(line, body[0].length, message));
    }
    const joints = [...line.text.matchAll(/; {0,100}(?!else\b|elsif\b)(?=\S)/g)];
    const isArm = /^(when|otherwise)\b/.test(line.text);
    const likeLastArm = isArm && joints.length <= armSize;
    if (isArm) armSize = joints.length;
    if (joints.length === 0 || likeLastArm || isHarmless(line, lines[i + 1], isArm)) return;
    const at = joints[joints.length - 1].index + joints[joints.length - 1][0].length;
    const message = "Lines seem to have run together, so the block of this statement is in doubt.";
    if (isArm) report.warn(fault(line, at, message));
    else report.error(fault(line, at, message));
  });
  reportSwallowedLines(code, report);
}

function secondAssignment(text: string): number {
  let assignments = 0;
  for (const { 0: token, index } of text.matchAll(/[=!<>]=|=>|[=;]|\b(?:then|else)\b/g)) {
    // In `x<3:0>= y` the `>=` ends a slice, but then it is the first assignment.
    if (token === "=" && ++assignments > 1) return index;
    if (/^[;a-z]/.test(token)) assignments = 0;
  }
  return -1;
}

/** Whether the statements mean the same wherever the lost line break put them. */
function isHarmless(line: CodeLine, next: CodeLine | undefined, isArm: boolean): boolean {
  const level = next?.indentation === line.indentation;
  if (isArm) return level && /^(when|otherwise)\b/.test(next.text);
  const isCompound = /(^|; *)(if|elsif|else|for|while|case|when|otherwise|repeat|until)\b/;
  return !isCompound.test(line.text) && (level || line.indentation === "");
}

/** What a comment ends in, or holds, once the next line has been joined to it. */
const swallowed =
  /[\w)\]'>]; {0,100}\/\/|(?:[)\]'>]|(?:[=)]|integer|boolean) [^;]{1,100}|UNDEFINED);$|\bthen$|else$|otherwise$|for \w+ = [^;]{1,100}to |case [^;]{1,100} of$|when (?:'[01x ]+'|[A-Z]\w*_\w+)(?:$| {2}|, )/;

function reportSwallowedLines(code: Code, report: Report): void {
  for (const { 0: line, 1: comment, index } of code.block.text.matchAll(/^[^"\n]*?(\/\/.*)/gm)) {
    if (!swallowed.test(comment)) continue;
    const start = index + line.length - comment.length;
    report.warn({
      code: "code-in-comment",
      message: "This comment ends in pseudocode, which is not run.",
      ...locate(code, start, start + comment.length),
      erratum: erratumFor(code, start, hint),
    });
  }
}
