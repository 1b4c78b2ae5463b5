// Arm's XML: one <instructionsection> for a page, an alias or the shared pseudocode.
import { identifier } from "../ids.js";
import type { AssemblerSymbol, CodeBlock, Encoding, EncodingClass } from "../model.js";
import { aliasContent, aliasOf } from "./aliases.js";
import { assertAllRead, codeBlock } from "./code.js";
import type { AliasOf, Content, DraftPage } from "./content.js";
import { type Cell, type Diagram, diagramOf, encodingWords } from "./diagram.js";
import { limited, symbolTable } from "./symbols.js";
import type { Document } from "./document.js";
import type { Element } from "./tree.js";

/** Each symbol, with the encodings that it lists and the name that syntax lines link to. */
type Explanations = readonly {
  readonly encodings: ReadonlySet<string>;
  readonly link: string | undefined;
  readonly symbol: AssemblerSymbol;
}[];

export function readXml(document: Document, section: Element): Content {
  const type = document.attribute(section, "type");
  if (type === "alias") return aliasContent(() => readAliases(document, section));
  if (type !== "pseudocode") return { kind: "page", page: readPage(document, section) };
  const entries = document.all(section, "ps").flatMap((entry) =>
    document.all(entry, "pstext").map((text) => ({
      name: document.attribute(entry, "name") ?? "",
      code: codeBlock(document, text),
    })),
  );
  return { kind: "library", entries };
}

function readPage(document: Document, section: Element): DraftPage {
  const heading = document.require(section, "heading of the page", "heading");
  const title = document.text(heading);
  const explanations = readExplanations(document, section);
  limited(document, document.all(section, "encoding"), "encodings");
  const classes = document.all(section, "iclass");
  if (classes.length === 0) throw document.error(section.start, "The page has no encodings.");
  const blocks = document.children(section, "ps_section");
  const sharedDecode = readCode(document, blocks, "Postdecode");
  const operation = readCode(document, blocks, "Execute");
  if (!operation) throw document.error(heading.start, "The operation of the page is missing.");
  const page = {
    id: identifier(document.attribute(section, "id") ?? title),
    title,
    summary: document.text(document.first(section, "brief")),
    place: document.place(heading.start),
    classes: classes.map((each) => {
      const encodingClass = readClass(document, each, explanations);
      return classes.length > 1 ? encodingClass : { ...encodingClass, name: "" };
    }),
    ...(sharedDecode && { sharedDecode }),
    operation,
  };
  assertAllRead(document, document.all(section, "pstext"), page);
  return page;
}

function readCode(document: Document, parents: Element[], section: string): CodeBlock | undefined {
  const [text, second] = parents
    .flatMap((parent) => document.all(parent, "pstext"))
    .filter((each) => document.attribute(each, "section") === section);
  if (second) throw document.error(second.start, `This is a second ${section} block.`);
  return text && codeBlock(document, text);
}

function readClass(document: Document, iclass: Element, explanations: Explanations): EncodingClass {
  const regdiagram = document.require(iclass, "encoding diagram", "regdiagram");
  const decode = readCode(document, [iclass], "Decode");
  if (!decode) throw document.error(iclass.start, "The decode block is missing.");
  const elements = document.children(iclass, "encoding");
  if (elements.length === 0) throw document.error(iclass.start, "The class has no encodings.");
  const diagram = readDiagram(document, regdiagram);
  const encodings = elements.map((element) => {
    const encoding = readEncoding(document, element, diagram, explanations);
    return elements.length > 1 ? encoding : { ...encoding, label: "" };
  });
  const name = document.attribute(iclass, "name") ?? "";
  return { name, place: document.place(regdiagram.start), ...diagram, encodings, decode };
}

function readEncoding(
  document: Document,
  element: Element,
  diagram: Diagram,
  explanations: Explanations,
): Encoding {
  const name = document.attribute(element, "name") ?? "";
  const condition = document.attribute(element, "bitdiffs") ?? "";
  const template = document.first(element, "asmtemplate");
  const anchors = template ? document.all(template, "a") : [];
  const links = new Set(anchors.map((anchor) => document.attribute(anchor, "link")));
  const listed = explanations.filter(({ encodings }) => encodings.has(name));
  // Some pages leave an encoding out of every list.
  const linked = explanations.filter(({ link }) => link !== undefined && links.has(link));
  return {
    name,
    label: document.attribute(element, "label") ?? "",
    words: encodingWords(document, element, condition, diagram),
    syntax: document.text(template),
    symbols: (listed.length > 0 ? listed : linked).map(({ symbol }) => symbol),
  };
}

function readAliases(document: Document, section: Element): AliasOf[] {
  const explanations = readExplanations(document, section);
  limited(document, document.all(section, "encoding"), "encodings");
  return document.all(section, "iclass").flatMap((iclass) => {
    const diagram = readDiagram(document, document.require(iclass, "diagram", "regdiagram"));
    return document.children(iclass, "encoding").flatMap((element) => {
      const equivalence = document.first(element, "equivalent_to");
      if (!equivalence) return [];
      return aliasOf(
        document,
        readEncoding(document, element, diagram, explanations),
        diagram,
        document.require(equivalence, "equivalent", "asmtemplate"),
        document.text(document.first(equivalence, "aliascond")),
      );
    });
  });
}

function readDiagram(document: Document, regdiagram: Element): Diagram {
  const cells: Cell[] = [];
  const labels: Cell[] = [];
  for (const box of document.children(regdiagram, "box")) {
    const width = Number(document.attribute(box, "width") || 1);
    const low = Number(document.attribute(box, "hibit")) + 1 - width;
    let next = low + width;
    for (const element of document.children(box, "c")) {
      const span = Number(document.attribute(element, "colspan") || 1);
      cells.push({ element, text: document.text(element), low: (next -= span), width: span });
    }
    if (next !== low) throw document.error(box.start, "The cells of this box do not fill it.");
    // Other names are left over from the encoding index. The page neither shows nor reads them.
    const name = document.attribute(box, "name");
    if (name && document.attribute(box, "usename") === "1") {
      labels.push({ element: box, text: name, low, width });
    }
  }
  return diagramOf(document, regdiagram, cells, labels);
}

function readExplanations(document: Document, section: Element): Explanations {
  return limited(document, document.all(section, "explanation"), "symbols").map((explanation) => ({
    encodings: new Set(document.attribute(explanation, "enclist")?.split(/, */)),
    link: document.attribute(document.first(explanation, "symbol") ?? explanation, "link"),
    symbol: readSymbol(document, explanation),
  }));
}

function readSymbol(document: Document, explanation: Element): AssemblerSymbol {
  const name = document.text(document.first(explanation, "symbol"));
  const intro = document.text(document.first(explanation, "intro"), "table");
  const definition = document.first(explanation, "definition");
  const table = document.first(explanation, "table", "valuetable");
  if (!definition || !table) return { name, description: intro };
  // The style sheet supplies these words in the XHTML and the PDF.
  const encodedIn = `encoded in ${document.attribute(definition, "encodedin") ?? ""}:`;
  const after = document.text(document.first(definition, "after"));
  const description = `${intro} ${encodedIn} ${after}`.trim();
  return { name, description, table: symbolTable(document, table, "row") };
}
