// Lines that a margin has cut short, some with the next line run on.
import { edit, type Edit } from "../../edits.js";
import { startsStatement } from "../lines.js";
import { placeOfLine, type Report } from "../report.js";
import { declaredNames } from "./names.js";
import { type Code, type CodeLine, codeLines, erratumFor, locate } from "./source.js";

const declaration = /(?:constant )?(?:integer|boolean|bits\([^()]{1,40}\)) \w+ ?=(?!=)/g;

/** `integer a = F(x, uns`: the stump is a whole argument of the call that is the whole value. */
const lastArgument = /^[^=]{1,100}= ?\w+ ?\((?:[^()]|\([^()]{0,100}\))*?(?<=[(,] ?)([A-Za-z_]\w*)$/;

/**
 * Completes each line that stops inside the last argument of a call, if exactly one name in scope
 * starts so. `earlierCode` declares the names that come from above the block.
 */
export function completeLines(code: Code, earlierCode: string, report: Report): Code {
  const edits: Edit[] = [];
  const lines = codeLines(code.block);
  const declared = [...declaredNames(earlierCode + code.block.text)];
  lines.forEach((line, i) => {
    const cuts = [...line.text.matchAll(declaration)].map(({ index }) => index).filter(Boolean);
    if (!continues(line, lines[i + 1])) cuts.push(line.text.length);
    cuts.forEach((cut, k) => {
      const piece = line.text.slice(cuts[k - 1] ?? 0, cut).trimEnd();
      const stump = piece.length < 500 ? lastArgument.exec(piece)?.[1] : undefined;
      if (stump === undefined || depthOf(piece) !== 1) return;
      const end = line.start + (cuts[k - 1] ?? 0) + piece.length;
      const names = declared
        .filter(
          ([name, offset]) => name.startsWith(stump) && offset < earlierCode.length + line.start,
        )
        .map(([name]) => name);
      if (names.length !== 1 || names[0] === stump || stump.length < 2) return;

      const ending = `${names[0].slice(stump.length)});`;
      const text = cut < line.text.length ? `${ending}\n${line.indentation}` : ending;
      edits.push({ start: end, end: line.start + cut, text });
      const where = locate(code, end - stump.length, end);
      const target = piece.slice(0, piece.indexOf("=")).trim();
      const message = `The line that sets \`${target}\` stops at \`${stump}\`, and was completed with \`${names[0]});\`.`;
      report.warn({ code: "completed-line", message, ...where });
      const place = placeOfLine(where.line);
      report.repairs.push({ kind: "completion", page: report.title, place, description: message });
    });
  });
  return { ...code, block: edit(code.block, edits) };
}

function depthOf(text: string): number {
  return text.replace(/[^([{]/g, "").length - text.replace(/[^)\]}]/g, "").length;
}

/** A statement goes on in the next line if that lies deeper, or cannot start a statement. */
function continues(line: CodeLine, next: CodeLine | undefined): boolean {
  if (!next) return false;
  if (!startsStatement(next.text) || /^(else|elsif)\b/.test(next.text)) return true;
  // A call that was no value could not pass the checker as one.
  const isOpen =
    /(&&|\|\||\+)$/.test(line.text) ||
    (/= ?if /.test(line.text) && /\b(then|else)$/.test(line.text));
  const awaitsValue = isOpen && /^\w+[([]/.test(next.text);
  const isDeeper = next.indentation.length > line.indentation.length;
  return (awaitsValue || isDeeper) && !/(?<![=!<>])=(?!=)/.test(next.text);
}

export function opensBlock(text: string): boolean {
  return /(^|\W)(then|else|of|do|repeat|otherwise)$|^for .*to\b.*[\w)\]]$|^when [^;=]*['\w"}]$|=>$/.test(
    text,
  );
}

/** The lines of a block with each statement's continuation lines joined on. */
export function statementsOf(code: Code): (CodeLine & { readonly last: CodeLine })[] {
  const statements: (CodeLine & { last: CodeLine })[] = [];
  for (const line of codeLines(code.block)) {
    const open = statements.at(-1);
    if (open && !isWhole(open.text) && continues(open, line) && open.text.length < 5000) {
      statements[statements.length - 1] = {
        ...open,
        text: `${open.text} ${line.text}`,
        last: line,
      };
    } else {
      statements.push({ ...line, last: line });
    }
  }
  return statements;
}

function isWhole(text: string): boolean {
  if (text.endsWith(";")) return true;
  const isStatement = /^(if|elsif|else|for|while|case|when|otherwise|repeat|try|catch)\b/;
  return (
    isStatement.test(text) && opensBlock(text) && depthOf(text) <= 0 && !/\b(to|DIV)$/.test(text)
  );
}

export function reportClippedLines(code: Code, report: Report): void {
  for (const { text, last } of statementsOf(code)) {
    if (isWhole(text) || text === "end") continue;
    const end = last.start + last.text.length;
    const stump = /\w*.$/.exec(last.text.slice(-40))?.[0] ?? "";
    report.error({
      code: "clipped-line",
      message: "The line stops short, and could end in more than one way.",
      ...locate(code, end - stump.length, end),
      erratum: erratumFor(code, last.start, "the whole line"),
    });
  }
}
