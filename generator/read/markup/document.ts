// Questions about one XML or XHTML file: its elements, their text, and their places.
import type { DiagnosticCode } from "../../diagnostics/catalogue.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { inputLimits } from "../limits.js";
import type { Place } from "../model.js";
import { decodeEntities, withPlainCharacters } from "./characters.js";
import { type Element, isElement, type Node, parseTree } from "./tree.js";

/** Their text does not run on into that of their neighbours. */
const blockElements = new Set([
  "p",
  "para",
  "br",
  "li",
  "dt",
  "dd",
  "listitem",
  "param",
  "content",
]);

export class Document {
  readonly root: Element;
  private readonly attributes: readonly number[];
  private readonly lineStarts = [0];

  constructor(
    readonly file: string,
    readonly source: string,
  ) {
    for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) {
      if (this.lineStarts.push(at + 1) > inputLimits.lines + 1) {
        throw this.error(at, `The file has more than ${inputLimits.lines} lines.`, "input-limit");
      }
    }
    const tree = parseTree(source, this.error.bind(this));
    this.root = tree.root;
    this.attributes = tree.attributes;
  }

  place(offset: number): Place {
    let low = 0;
    for (let high = this.lineStarts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { file: this.file, line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  error(offset: number, message: string, code: DiagnosticCode = "markup-layout"): DiagnosticError {
    const place = this.place(offset);
    // Arm's lines run to thousands of characters.
    const start = Math.min(place.column - 1, 30);
    const text = this.source.slice(offset - start, offset + 60).split("\n")[0];
    const excerpt = { text, start, length: 1 };
    // A copy, because a slice of the source would keep all of it in memory.
    return new DiagnosticError([
      structuredClone({ severity: "error", code, message, place, excerpt }),
    ]);
  }

  attribute(element: Element, name: string): string | undefined {
    const { attributes } = this;
    for (let i = element.attributesStart; i < element.attributesEnd; i += 4) {
      const start = attributes[i];
      if (attributes[i + 1] - start === name.length && this.source.startsWith(name, start)) {
        return decodeEntities(this.source.slice(attributes[i + 2], attributes[i + 3]));
      }
    }
    return undefined;
  }

  is(node: Node, name: string, className?: string): boolean {
    if (node.name !== name) return false;
    return className === undefined || this.attribute(node as Element, "class") === className;
  }

  /** Matching descendants in document order, without looking inside a match. */
  all(parent: Element, name: string, className?: string, found: Element[] = []): Element[] {
    for (const child of parent.children) {
      if (!isElement(child)) continue;
      if (this.is(child, name, className)) found.push(child);
      else this.all(child, name, className, found);
    }
    return found;
  }

  first(parent: Element, name: string, className?: string): Element | undefined {
    for (const child of parent.children) {
      if (!isElement(child)) continue;
      const found = this.is(child, name, className) ? child : this.first(child, name, className);
      if (found) return found;
    }
    return undefined;
  }

  require(parent: Element, what: string, name: string, className?: string): Element {
    const found = this.first(parent, name, className);
    if (!found) throw this.error(parent.start, `The ${what} is missing.`);
    return found;
  }

  children(parent: Element, name: string): Element[] {
    return parent.children.filter((child): child is Element => child.name === name);
  }

  /** The words in a node, singly spaced, leaving out the elements named `except`. */
  text(node: Node | undefined, except?: string): string {
    const text = node ? this.gather(node, except) : "";
    return text.length < 2
      ? text.trim()
      : withPlainCharacters(text)
          .replace(/\s{2,}|[^\S ]/g, " ")
          .trim();
  }

  private gather(node: Node, except?: string): string {
    if (!isElement(node)) {
      const raw = this.source.slice(node.start, node.end);
      return node.name === "#text" ? decodeEntities(raw) : raw;
    }
    let text = "";
    for (const child of node.children)
      text += child.name === except ? " " : this.gather(child, except);
    return blockElements.has(node.name) ? ` ${text} ` : text;
  }
}
