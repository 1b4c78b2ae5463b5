// A light tree over an XML or XHTML file. Nodes hold offsets, so every place can be found again.
import { Tokenizer } from "htmlparser2";
import type { DiagnosticCode } from "../../diagnostics/catalogue.js";
import { inputLimits } from "../limits.js";

export interface Element {
  readonly name: string;
  readonly start: number;
  /** Its part of the tree's `attributes`. */
  readonly attributesStart: number;
  attributesEnd: number;
  children: readonly Node[];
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

export interface Tree {
  readonly root: Element;
  /** Flat `nameStart, nameEnd, valueStart, valueEnd` offsets. Few attributes are ever asked for. */
  readonly attributes: readonly number[];
}

type Fault = (offset: number, message: string, code: DiagnosticCode) => Error;

/** A browser that saves a page leaves these unclosed. */
const voidElements = new Set(["br", "col", "hr", "img", "link", "meta"]);
const childless: readonly Node[] = [];
const ignore = (): void => {};

export function parseTree(source: string, fault: Fault): Tree {
  const entity = source.indexOf("<!ENTITY");
  if (entity >= 0) throw fault(entity, "The file declares an entity.", "markup-entity");
  let parts = 0;
  const count = (offset: number): void => {
    if (++parts <= inputLimits.nodes) return;
    const what = "tags, attributes, entities and runs of text";
    throw fault(offset, `The file has more than ${inputLimits.nodes} ${what}.`, "input-limit");
  };
  for (let at = source.indexOf("&"); at >= 0; at = source.indexOf("&", at + 1)) count(at);

  const attributes: number[] = [];
  // Children wait here until their parent closes, so that each array is made once, at its size.
  const nodes: Node[] = [];
  /** Where each open element is in `nodes`. */
  const open: number[] = [];
  const innermost = (): Element | undefined => nodes[open[open.length - 1]] as Element | undefined;
  const add = (node: Node): void => {
    count(node.start);
    nodes.push(node);
  };
  const element = (name: string, start: number): Element => {
    const { length } = attributes;
    return { name, start, attributesStart: length, attributesEnd: length, children: childless };
  };
  const root = element("", 0);
  let tag = root;

  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = element(source.slice(start, end), start - 1);
        if (!/^[A-Za-z_]/.test(tag.name)) {
          throw fault(tag.start, "This < does not start a tag.", "markup-malformed");
        }
        if (tag.name === "del" || tag.name === "ins") {
          throw fault(
            tag.start,
            "This page shows the changes between two releases.",
            "markup-changes",
          );
        }
        add(tag);
      },
      onattribname(start, end) {
        count(start);
        tag.attributesEnd = attributes.push(start, end, end, end);
      },
      onattribdata(start, end) {
        attributes[attributes.length - 2] = start;
        attributes[attributes.length - 1] = end;
      },
      onopentagend() {
        if (!voidElements.has(tag.name) && open.push(nodes.length - 1) > inputLimits.elementDepth) {
          const message = `Elements nest more than ${inputLimits.elementDepth} deep.`;
          throw fault(tag.start, message, "input-limit");
        }
      },
      onclosetag(start, end) {
        const parent = innermost();
        if (end - start === parent?.name.length && source.startsWith(parent.name, start)) {
          parent.children = nodes.splice(open.pop()! + 1);
        } else if (!voidElements.has(source.slice(start, end))) {
          const name = source.slice(start, Math.min(end, start + 40));
          if (!parent) throw fault(start - 2, `</${name}> closes nothing.`, "markup-malformed");
          const message = `<${parent.name.slice(0, 40)}> is still open at </${name}>.`;
          throw fault(parent.start, message, "markup-malformed");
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
  const unclosed = innermost();
  if (unclosed) {
    const message = `The file is cut short: it ends inside <${unclosed.name.slice(0, 40)}>.`;
    throw fault(source.trimEnd().length, message, "markup-malformed");
  }
  root.children = nodes;
  return { root, attributes };
}
