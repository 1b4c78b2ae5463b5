// Which bit numbers stand above a place in a row: by cell, or by column in fixed-width text.
import { type Token, tokensOf } from "./tokens.js";

/** The bits above a token, as a range from `high` down to `low`. */
export interface Anchor {
  readonly high: number;
  readonly low: number;
}

export interface Geometry {
  /** Undefined for a token that stands under no number. */
  anchors(row: string, tokens: readonly Token[]): (Anchor | undefined)[];
  /** Whether a row has lost no cell, as far as can be told from another that has not. */
  isWhole(row: string, reference: string): boolean;
}

const BIT_NUMBERS = Array.from({ length: 32 }, (_, i) => 31 - i);
const DIGITS = BIT_NUMBERS.join("");
/** The bit that each digit of the ruler belongs to. Converters split numbers anywhere. */
const BIT_OF_DIGIT = BIT_NUMBERS.flatMap((bit) => (bit > 9 ? [bit, bit] : [bit]));

/** The ways in which the rows may line up with the ruler. None if the ruler is damaged. */
export function geometriesOf(ruler: string): Geometry[] {
  if (ruler === "") return [byCells(BIT_NUMBERS.join("\t"), "\t")];
  if (ruler.replace(/\D/g, "") !== DIGITS) return [];
  if (ruler.includes("\t")) return [byCells(ruler, "\t")];
  const gaps = new Set(ruler.trim().split(/\d+/).slice(1, -1));
  const [gap] = gaps;
  const starts = Array.from(ruler.matchAll(/\d+/g), ({ index }) => index);
  const hasStops = starts.length === 32 && starts.every((start, i) => start === i * starts[1]);
  return [
    byColumns(ruler),
    ...(gaps.size === 1 ? [byCells(ruler, gap)] : []),
    ...(hasStops ? [byTabStops(starts[1])] : []),
  ];
}

/** Tabs that an editor has expanded. A name that fills its cell pushes the rest one stop on. */
function byTabStops(stop: number): Geometry {
  return {
    anchors: (_, tokens) => {
      let pushed = 0;
      return tokens.map(({ start, text }) => {
        const bit = 31 - start / stop + pushed;
        pushed += Math.floor(text.length / stop);
        return Number.isInteger(bit) && bit >= 0 ? { high: bit, low: bit } : undefined;
      });
    },
    isWhole: () => true,
  };
}

function byCells(ruler: string, separator: string): Geometry {
  let digit = 0;
  const spans = ruler.split(separator).map((cell) => {
    const bits = BIT_OF_DIGIT.slice(digit, (digit += cell.replace(/\D/g, "").length));
    return bits.length > 0 ? { high: bits[0], low: bits[bits.length - 1] } : undefined;
  });
  return cellGeometry(spans, separator);
}

/** `spans` are the bits of each cell. */
export function cellGeometry(spans: readonly (Anchor | undefined)[], separator: string): Geometry {
  const cells = (row: string): number => row.split(separator).length;
  return {
    anchors: (row, tokens) => tokens.map(({ start }) => spans[cells(row.slice(0, start)) - 1]),
    isWhole: (row, reference) =>
      !row.endsWith(separator) || [spans.length, cells(reference)].includes(cells(row)),
  };
}

function byColumns(ruler: string): Geometry {
  const columns = Array.from(ruler.matchAll(/\d/g), ({ index }) => index);
  /** The nearest digit of the ruler. Half way between two, a token starts the one on its right. */
  const digitAt = ({ start }: Token): number => {
    const distances = columns.map((column) => Math.abs(column - start));
    return distances.lastIndexOf(Math.min(...distances));
  };
  const anchor = (token: Token): Anchor | undefined => {
    const digit = digitAt(token);
    const bit = BIT_OF_DIGIT[digit];
    return Math.abs(columns[digit] - token.start) > 4 ? undefined : { high: bit, low: bit };
  };
  const offsets = (row: string): number[] =>
    tokensOf(row).map((token) => token.start - columns[digitAt(token)]);
  return {
    anchors: (_, tokens) => tokens.map(anchor),
    isWhole: (row, reference) => {
      const usual = new Set([0, ...offsets(reference)]);
      return offsets(row).every((offset) => usual.has(offset));
    },
  };
}
