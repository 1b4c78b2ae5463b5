// Undoes what converters and editors add to a line. Nothing here loses information.
import { decodeHTMLStrict } from "entities";
import { replace, type Traced } from "../edits.js";

/** What the manifest says about each kind of cleaning. */
export const cleanings = {
  entities: "Decoded HTML entities",
  spaces: "Replaced unusual spaces",
  punctuation: "Replaced typographic quotes, dashes and ligatures",
  lookAlikes: "Replaced Cyrillic and Greek look-alikes of Latin letters",
  markup: "Removed HTML, Markdown or LaTeX markup",
  furniture: "Dropped a page break inside pseudocode",
  spacing: "Removed stray spaces from pseudocode",
  tableKey: "Removed stray characters from a table key",
  symbol: "Restored a symbol's name from the syntax line",
} as const;

export type Cleaning = keyof typeof cleanings;

type Rule = readonly [Cleaning, RegExp, (match: RegExpExecArray) => string];

const foreign = "АВЕКМНОРСТХаеорсухіΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
const latin = "ABEKMHOPCTXaeopcyxiABEZHIKMNOPTYXo";

const decodeEntity: Rule = [
  "entities",
  // The second half of `&&` starts none, but a third ampersand does.
  /(?<!(?<!&)&)&(?:amp;){0,3}(#?\w{1,10};)/g,
  ([all, name]) => {
    const decoded = decodeHTMLStrict(`&${name}`);
    return decoded === `&${name}` ? all.replace(/(amp;)+/, "") : decoded.replace(/[\r\n]/, " ");
  },
];

const characterRules: readonly Rule[] = [
  ["spaces", /[\u00ad\u200b-\u200f\u2060\ufeff]/g, () => ""],
  ["spaces", /Â?\u00a0|[\f\v\r\u0085\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g, () => " "],
  ["punctuation", /[‘’‚′]|â€[˜™]/g, () => "'"],
  ["punctuation", /[“”„]|â€[œ\u009d]/g, () => '"'],
  ["punctuation", /[\u2010-\u2014\u2212]/g, () => "-"],
  ["punctuation", /[\ufb00-\ufb06\uff01-\uff5e]/g, ([found]) => found.normalize("NFKC")],
  ["lookAlikes", new RegExp(`[${foreign}]`, "g"), ([found]) => latin[foreign.indexOf(found)]],
];

const tags = "a|b|i|u|q|p|em|strong|span|code|pre|tt|font|div|sup|sub|h[1-6]";

const ESCAPE = "\x1b";

const markupRules: readonly Rule[] = [
  ["markup", new RegExp(`${ESCAPE}\\[[\\d;]{0,30}[mK]`, "g"), () => ""],
  ["markup", /\\{1,2}([_*[\]<>#&{}()!.+-])/g, ([, escaped]) => escaped],
  [
    "markup",
    /<a\s[^<>]{0,40}?href="([^"]{0,300})"(?:\s+[\w-]+="[^"]{0,500}")*>(.{0,300}?)<\/a>/g,
    ([all, target, text]) => (isMangledLink(target, text) ? all : text),
  ],
  [
    "markup",
    /\[([^[\]]{0,300})\]\(([^()\s]{0,300})(?: "[^"]{0,500}")?\)/g,
    ([all, text, target]) =>
      /#|\.x?html?\b|^\w+:\/\//.test(target) && !isMangledLink(target, text) ? text : all,
  ],
  // `<u>` and `<i>` are also symbols and slices, so they count as tags only when closed.
  ["markup", /<([biuqp])>((?:(?!<\1>).){1,300}?)<\/\1>/g, ([, , text]) => text],
  ["markup", /<(\w{1,12})><\/\1>/g, ([, symbol]) => `<${symbol}>`],
  [
    "markup",
    new RegExp(
      `</(?!a>)(?:${tags})>|<(?:pre|code|strong|em|span|div|tt|font|h[1-6])(?: +[\\w-]+="[^"]{0,300}")*>|<[bh]r ?/?>`,
      "g",
    ),
    () => "",
  ],
  ["markup", /\*\*([^*\s](?:[^*]{0,300}[^*\s])?)\*\*/g, ([, text]) => text],
  ["markup", /`([^`]{1,500})`/g, ([, text]) => text],
];

/** A link that shows one name and leads to another has swallowed the text between them. */
function isMangledLink(target: string, text: string): boolean {
  const anchor = target.includes("#") ? target.slice(target.indexOf("#") + 1) : target;
  const isFunction = /^(impl-|func_|accessor_)/.test(anchor) || /^\w+$/.test(target);
  const name = /^\s*([A-Za-z_]\w*)/.exec(text)?.[1];
  return (
    isFunction && name !== undefined && !`_${anchor}_`.replace(/\W/g, "_").includes(`_${name}_`)
  );
}

const codeRules = [decodeEntity, ...characterRules, ...markupRules];

/** Only mangled links are left, for the checks on pseudocode to find. */
export function clean<T extends Traced>(line: T, applied: Set<Cleaning>): T {
  if (!/[^\t -~]|[&<\\*`]|\]\(/.test(line.text)) return line;
  return codeRules.reduce((text, [cleaning, pattern, replacement]) => {
    const cleaned = replace(text, pattern, replacement);
    if (cleaned !== text) applied.add(cleaning);
    return cleaned;
  }, line);
}

/** Removes the markup that only text outside pseudocode can have. Table cells become tabs. */
export function cleanProse(line: string, applied: Set<Cleaning>): string {
  let text = line
    .replace(/<a\s[^<>]{0,500}>|<\/a>/g, "")
    .replace(/^ {0,3}#{1,6} +/, "")
    .replace(/(?<![\w*])([*_]{1,2})(\w[^*]{0,100}?)\1(?![\w*])/g, "$2");
  if (text.includes("$")) text = withoutLatex(text);
  const row = text.trim();
  if (/^\|(?!\| \S.*[^|]$).*\|$/.test(row)) {
    const cells = row.slice(1, -1).split(/(?<!\\|<\w{1,3}(?=\|W?SP>))\|/);
    text = cells.map((cell) => cell.trim()).join("\t");
  }
  text = text.replaceAll("\\|", "|");
  if (text !== line) applied.add("markup");
  return text;
}

function withoutLatex(text: string): string {
  return text.replace(/\${1,2}([^$]{1,1000})\${1,2}/g, (_, formula: string) =>
    formula
      .replace(/\\langle ?/g, "<")
      .replace(/ ?\\rangle/g, ">")
      .replace(/\\(?:boxed|text\w{0,2}|math\w{2})\b|[{}]/g, "")
      .replace(/\\(?:q?quad\b|[ ,;:])/g, " "),
  );
}
