// How wide a field can be, judging by everything but the diagram's layout.
import type { AssemblerSymbol } from "../../model.js";

/** What a class does with its fields. */
export interface Evidence {
  /** Its pseudocode, without comments. */
  readonly code: string;
  readonly conditions: readonly string[];
  readonly symbols: readonly AssemblerSymbol[];
  /** The names in the first row of its diagram. */
  readonly names: readonly string[];
}

type Widths = readonly number[];

export const ANY_WIDTH: Widths = Array.from({ length: 32 }, (_, i) => i + 1);

/** The widths that A64 gives these names. */
const conventions: readonly (readonly [RegExp, Widths])[] = [
  [/^([A-Za-z]|[ou]\d|b5|sf|sh|xs|rw|tb|vl|eq|ne|lt|ff|ac|cmp[hl]|i2[hl]|i4[AC]|US|VR)$/, [1]],
  [/^(size|tsize|[ms]sz|f?type|shift|hw|len|num|opt|uns|immlo|dtype[hl]|i4B|LL|TT|Rv)$/, [2]],
  [/^(cc|immb|option|imm[89]l|PN[dg])$/, [3]],
  [/^(cond|cmode|nzcv|mask|prfop|immh|CR[mn]|Pdm|Pdn|Pt)$/, [4]],
  [/^([RVX](a|d|dn|n|t|t2)|[VX]m|Za|b40|pattern|imm8h|imm5b)$/, [5]],
  [/^(immr|imms|imm9h|scale)$/, [6]],
  [/^immhi$/, [19]],
  [/^(op|sz|rot|tszh|i[34]h|i3l)$/, [1, 2]],
  [/^(rmode|i4l)$/, [2, 3]],
  [/^tszl$/, [1, 2, 3]],
  [/^op2$/, [2, 3, 4]],
  [/^dtype$/, [2, 4]],
];

/** Gives the widths that fit a name, narrowest first, or undefined if nothing is known. */
export function widthsFrom(evidence: Evidence): (name: string) => Widths | undefined {
  const shown = shownWidths(evidence);
  const direct = (name: string): Widths | undefined => {
    const width = shown.get(name) ?? /^(?:[su]?imm|off|i)(\d\d?)$/.exec(name)?.[1];
    if (width !== undefined) return [Number(width)];
    if (/^op[12]$/.test(name) && evidence.names.includes("CRm")) return [3];
    return conventions.find(([names]) => names.test(name))?.[1] ?? registerWidths(name, evidence);
  };
  const sliced = slicedWidths(evidence);
  const joined = concatenations(evidence);
  return (name) => {
    const own = direct(name);
    if (own?.length === 1) return own;
    for (const { parts, width } of joined.filter(({ parts }) => parts.includes(name))) {
      const others = parts.filter((part) => part !== name);
      const left = others.reduce((rest, part) => rest - partWidth(part, direct), width);
      if (left >= 1) return [left];
    }
    const least = sliced.get(name);
    const wider = least ? (own ?? ANY_WIDTH).filter((width) => width >= least) : [];
    return wider.length > 0 ? wider : own;
  };
}

/** A name is at least as wide as the slices that are taken of it. */
function slicedWidths({ code }: Evidence): Map<string, number> {
  const widths = new Map<string, number>();
  for (const [, name, high] of code.matchAll(
    /(?<![\w.])(\w{1,20})[<[]([12]?\d)(?::\d\d?)?[>\]]/g,
  )) {
    widths.set(name, Math.max(widths.get(name) ?? 0, Number(high) + 1));
  }
  return widths;
}

const bitString = String.raw`'([01x ]{1,64})'`;
/** What follows a value to compare it with a bit string. */
const comparison = String.raw` ?(?:(?:[=!]= ?|IN ?\{? ?)${bitString}(?! ?:)|of\s+when ${bitString})`;

function digitsIn(literals: readonly (string | undefined)[]): number | undefined {
  return literals.find(Boolean)?.replaceAll(" ", "").length;
}

