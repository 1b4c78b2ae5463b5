import type { BitPattern, Encoding, WordSet } from "../../read/model.js";

const hex = (value: number): string => (value ? `0x${(value >>> 0).toString(16)}` : "0");

function test({ mask, value }: BitPattern, operator: string): string {
  return `(word & ${hex(mask)}) ${mask >>> 31 ? ">>> 0 " : ""}${operator} ${hex(value & mask)}`;
}

/** TypeScript conditions that together tell a set of words from the rest of the encoding's. */
export function wordTests({ fixed, excluded }: WordSet, { words }: Encoding): string[] {
  const isKnown = (pattern: BitPattern): boolean =>
    words.length === 1 && words[0].excluded.includes(pattern);
  const mask = fixed.mask & ~(words.length === 1 ? words[0].fixed.mask : 0);
  return [
    ...(mask === 0 ? [] : [test({ mask, value: fixed.value }, "===")]),
    ...excluded.filter((pattern) => !isKnown(pattern)).map((pattern) => test(pattern, "!==")),
  ];
}
