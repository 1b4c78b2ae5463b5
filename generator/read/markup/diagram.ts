// What the XML and XHTML diagrams have in common, once each is reduced to cells and labels.
import type { BitPattern, EncodingClass, Field, WordSet } from "../model.js";
import { wordsWhere } from "./condition.js";
import type { Document } from "./document.js";
import type { Element } from "./tree.js";
import { anyWord, merge, overlap, patternOf, positionsOf } from "./word-sets.js";

/** A run of bits and what is written there. */
export interface Cell {
  readonly element: Element;
  readonly text: string;
  readonly low: number;
  readonly width: number;
}

export type Diagram = Pick<EncodingClass, "fields" | "words" | "shouldBe">;

/** `cells` hold `0`, `1`, `x`, `(0)`, `(1)`, `!= 01x`, `IN {01, 1x}` or nothing. `labels` hold names. */
export function diagramOf(
  document: Document,
  element: Element,
  cells: readonly Cell[],
  labels: readonly Cell[],
): Diagram {
  let fixed = anyWord.fixed;
  let shouldBe = anyWord.fixed;
  const excluded: BitPattern[] = [];
  let next = 32;
  for (const { element, text, low, width } of cells) {
    if (!(Number.isInteger(width) && width >= 1 && low >= 0 && low + width === next)) {
      throw document.error(element.start, "The cells of the diagram do not add up to 32 bits.");
    }
    next = low;
    if (text === "") continue;
    if (text.startsWith("IN ")) {
      excluded.push(...valuesOutside(document, { element, text, low, width }));
      continue;
    }
    const [, kind, digits] = /^(!= ?|\(|)([01x]+)\)?$/.exec(text) ?? [];
    if (digits?.length !== width) {
      throw document.error(element.start, `"${text}" does not describe ${width} bit(s).`);
    }
    const pattern = patternOf(digits, positionsOf(low, width));
    if (kind === "") fixed = merge(fixed, pattern);
    else if (kind === "(") shouldBe = merge(shouldBe, pattern);
    else excluded.push(pattern);
  }
  if (next !== 0) throw document.error(element.start, `The diagram has ${32 - next} bits, not 32.`);
  return { fields: fieldsOf(document, labels), words: { fixed, excluded }, shouldBe };
}

/** A cell that lists its values excludes the rest. */
function valuesOutside(document: Document, { element, text, low, width }: Cell): BitPattern[] {
  const listed = /^IN \{([01x', ]{1,200})\}$/.exec(text)?.[1].match(/[01x]+/g);
  if (!listed?.every((digits) => digits.length === width) || width > 8) {
    throw document.error(
      element.start,
      `"${text.slice(0, 80)}" does not describe ${width} bit(s).`,
    );
  }
  const positions = positionsOf(low, width);
  const allowed = listed.map((digits) => patternOf(digits, positions));
  return Array.from({ length: 2 ** width }, (_, value) =>
    patternOf(value.toString(2).padStart(width, "0"), positions),
  ).filter((pattern) => !allowed.some((each) => overlap(each, pattern)));
}

/** Joins the pieces of a sliced name (`opc<2:1>`, `opc<0>`) into the field that the decode reads. */
function fieldsOf(document: Document, labels: readonly Cell[]): Field[] {
  const fields = new Map<string, Field>();
  const scattered = new Set<string>();
  for (const { element, text, low, width } of labels) {
    const [, name, top, bottom = top] =
      /^([A-Za-z_]\w*)(?:[<[](\d+)(?::(\d+))?[>\]])?$/.exec(text) ?? [];
    const offset = Number(bottom ?? 0);
    if (name === undefined || (top !== undefined && Number(top) - offset + 1 !== width)) {
      throw document.error(element.start, `"${text}" does not name a field of ${width} bit(s).`);
    }
    const known = fields.get(name);
    const field = { name, low: low - offset, width: Math.max(offset + width, known?.width ?? 0) };
    if (field.low < 0 || (known && known.low !== field.low)) scattered.add(name);
    fields.set(name, field);
  }
  // Such a name is no run of bits. Without it, pseudocode that reads it is an error, not a guess.
  return [...fields.values()]
    .filter(({ name }) => !scattered.has(name))
    .sort((a, b) => b.low + b.width - (a.low + a.width));
}

export function encodingWords(
  document: Document,
  element: Element,
  condition: string,
  { fields, words }: Diagram,
): WordSet[] {
  return wordsWhere(condition, fields, words, (reason) => {
    const quoted = condition.slice(0, 80);
    throw document.error(element.start, `The condition "${quoted}" makes no sense: ${reason}.`);
  });
}
