// Reads a diagram from its rows, or says why that cannot be done with certainty.
import type { DiagnosticCode } from "../../../diagnostics/catalogue.js";
import { anyWord, merge, patternOf, positionsOf } from "../../markup/word-sets.js";
import type { BitPattern, EncodingClass, Field } from "../../model.js";
import { geometriesOf } from "./geometry.js";
import { fieldsOf, piece, placeLabels } from "./labels.js";
import { type Box, type Choices, layoutsOf } from "./layout.js";
import { type NameToken, namesIn, type Token, tokensOf } from "./tokens.js";
import { ANY_WIDTH, type Evidence, indexAddsUp, widthsFrom } from "./widths.js";

export type Diagram = Pick<EncodingClass, "fields" | "words" | "shouldBe">;

export interface Rows {
  readonly ruler: string;
  readonly bits: string;
  readonly labels: string;
  readonly isMarkdown?: boolean;
}

export interface Uses extends Omit<Evidence, "names"> {
  /** A name in the second row matters only if the page reads it. */
  isRead(name: string): boolean;
}

interface RowFault {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** The text to underline. */
  readonly at?: string;
}

/** A fault beside a diagram is a warning. */
export type Reading = { diagram: Diagram; fault?: RowFault } | { diagram?: never; fault: RowFault };

export function readRows(rows: Rows, uses: Uses): Reading {
  const tokens = tokensOf(rows.bits);
  const damaged = (message: string, at?: string): Reading => ({
    fault: { code: "damaged-diagram", message, at },
  });
  const junk = tokens.find(({ kind }) => kind === "junk");
  if (junk) return damaged(`\`${junk.text}\` in the diagram is no bit or field.`, junk.text);
  if (tokens.length > 32) return damaged("The diagram has more than 32 bits.");
  const named = tokens.filter((token) => token.kind === "name");
  const twice = named.find((a, i) => named.slice(0, i).some((b) => a.text === b.text));
  if (twice) return damaged(`The diagram has ${twice.text} twice.`, twice.text);

  const possibleWidths = widthsFrom({ ...uses, names: named.map(({ name }) => name) });
  const known = (token: NameToken): readonly number[] | undefined =>
    token.width ? [token.width] : possibleWidths(token.name);
  const options = new Map<Token, readonly number[]>(named.map((t) => [t, known(t) ?? ANY_WIDTH]));
  const choices = (token: Token): readonly number[] => options.get(token) ?? [token.width ?? 1];
  const [layout, other] = layoutsOf(rows.bits, tokens, choices, geometriesOf(rows.ruler));
  if (!layout) return damaged(miscount(tokens, choices));
  if (other) {
    const open = layout.boxes.filter(({ width }, i) => width !== other.boxes[i].width);
    const names = open.map(({ token }) => token.text);
    const message = `The widths of ${names.join(" and ")} cannot be told from this page.`;
    return { fault: { code: "unknown-width", message, at: names[0] } };
  }

  const pieces = layout.boxes.flatMap(({ token, high, width }) =>
    token.kind === "name" ? [piece(token, high, width)] : [],
  );
  const labels = placeLabels(rows, layout, known);
  const unplaced = namesIn(rows.labels).filter(
    (name, _, all) =>
      count(all, name) >
      count(
        labels.map((label) => label.name),
        name,
      ),
  );
  const placed = [
    ...pieces,
    ...labels.filter(({ name }) => uses.isRead(name) || pieces.some((p) => p.name === name)),
  ];
  const fields = fieldsOf(placed.filter(({ name }) => !unplaced.includes(name)));
  const diagram = { fields, ...bitsOf(layout.boxes) };
  const unchecked = labels.find(({ name, isChecked }) => !isChecked && uses.isRead(name));
  const fault = inferredWidth(layout.boxes, choices) ?? (unchecked && uncheckedPlace(unchecked));
  return { diagram, fault };
}

/** Were a field narrower, the bit that it has taken over would have been lost unseen. */
function inferredWidth(boxes: readonly Box[], choices: Choices): RowFault | undefined {
  const widths = new Map(boxes.map(({ token, width }) => [namesIn(token.text)[0], width]));
  const inferred = boxes.find(({ token, width }) =>
    /^i\d[hl]$/.test(token.text) ? !indexAddsUp(token.text, widths) : choices(token)[0] < width,
  );
  if (!inferred) return undefined;
  const message = `Only the diagram gives ${inferred.token.text} its width of ${inferred.width}.`;
  return { code: "inferred-width", message, at: inferred.token.text };
}

function uncheckedPlace({ name, low, width }: Field): RowFault {
  const message = `${name} is taken to start at bit ${low + width - 1}, but its row may be short of cells.`;
  return { code: "unchecked-field", message };
}

function count(names: readonly string[], name: string): number {
  return names.filter((each) => each === name).length;
}

function miscount(tokens: readonly Token[], choices: Choices): string {
  const total = (pick: (...widths: number[]) => number): number =>
    tokens.reduce((sum, token) => sum + pick(...choices(token)), 0);
  const [least, most] = [total(Math.min), total(Math.max)];
  const bound = least === most ? "" : most < 32 ? "at most " : "at least ";
  return most < 32 || least > 32
    ? `The diagram comes to ${bound}${most < 32 ? most : least} bits, not 32.`
    : "The diagram does not come to 32 bits.";
}

function bitsOf(boxes: readonly Box[]): Omit<Diagram, "fields"> {
  let fixed = anyWord.fixed;
  let shouldBe = anyWord.fixed;
  const excluded: BitPattern[] = [];
  for (const { token, high, width } of boxes) {
    if (!("digits" in token)) continue;
    const pattern = patternOf(token.digits, positionsOf(high - width + 1, width));
    if (token.kind === "bit") fixed = merge(fixed, pattern);
    else if (token.kind === "should-be") shouldBe = merge(shouldBe, pattern);
    else excluded.push(pattern);
  }
  return { words: { fixed, excluded }, shouldBe };
}
