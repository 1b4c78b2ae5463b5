// Arm's XHTML. The body is flat: a diagram opens a class, and its encodings and decode follow it.
import { xhtmlPageId } from "../ids.js";
import type { AssemblerSymbol, CodeBlock, Encoding, EncodingClass } from "../model.js";
import { aliasContent, aliasOf } from "./aliases.js";
import { assertAllRead, codeBlock } from "./code.js";
import type { AliasOf, Content, DraftPage, LibraryEntry } from "./content.js";
import { type Cell, type Diagram, diagramOf, encodingWords } from "./diagram.js";
import { limited, symbolTable } from "./symbols.js";
import type { Document } from "./document.js";
import { type Element, isElement } from "./tree.js";

/** A symbol, with the anchor that syntax lines link to. */
interface Explanation {
  readonly anchor: string;
  readonly symbol: AssemblerSymbol;
}

export function readXhtml(document: Document, body: Element): Content {
  const heading = document.require(body, "heading of the page", "h2", "instruction-section");
  if (/^Shared Pseudocode/i.test(document.text(heading))) {
    return { kind: "library", entries: readLibrary(document, body) };
  }
  if (document.first(body, "p", "equivto")) return aliasContent(() => readAliases(document, body));
  return { kind: "page", page: readPage(document, body, heading) };
}

function readLibrary(document: Document, body: Element): LibraryEntry[] {
  return document.all(body, "div", "ps").flatMap((entry) => {
    const name = document.text(document.first(entry, "h3")).replace("Library pseudocode for ", "");
    return document
      .all(entry, "p", "pseudocode")
      .map((text) => ({ name, code: codeBlock(document, text) }));
  });
}

/** A browser that saves a page takes `<a/>` and `<div/>` for start tags, and nests the rest in them. */
function partsOf(document: Document, parent: Element): Element[] {
  return parent.children.filter(isElement).flatMap((part) => {
    const isNotes = document.attribute(part, "class")?.endsWith("-notes");
    const isWrapper = part.name === "a" || (isNotes && document.first(part, "div", "ps"));
    return isWrapper ? partsOf(document, part) : [part];
  });
}

function readPage(document: Document, body: Element, heading: Element): DraftPage {
  const parts = partsOf(document, body);
  const explanations = readExplanations(document, parts);
  limited(document, document.all(body, "div", "encoding"), "encodings");
  const starts = parts.flatMap((part, i) => (document.is(part, "div", "regdiagram-32") ? [i] : []));
  if (starts.length === 0) throw document.error(heading.start, "The encoding diagram is missing.");
  const classes = starts.map((start, i) => {
    const before = parts.slice(starts[i - 1] ?? 0, start);
    const classHeading = before.findLast((part) => document.is(part, "h3", "classheading"));
    const name = starts.length > 1 ? document.text(classHeading, "span") : "";
    return { name, ...readClass(document, parts.slice(start, starts[i + 1]), explanations) };
  });
  const sharedDecode = readCode(document, parts, "Shared Decode");
  const operation = readCode(document, parts, "Operation");
  if (!operation) throw document.error(heading.start, "The operation of the page is missing.");
  const title = document.text(heading);
  const next = parts[parts.indexOf(heading) + 1];
  const hasSummary = next?.name === "p" && document.attribute(next, "class") === undefined;
  const page = {
    id: xhtmlPageId(document.file, title, classes),
    title,
    summary: hasSummary ? document.text(next) : "",
    place: document.place(heading.start),
    classes,
    ...(sharedDecode && { sharedDecode }),
    operation,
  };
  assertAllRead(document, document.all(body, "p", "pseudocode"), page);
  return page;
}

function readAliases(document: Document, body: Element): AliasOf[] {
  const parts = partsOf(document, body);
  const explanations = readExplanations(document, parts);
  limited(document, document.all(body, "div", "encoding"), "encodings");
  let diagram: Diagram | undefined;
  return parts.flatMap((part) => {
    if (document.is(part, "div", "regdiagram-32")) diagram = readDiagram(document, part);
    if (!diagram || !document.is(part, "div", "encoding")) return [];
    const equivalent = document.all(part, "p", "asm-code")[1];
    const remark = document.all(part, "p", "equivto")[1];
    if (!equivalent || !remark) return [];
    const condition = document.first(remark, "span", "pseudocode");
    const otherwise = /\balways\b/.test(document.text(remark)) ? "Unconditionally" : "Never";
    const encoding = readEncoding(document, part, diagram, explanations);
    return aliasOf(document, encoding, diagram, equivalent, document.text(condition) || otherwise);
  });
}