const alone = String.raw`(?<![\w.:]|: |[\w)>] [+*-] )([A-Za-z]\w{0,20})`;
const inCondition = String.raw` ?[=!]= ?([01x]{1,32})\b(?= ?(?:&&|\|\||\)|$))`;
const comparedName = new RegExp(`${alone}${comparison}`, "g");
const conditionName = new RegExp(`${alone}${inCondition}`, "g");

/** From tables, declarations and comparisons. The last to speak of a name is believed. */
function shownWidths({ code, conditions, symbols }: Evidence): Map<string, number | undefined> {
  const widths = new Map<string, number | undefined>();
  for (const { table } of symbols) {
    table?.columns.forEach((name, i) => widths.set(name, table.rows[0].keys[i].length));
  }
  for (const [, width, name] of code.matchAll(/\bbits\((\d\d?)\) (?:\w+ )?= (\w+);/g)) {
    widths.set(name, Number(width));
  }
  const comparisons = conditions.flatMap((condition) => [
    ...condition.matchAll(conditionName),
    ...condition.matchAll(comparedName),
  ]);
  for (const [, name, ...bits] of [...comparisons, ...code.matchAll(comparedName)]) {
    widths.set(name, digitsIn(bits));
  }
  return widths;
}

const part = String.raw`(?:'[01]{1,32}'|\w{1,20}(?:[<[]\d\d?(?::\d\d?)?[>\]])?)`;
const chain = String.raw`(?<![\w'>\]:])${part}(?:::?${part}){1,8}`;
const parts = new RegExp(part, "g");
const comparedChain = new RegExp(`(${chain})${comparison}`, "g");
const quotedChain = new RegExp(`"(${chain})"`);

/** Joined fields whose whole width is known: `op:U == '01'`, a register in `"T:'0':Zt"`. */
function concatenations({ code, symbols }: Evidence): { parts: string[]; width: number }[] {
  const compared = [...code.matchAll(comparedChain)].map(([, text, ...bits]) => ({
    parts: text.match(parts) ?? [],
    width: digitsIn(bits) ?? 0,
  }));
  const registers = symbols
    .filter(({ name }) => /^<Z[a-z]+\d?>$/.test(name))
    .flatMap(({ description }) => quotedChain.exec(description)?.[1] ?? [])
    .filter((text) => text.includes("'"))
    .map((text) => ({ parts: text.match(parts) ?? [], width: 5 }));
  return [...compared, ...registers];
}

/** NaN unless there is just one. */
function partWidth(text: string, widthsOf: (name: string) => Widths | undefined): number {
  if (text.startsWith("'")) return text.length - 2;
  const [, high, low = high] = /[<[](\d+)(?::(\d+))?/.exec(text) ?? [];
  if (high) return Number(high) - Number(low) + 1;
  const widths = widthsOf(text);
  return widths?.length === 1 ? widths[0] : NaN;
}

/** A register field is narrower if its description restricts or scales it. */
function registerWidths(name: string, { symbols, names }: Evidence): Widths | undefined {
  if (name === "Rm") return names.includes("M") && names.includes("L") ? [4] : [5];
  if (!/^(Z[a-z]{1,2}|ZA[a-z]{1,2}|PN?[a-z]|Rs)$/.test(name)) return undefined;
  const full = name.startsWith("P") ? 4 : 5;
  for (const { description } of symbols) {
    if (!description.includes(`"${name}"`)) continue;
    const [, first, last] = /\b[A-Z]{1,2}(\d+)-[A-Z]{1,2}(\d+)\b/.exec(description) ?? [];
    const times = Number(/" times (\d)/.exec(description)?.[1] ?? 1);
    const count = first === undefined ? 2 ** full : Number(last) - Number(first) + 1;
    const width = Math.log2(count / times);
    if (width >= 1 && Number.isInteger(width)) return [width];
  }
  return [1, 2, 3, 4, 5].filter((width) => width <= full);
}

/** Whether the pieces of an index, such as `i3h` and `i3l`, come to the width in their names. */
export function indexAddsUp(name: string, widths: ReadonlyMap<string, number>): boolean {
  const total = /^i(\d)[hl]$/.exec(name)?.[1];
  return (widths.get(`i${total}h`) ?? 0) + (widths.get(`i${total}l`) ?? 0) === Number(total);
}
