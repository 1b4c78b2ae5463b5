// The encoding diagram of a class, from the page or from an erratum.
import type { Erratum } from "../../errata/format.js";
import type { AssemblerSymbol, Field } from "../../model.js";
import { bareText, type Code } from "../code/source.js";
import { syntaxOf } from "../encodings.js";
import { type Line, rulerStart } from "../lines.js";
import type { ClassOutline } from "../outline.js";
import type { Report } from "../report.js";
import { corrected, withFields } from "./corrections.js";
import { type LostField, lostFields } from "./lost-fields.js";
import { type Diagram, type Reading, readRows, type Rows, type Uses } from "./rows.js";
import { namesIn, withoutRepeats } from "./tokens.js";

export type { Diagram };

/** The parts of a page that read the fields of one class. */
interface FieldUses {
  readonly decode: Code;
  readonly laterCode: readonly Code[];
  readonly conditions: readonly string[];
  readonly symbols: readonly AssemblerSymbol[];
}

const DIAGRAM_HINT = "bits and name:width from bit 31 down, as in 0 Q:1 001110 size:2 1 Rm:5";

export function readDiagram(
  outline: ClassOutline,
  uses: FieldUses,
  report: Report,
): Diagram | undefined {
  const { rows: written, line } = rowsOf(outline);
  const rows = {
    ...written,
    bits: withoutRepeats(written.bits),
    labels: withoutRepeats(written.labels),
  };
  const allCode = [uses.decode, ...uses.laterCode];
  const code = allCode.map(({ block }) => bareText(block.text));
  const explanations = uses.symbols.flatMap(({ description, table }) => [
    description,
    ...(table?.columns ?? []),
  ]);
  const words = new Set([...code, ...uses.conditions, ...explanations].join(" ").split(/\W+/));
  const evidence: Uses = {
    ...uses,
    code: code.join("\n"),
    isRead: (name) => words.has(name),
  };
  const match = `${outline.name} ${syntaxOf(outline.variants[0])}`.trim();
  const errata = (part: Erratum["part"]): Erratum[] =>
    report.errata.matching(report.title, part, match);

  const read = readOwn(outline, rows, evidence);
  const erratum = errata("diagram").find(({ builtIn }) => !builtIn || !read.diagram);
  const { diagram, fault } = (erratum && corrected(read, erratum, evidence, line, report)) ?? read;
  if (fault) {
    const at =
      fault.at ?? (line.kind === "ruler" ? line.raw.slice(rulerStart(line.raw)) : undefined);
    const hint = { part: "diagram", match, hint: DIAGRAM_HINT } as const;
    const mendable = fault.code !== "unchecked-field";
    report[diagram ? "warn" : "error"]({ ...fault, line, at, ...(mendable && { erratum: hint }) });
  }

  const labels = namesIn(rows.labels);

  const lostFrom = (fields: readonly Field[]): LostField[] =>
    lostFields(fields, labels, allCode, uses.conditions);
  const fields = errata("fields").reduce(
    (known, each) => withFields(known, each, lostFrom(known).length > 0, line, report),
    diagram?.fields ?? [],
  );
  // The erratum for a damaged diagram will bring back its first row, but not its second.
  const lost = lostFrom(fields).filter(({ name }) => diagram ?? labels.includes(name));
  if (lost.length === 0) return diagram && { ...diagram, fields };
  const names = lost.map(({ name }) => name);
  const cause = rows.labels === "" ? "does not name" : "has out of line, or of unknown width";
  report.error({
    code: "lost-field",
    message: `The page reads ${names.join(" and ")}, which the diagram ${cause}.`,
    ...(lost[0].where ?? { line }),
    erratum: { part: "fields", match, hint: names.map((name) => `${name}@BIT`).join(" ") },
  });
  return undefined;
}

/** `line` is the one to blame. Bits that have run on from the ruler are parted from it. */
function rowsOf({ diagram, variants }: ClassOutline): { rows: Rows; line: Line } {
  const [first] = diagram;
  if (first?.kind !== "ruler") {
    const rows = { ruler: "", bits: first?.text ?? "", labels: diagram[1]?.text ?? "" };
    return { rows, line: first ?? variants[0].line };
  }
  const start = rulerStart(first.text);
  const text = /\w/.test(first.text.slice(0, Math.max(0, start)))
    ? first.text.slice(start)
    : first.text;
  const [, ruler = text, rest = ""] =
    /^(.*?\b3\s{1,9}2\s{1,9}1\s{1,9}0)\s(.*\w.*)$/.exec(text) ?? [];
  const [bits = "", labels = ""] = [rest, ...diagram.slice(1).map((row) => row.text)].filter(
    Boolean,
  );
  const isMarkdown = first.raw.includes("|");
  return { rows: { ruler, bits, labels, isMarkdown }, line: rest ? first : (diagram[1] ?? first) };
}

function readOwn(outline: ClassOutline, rows: Rows, evidence: Uses): Reading {
  if (rows.bits !== "") return readRows(rows, evidence);
  const message =
    outline.diagram.length > 0
      ? "The encoding diagram has bit numbers and no bits."
      : "No encoding diagram stands above this syntax line.";
  return { fault: { code: "missing-diagram", message } };
}
