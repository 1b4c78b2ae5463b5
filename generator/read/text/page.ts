// Reads one page from its outline.
import { dialectOfPage, inDialect } from "../markup/dialects.js";
import { groupOf } from "../markup/group.js";
import type { EncodingClass, Page } from "../model.js";
import { readCode } from "./code/index.js";
import { readDiagram } from "./diagram/index.js";
import { headingOf, readEncodings, reportClippedSyntax, symbolsOf, syntaxOf } from "./encodings.js";
import type { Line } from "./lines.js";
import type { Outline } from "./outline.js";
import { placeOfLine, type Report } from "./report.js";
import { readSymbols, symbolNames } from "./symbols.js";

/** Undefined if its words are not known. Otherwise `report` says whether it can be trusted. */
export function readPage(
  titleLine: Line,
  outline: Outline,
  report: Report,
): Omit<Page, "id"> | undefined {
  const variants = outline.classes.flatMap((each) => each.variants);
  const wanted = symbolNames(variants.map(syntaxOf).join(" "));
  const symbols = readSymbols(outline.symbols, wanted, report);
  reportClippedSyntax(variants, symbols, report);
  const { decodes, sharedDecode, operation } = readCode(outline, report);

  const classes: EncodingClass[] = [];
  outline.classes.forEach((each, i) => {
    const uses = {
      decode: decodes[i],
      laterCode: [sharedDecode, operation].filter((code) => code !== undefined),
      conditions: each.variants.map((variant) => headingOf(variant).condition),
      symbols: each.variants.flatMap((variant) => symbolsOf(variant, each, symbols)),
    };
    const diagram = readDiagram(each, uses, report);
    if (!diagram) return;
    classes.push({
      name: each.name,
      place: placeOfLine(each.diagram[0] ?? each.variants[0].line),
      ...diagram,
      encodings: readEncodings(each, i, diagram, symbols, report),
      decode: decodes[i].block,
    });
  });
  const hasWords = classes.every(({ encodings }) =>
    encodings.every(({ words }) => words.length > 0),
  );
  if (classes.length < outline.classes.length || !hasWords) return undefined;

  const draft = {
    id: "",
    title: report.title,
    summary: outline.summary,
    place: placeOfLine(titleLine),
    classes,
    ...(sharedDecode && { sharedDecode: sharedDecode.block }),
    operation: operation.block,
  };
  return { ...inDialect(draft, dialectOfPage(draft) ?? "asl0"), group: groupOf(draft) };
}
