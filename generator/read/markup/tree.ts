// A light tree over an XML or XHTML file. Nodes hold offsets, so every place can be found again.
import { decodeHTMLStrict } from "entities/decode";
import { Tokenizer } from "htmlparser2";
import type { DiagnosticCode } from "../../diagnostics/catalogue.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { inputLimits } from "../limits.js";
import type { Place } from "../model.js";

export interface Element {
  readonly name: string;
  readonly start: number;
  /** Flat `nameStart, nameEnd, valueStart, valueEnd` offsets. Few attributes are ever asked for. */
  readonly attributes: number[];
  readonly children: Node[];
}

export interface Text {
  readonly name: "#text" | "#cdata";
  readonly start: number;
  readonly end: number;
}

export type Node = Element | Text;

export function isElement(node: Node): node is Element {
  return node.name[0] !== "#";
}

/** A browser that saves a page leaves these unclosed. */
const voidElements = new Set(["br", "col", "hr", "img", "link", "meta"]);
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
  readonly root: Element = { name: "", start: 0, attributes: [], children: [] };
  private readonly lineStarts = [0];

  constructor(
    readonly file: string,
    readonly source: string,
  ) {
    for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) {
      this.lineStarts.push(at + 1);
    }
    this.parse();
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
    return new DiagnosticError([
      { severity: "error", code, message, place, excerpt: { text, start, length: 1 } },
    ]);
  }

  attribute({ attributes }: Element, name: string): string | undefined {
    for (let i = 0; i < attributes.length; i += 4) {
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
  all(parent: Element, name: string, className?: string): Element[] {
    const found: Element[] = [];
    const visit = ({ children }: Element): void => {
      for (const child of children) {
        if (this.is(child, name, className)) found.push(child as Element);
        else if (isElement(child)) visit(child);
      }
    };
    visit(parent);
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
    const gather = (current: Node): string => {
      if (!isElement(current)) {
        const raw = this.source.slice(current.start, current.end);
        return current.name === "#text" ? decodeEntities(raw) : raw;
      }
      let text = "";
      for (const child of current.children) text += child.name === except ? " " : gather(child);
      return blockElements.has(current.name) ? ` ${text} ` : text;
    };
    return node
      ? gather(node)
          .replace(/\s{2,}|[^\S ]/g, " ")
          .trim()
      : "";
  }

  private parse(): void {
    const { source } = this;
    const open = [this.root];
    let parent = this.root;
    let tag = this.root;
    let nodes = 0;
    const add = (node: Node): void => {
      if (++nodes > inputLimits.nodes) {
        const message = `The file has more than ${inputLimits.nodes} tags and runs of text.`;
        throw this.error(node.start, message, "input-limit");
      }
      parent.children.push(node);
    };
    const ignore = (): void => {};

    const entity = source.indexOf("<!ENTITY");
    if (entity >= 0) throw this.error(entity, "The file declares an entity.", "markup-entity");

    const tokenizer = new Tokenizer(
      { xmlMode: true, decodeEntities: false },
      {
        onopentagname: (start, end) => {
          tag = { name: source.slice(start, end), start: start - 1, attributes: [], children: [] };
          if (!/^[A-Za-z_]/.test(tag.name)) {
            throw this.error(tag.start, "This < does not start a tag.", "markup-malformed");
          }
          add(tag);
        },
        onattribname: (start, end) => void tag.attributes.push(start, end, end, end),
        onattribdata: (start, end) => {
          tag.attributes[tag.attributes.length - 2] = start;
          tag.attributes[tag.attributes.length - 1] = end;
        },
        onopentagend: () => {
          if (voidElements.has(tag.name)) return;
          if (open.push((parent = tag)) > inputLimits.elementDepth + 1) {
            const message = `Elements nest more than ${inputLimits.elementDepth} deep.`;
            throw this.error(tag.start, message, "input-limit");
          }
        },
        onclosetag: (start, end) => {
          if (end - start === parent.name.length && source.startsWith(parent.name, start)) {
            open.pop();
            parent = open[open.length - 1];
          } else if (!voidElements.has(source.slice(start, end))) {
            const name = source.slice(start, Math.min(end, start + 40));
            if (parent === this.root) {
              throw this.error(start - 2, `</${name}> closes nothing.`, "markup-malformed");
            }
            const message = `<${parent.name.slice(0, 40)}> is still open at </${name}>.`;
            throw this.error(parent.start, message, "markup-malformed");
          }
        },
        ontext: (start, end) => add({ name: "#text", start, end }),
        oncdata: (start, end, closer) => add({ name: "#cdata", start, end: end - closer }),
        onattribend: ignore,
        onattribentity: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onend: ignore,
        onprocessinginstruction: ignore,
        onselfclosingtag: ignore,
        ontextentity: ignore,
      },
    );
    tokenizer.write(source);
    tokenizer.end();
    if (parent !== this.root) {
      const message = `The file is cut short: it ends inside <${parent.name.slice(0, 40)}>.`;
      throw this.error(source.trimEnd().length, message, "markup-malformed");
    }
  }
}

export function decodeEntities(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text) : text;
}
