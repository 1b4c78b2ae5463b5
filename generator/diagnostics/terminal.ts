// Text from an input must not be able to drive the terminal that shows it.

/** Control codes but the line feed, and the marks that reorder or break a line. */
const unsafe = /(?!\n)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Shows unsafe characters as escapes. Applied to JSON, it keeps the value. */
export function printable(text: string): string {
  return text.replace(unsafe, escape);
}

export function printableLine(text: string): string {
  return printable(text.replaceAll("\t", " ")).replaceAll("\n", escape);
}

/** `1 page`, `2,120 pages`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** `a, b and 3 more`. */
export function firstOf(items: readonly (string | number)[], most: number): string {
  const hidden = items.length - most;
  return `${items.slice(0, most).join(", ")}${hidden > 0 ? ` and ${hidden} more` : ""}`;
}
