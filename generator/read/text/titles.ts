// Titles and syntax lines. Each vouches for the other, which tells both from stray capitals.
import { isCode, type Line, startsStatement } from "./lines.js";

const name = String.raw`[A-Z][A-Z0-9_]*(?:<\w+>|\.cond| [A-Z]+SYNC)?`;
const titlePattern = new RegExp(
  String.raw`^(?:[A-Z]?\d+(?:\.\d+)+ )?(${name}(?:, ?${name})*(?: ?\(.{1,200}\))?)$`,
);

/** The title that a line may be, without the section number of a manual. */
export function titleIn({ words, kind }: Line): string | undefined {
  return kind === "other" ? titlePattern.exec(words)?.[1] : undefined;
}

/** Files joined without a last line end leave a title at the end of a footer or a code fence. */
export function runOnTitleIn({ words }: Line): string | undefined {
  const [, rest] =
    /^(?:[`~]{3,}|[^;]{0,300}?(?:Non-Confidential\.|Pseu[a-z]*))[ #]*(.+)$/.exec(words) ?? [];
  return rest === undefined ? undefined : titlePattern.exec(rest)?.[1];
}

/** The capitals that start a line with the shape of assembler syntax. */
export function mnemonicIn(line: Line): string | undefined {
  if (line.kind !== "other" || /[;=]| \(?[a-z]{3,}[ ,)]/.test(line.words)) return undefined;
  const mnemonic = /^[A-Z][A-Z0-9_]*(?=$|[ <{]|\.<)/.exec(line.words)?.[0];
  return mnemonic !== undefined && (line.words.includes("<") || !isCode(line))
    ? mnemonic
    : undefined;
}

export function titleCovers(title: string, mnemonic: string): boolean {
  return title
    .replace(/\(.*/, "")
    .split(",")
    .some((part) => {
      const [stem, variable] = part.trim().split(/([<. ])/);
      return variable === "<" ? mnemonic.startsWith(stem) : isAbbreviation(mnemonic, stem);
    });
}

/** `BFMLAL<bt>` stands for BFMLALB, and the page of BF1CVT also has BF2CVT. */
function isAbbreviation(mnemonic: string, stem: string): boolean {
  const [short, long] = [mnemonic, stem].map((each) => each.replace(/\d/g, "0"));
  return long.startsWith(short) && long.length - short.length <= 1;
}

/** A line with operands, whatever its first word. Only code has symbols and statements both. */
export function hasOperands({ kind, words }: Line): boolean {
  return (
    kind === "other" &&
    /^[^\s<a-z{},[\]][^\s<a-z]{0,30}(<\w+>)?(\{2\})? [^<a-z]{0,12}< ?[A-Za-z]\w*(\|W?SP|\(.{1,9}\))? ?>/.test(
      words,
    ) &&
    !/[;=]| [a-z]+\b|\.$/.test(words) &&
    !startsStatement(words)
  );
}

export function isSyntaxLine(line: Line, title: string): boolean {
  const mnemonic = mnemonicIn(line);
  return (mnemonic !== undefined && titleCovers(title, mnemonic)) || hasOperands(line);
}

export function isUnfinished(syntax: string): boolean {
  return /[,.#/]$/.test(syntax) || syntax.split(/[[{<]/).length > syntax.split(/[\]}>]/).length;
}