function readCode(document: Document, parts: Element[], title: string): CodeBlock | undefined {
  const [text, second] = parts
    .filter((part) => document.is(part, "div", "ps"))
    .filter((part) => document.text(document.first(part, "h3")) === title)
    .flatMap((part) => document.all(part, "p", "pseudocode"));
  if (second) throw document.error(second.start, `This is a second ${title} block.`);
  return text && codeBlock(document, text);
}

function readClass(
  document: Document,
  parts: Element[],
  explanations: readonly Explanation[],
): Omit<EncodingClass, "name"> {
  const [table] = parts;
  const diagram = readDiagram(document, table);
  const [decode, second] = parts.filter((part) => document.is(part, "p", "pseudocode"));
  if (!decode) throw document.error(table.start, "The decode block of this diagram is missing.");
  if (second) throw document.error(second.start, "This decode block has no diagram.");
  const elements = parts.filter((part) => document.is(part, "div", "encoding"));
  if (elements.length === 0) throw document.error(table.start, "The diagram has no encodings.");
  const encodings = elements.map((element) => {
    const encoding = readEncoding(document, element, diagram, explanations);
    return elements.length > 1 ? encoding : { ...encoding, label: "" };
  });
  const place = document.place(table.start);
  return { place, ...diagram, encodings, decode: codeBlock(document, decode) };
}

/** The first row holds bits and names. The second names the fields whose place bits have taken. */
function readDiagram(document: Document, table: Element): Diagram {
  const cellsOf = (row: Element): Cell[] => {
    let next = 32;
    return document.children(row, "td").map((element) => {
      const width = Number(document.attribute(element, "colspan") || 1);
      return { element, text: document.text(element), low: (next -= width), width };
    });
  };
  const isName = ({ text }: Cell): boolean => /^(?!IN )[A-Za-z_]/.test(text) && text !== "x";
  const first = cellsOf(document.require(table, "row of bits", "tr", "firstrow"));
  const secondRow = document.first(table, "tr", "secondrow");
  const second = secondRow ? cellsOf(secondRow) : [];
  if (secondRow && (second.at(-1)?.low !== 0 || second.some(({ width }) => !(width >= 1)))) {
    throw document.error(secondRow.start, "The row of field names does not add up to 32 bits.");
  }
  const cells = first.map((cell) => (isName(cell) ? { ...cell, text: "" } : cell));
  return diagramOf(document, table, cells, [...first, ...second].filter(isName));
}

function readEncoding(
  document: Document,
  element: Element,
  diagram: Diagram,
  explanations: readonly Explanation[],
): Encoding {
  const heading = document.text(document.first(element, "h4"), "span");
  // In a page saved by a browser, the heading may hold a copy of an earlier anchor.
  const anchor =
    document.children(element, "a").at(0) ?? document.require(element, "name of the encoding", "a");
  const condition = document.first(element, "span", "bitdiff");
  const syntax = document.require(element, "syntax line", "p", "asm-code");
  const links = new Set(
    document.all(syntax, "a").map((link) => document.attribute(link, "href")?.split("#")[1]),
  );
  return {
    name: document.attribute(anchor, "id") ?? document.attribute(anchor, "name") ?? "",
    label: heading.replace(/^Encoding(?: for the (.*) variant)?$/, "$1"),
    words: encodingWords(document, condition ?? element, document.text(condition), diagram),
    syntax: document.text(syntax),
    symbols: explanations.filter(({ anchor }) => links.has(anchor)).map(({ symbol }) => symbol),
  };
}

function readExplanations(document: Document, parts: Element[]): Explanation[] {
  const rows = parts
    .filter((part) => document.is(part, "div", "explanations"))
    .flatMap((part) => document.all(part, "tr"));
  let name = "";
  return limited(document, rows, "symbols").flatMap((row) => {
    const [nameCell, cell] = document.children(row, "td");
    if (!cell) return [];
    // A further meaning of the same symbol leaves the first cell empty.
    name = document.text(nameCell) || name;
    const anchor = document.first(cell, "a");
    const table = document.first(cell, "table", "valuetable");
    const symbol = {
      name,
      description: document.text(cell, "table"),
      ...(table && { table: symbolTable(document, table, "tr") }),
    };
    return [{ anchor: (anchor && document.attribute(anchor, "id")) ?? "", symbol }];
  });
}
