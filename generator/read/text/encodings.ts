// The syntax lines of a class, each with the words that it applies to.
import { identifier } from "../ids.js";
import { wordsWhere } from "../markup/condition.js";
import type { AssemblerSymbol, Encoding, WordSet } from "../model.js";
import type { Diagram } from "./diagram/index.js";
import type { ClassOutline, Variant } from "./outline.js";
import type { Report } from "./report.js";
import { symbolNames } from "./symbols.js";
import { isUnfinished } from "./titles.js";
import { symbolsFor } from "./variant-symbols.js";

/** Reads `64-bit (sf == 1)`, and `64-bit variant` above `Applies when sf == 1.` */
export function headingOf({ heading }: Variant): { label: string; condition: string } {
  const text = heading
    .map(({ words }) => words)
    .join(" ")
    .replace(/\((?:FEAT_|Armv)[^()]{0,100}\)/g, "");
  const start = text.search(/Applies when |\((?=[!(]{0,8}[\w:<>[\]]{1,60} ?(?:==|!=|IN ))/);
  const label = (start < 0 ? text : text.slice(0, start)).trim();
  return {
    label: label.replace(/^Encoding(?: for the )?/, "").replace(/ variant$/, ""),
    condition: start < 0 ? "" : text.slice(start).replace(/^Applies when |\.$/g, ""),
  };
}

export function syntaxOf({ syntax }: Variant): string {
  return syntax
    .replace(/< ?([^<>\s]{1,30}) ?>/g, "<$1>")
    .replace(/(?<=>) ?\. ?(?=[<A-Z\d])/g, ".")
    .replace(/ (?=,)/g, "")
    .replace(/(?<=>) ?\/ ?(?=[MZ<])/g, "/");
}

export function symbolsOf(
  variant: Variant,
  { name }: ClassOutline,
  symbols: readonly AssemblerSymbol[],
): AssemblerSymbol[] {
  return symbolsFor(syntaxOf(variant), name, headingOf(variant).label, symbols);
}

class BadCondition extends Error {}

export function readEncodings(
  outline: ClassOutline,
  classNumber: number,
  diagram: Diagram,
  allSymbols: readonly AssemblerSymbol[],
  report: Report,
): Encoding[] {
  const several = outline.variants.length > 1;
  return outline.variants.map((variant, i) => {
    const syntax = syntaxOf(variant);
    const symbols = symbolsOf(variant, outline, allSymbols);
    for (const name of symbolNames(syntax)) {
      if (symbols.some((symbol) => symbol.name === name)) continue;
      const message = `Nothing under Assembler Symbols explains ${name} for this syntax line.`;
      report.warn({ code: "unexplained-symbol", message, line: variant.line, at: name });
    }
    return {
      name: `${identifier(report.title)}_${classNumber + 1}_${i + 1}`,
      label: several ? headingOf(variant).label : "",
      words: wordsOf(variant, several, diagram, report),
      syntax,
      symbols,
    };
  });
}

function wordsOf(variant: Variant, several: boolean, diagram: Diagram, report: Report): WordSet[] {
  const { condition } = headingOf(variant);
  const refuse = (reason: string): never => {
    throw new BadCondition(reason);
  };
  try {
    if (several && condition === "") refuse("it is missing");
    return wordsWhere(condition, diagram.fields, diagram.words, refuse);
  } catch (error) {
    if (!(error instanceof BadCondition)) throw error;
    const message = `The condition of this variant cannot be read: ${error.message}.`;
    const line = variant.heading.at(-1) ?? variant.line;
    const hint = `a heading such as 64-bit (sf == 1)${line === variant.line ? `\n${line.words}` : ""}`;
    const erratum = { part: "line", match: line.words, hint } as const;
    report.error({ code: "damaged-condition", message, line, erratum });
    return [];
  }
}

/** A syntax line has lost its end if it stops in an operand, or leaves an explained symbol out. */
export function reportClippedSyntax(
  variants: readonly Variant[],
  symbols: readonly AssemblerSymbol[],
  report: Report,
): void {
  const clipped = ({ line }: Variant, why: string): void =>
    report.error({
      code: "clipped-line",
      message: `The syntax line stops short: ${why}.`,
      line,
      erratum: { part: "line", match: line.words, hint: "the whole syntax line" },
    });
  const open = variants.filter(({ syntax }) => isUnfinished(syntax));
  for (const variant of open) clipped(variant, "it ends inside an operand");
  // One explanation may be built from further symbols.
  const used = [...variants.map(syntaxOf), ...symbols.map(({ description }) => description)];
  const unused = symbols.find(({ name }) => !used.some((text) => text.includes(name)));
  const isExplained = (name: string): boolean => symbols.some((symbol) => symbol.name === name);
  // With an unexplained symbol the line is never printed.
  const isPrinted = variants.flatMap((each) => symbolNames(syntaxOf(each))).every(isExplained);
  if (unused && open.length === 0 && isPrinted)
    clipped(variants[0], `it lacks ${unused.name}, which the page explains`);
}
