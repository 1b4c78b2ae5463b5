// How wide a field can be, judging by everything but the diagram's layout.
import type { AssemblerSymbol } from "../../model.js";

/** What a class does with its fields. */
export interface Evidence {
  /** Its decode blocks and the conditions of its variants. */
  readonly code: string;
  readonly symbols: readonly AssemblerSymbol[];
  readonly names: readonly string[];
}

/** A64 gives these names the same widths wherever it uses them. */
const conventions: readonly (readonly [RegExp, readonly number[]])[] = [
  [
    /^([A-Za-z]|[ou]\d|b5|sf|sh|xs|rw|tb|vl|eq|ne|lt|ff|ac|cmp[hl]|i2[hl]|i4[AC]|US|VR|int_U)$/,
    [1],
  ],
  [/^(size|tsize|[ms]sz|f?type|shift|hw|len|num|opt|uns|immlo|dtype[hl]|i4B|LL|TT|Rv)$/, [2]],
  [/^(cc|immb|option|imm[89]l|PN[dg])$/, [3]],
  [/^(cond|cmode|nzcv|mask|prfop|immh|CR[mn]|Pdm|Pdn|Pt)$/, [4]],
  [/^([RVX](a|d|dn|n|t|t2)|[VX]m|Za|b40|pattern|imm8h|imm5b)$/, [5]],
  [/^(immr|imms|imm9h|scale)$/, [6]],
  [/^immhi$/, [19]],
  [/^(op|sz|rot|tszh|i[34]h|i3l)$/, [1, 2]],
  [/^(rmode|i4l)$/, [2, 3]],
  [/^tszl$/, [1, 2, 3]],
  [/^dtype$/, [2, 4]],
];

/** The widths that fit, or undefined if nothing is known. */
export function possibleWidths(name: string, evidence: Evidence): readonly number[] | undefined {
  const shown = shownWidth(name, evidence);
  if (shown !== undefined) return [shown];
  const counted = /^(?:[su]?imm|off|i)(\d\d?)$/.exec(name);
  if (counted) return [Number(counted[1])];
  return (
    conventions.find(([names]) => names.test(name))?.[1] ??
    registerWidths(name, evidence) ??
    undefined
  );
}

/** From a comparison with a bit string, or from the keys of a table. */
function shownWidth(name: string, { code, symbols }: Evidence): number | undefined {
  const alone = String.raw`(?<![\w.:] ?: ?|[\w.:])${name}`;
  const compared = new RegExp(
    String.raw`${alone} ?(?:(?:[=!]= ?|IN ?\{? ?)'([01x ]+)'(?! ?:)|[=!]= ?([01x]+)\b(?= ?(?:&&|\|\||\)|$))|of\s+when '([01x ]+)')`,
    "m",
  ).exec(code);
  const literal = compared?.slice(1).find(Boolean);
  if (literal) return literal.replaceAll(" ", "").length;
  for (const { table } of symbols) {
    const column = table?.columns.indexOf(name) ?? -1;
    if (table && column >= 0) return table.rows[0].keys[column].length;
  }
  return undefined;
}

/** A register field is narrower if its description restricts, scales or extends it. */
function registerWidths(name: string, { symbols, names }: Evidence): number[] | undefined {
  if (name === "Rm") return names.includes("M") && names.includes("L") ? [4] : [5];
  if (!/^(Z[a-z]{1,2}|ZA[a-z]{1,2}|PN?[a-z]|Rs)$/.test(name)) return undefined;
  const full = name.startsWith("P") ? 4 : 5;
  const about = symbols.map((each) => each.description).filter((d) => d.includes(`"${name}"`));
  for (const description of about) {
    const [, first, last] = /\b[A-Z]{1,2}(\d+)-[A-Z]{1,2}(\d+)\b/.exec(description) ?? [];
    const times = Number(/" times (\d)/.exec(description)?.[1] ?? 1);
    const count = first === undefined ? 2 ** full : Number(last) - Number(first) + 1;
    if (count > times && Number.isInteger(Math.log2(count / times))) {
      return [Math.log2(count / times)];
    }
  }
  if (name.startsWith("ZA")) return [1, 2, 3, 4];
  return [2, 3, 4, 5].filter((width) => width <= full);
}
