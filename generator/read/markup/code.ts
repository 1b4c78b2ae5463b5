import type { CodeBlock } from "../model.js";
import { decodeEntities, withPlainCharacters } from "./characters.js";
import type { DraftPage } from "./content.js";
import type { Document } from "./document.js";
import { type Element, isElement, type Node } from "./tree.js";

/** The pseudocode in an element. Its dialect is settled later, from all the blocks of the page. */
export function codeBlock(document: Document, element: Element): CodeBlock {
  const parts: string[] = [];
  const origins: number[] = [];
  let length = 0;
  const append = (text: string, offset: number): void => {
    if (text === "") return;
    const { line, column } = document.place(offset);
    origins.push(length, line, column);
    parts.push(text);
    length += text.length;
  };
  const visit = (node: Node): void => {
    if (node.name === "br") return append("\n", node.start);
    if (isElement(node)) return node.children.forEach(visit);
    const raw = document.source.slice(node.start, node.end);
    let done = 0;
    if (node.name === "#text" && raw.includes("&")) {
      for (const { 0: entity, index } of raw.matchAll(/&#?\w{1,32};/g)) {
        append(raw.slice(done, index) + decodeEntities(entity), node.start + done);
        done = index + entity.length;
      }
    }
    append(raw.slice(done), node.start + done);
  };
  visit(element);
  if (length === 0) {
    const { line, column } = document.place(element.start);
    origins.push(0, line, column);
  }
  const text = withPlainCharacters(parts.join(""));
  return { text, dialect: "asl0", file: document.file, origins };
}

/** A block under a heading that we do not know must not be dropped in silence. */
export function assertAllRead(
  document: Document,
  blocks: readonly Element[],
  page: DraftPage,
): void {
  const read = [...page.classes.map(({ decode }) => decode), page.sharedDecode, page.operation];
  if (blocks.length === read.filter(Boolean).length) return;
  const starts = new Set(read.map((block) => block?.origins.slice(1, 3).join()));
  const [stray] = blocks.filter(
    (block) => !starts.has(codeBlock(document, block).origins.slice(1, 3).join()),
  );
  throw document.error(stray.start, "This pseudocode is neither a decode block nor the operation.");
}
