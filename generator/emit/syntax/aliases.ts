// An alias is printed where its page says that it is preferred, and all of that page is understood.
import { intersect } from "../../read/markup/word-sets.js";
import type { Alias, Encoding, Field } from "../../read/model.js";
import { attempt, bitsOf, giveUp, linear, unsigned } from "./fields.js";
import { expression, Line } from "./line.js";
import type { Declare } from "./tables.js";
import { wordTests } from "./word-tests.js";

/** TypeScript for a text, and for the conditions under which it applies. */
interface Spelling {
  readonly tests: readonly string[];
  readonly text: string;
}

/** Real encodings have about ten at most. */
const MAX_ALIASES = 50;

/** The narrowest is first. */
export function aliasSpellings(encoding: Encoding, base: Line, declare: Declare): Spelling[] {
  return (encoding.aliases ?? [])
    .slice(0, MAX_ALIASES)
    .sort((a, b) => narrowness(b) - narrowness(a))
    .flatMap((alias) => attempt(() => spelling(alias, encoding, base, declare)) ?? []);
}

function narrowness({ words, preferred }: Alias): number {
  const fixedBits = (words[0]?.fixed.mask ?? 0).toString(2).replaceAll("0", "").length;
  return 2 * fixedBits + Number(preferred.includes("=="));
}

function spelling(alias: Alias, encoding: Encoding, base: Line, declare: Declare): Spelling {
  // LLVM never prints the aliases of instructions that have an upper-half form.
  if (/^\w+\{2\}/.test(alias.syntax) || alias.preferred.length > 200) giveUp();
  if (alias.words.length !== 1 || intersect(alias.words, encoding.words).length === 0) giveUp();
  const line = new Line(alias, alias.fields, declare);
  solveOperands(alias, line, encoding.syntax, base);
  const tests = wordTests(alias.words[0], encoding);
  const [, mask] = /^SVEMoveMaskPreferred\((\w+)\)$/.exec(alias.preferred) ?? [];
  if (mask) {
    const code = `movedMaskImmediate(${unsigned(bitsOf(mask, alias.fields))})`;
    const { name } =
      alias.symbols.find(({ description }) => description.includes("bitmask")) ?? giveUp();
    line.operands.set(name, { pieces: [{ code }] });
    tests.push(declare(name, code));
  } else {
    tests.push(...preferenceTests(alias));
  }
  return { tests, text: line.code() };
}

function preferenceTests({ preferred, fields }: Alias): string[] {
  if (preferred === "Unconditionally") return [];
  const text = preferred.replace(/\s/g, "").replace(/^\((.*)\)$/, "$1");
  // Between the operators and the brackets that group them, each test must be recognised whole.
  const test = /(?:\w+\([^()]*\)|[^()&|!]|!=)+/g;
  const shape = text.replace(test, "t");
  if (!/^!?(t|\(t((&&|\|\|)t)*\))((&&|\|\|)!?(t|\(t((&&|\|\|)t)*\)))*$/.test(shape)) giveUp();
  return [`(${text.replace(test, (each) => `(${comparison(each, fields)})`)})`];
}

function comparison(text: string, fields: readonly Field[]): string {
  const value = (reference: string): string => unsigned(bitsOf(reference, fields));
  // The operation's own table lists the words that the library function accepts.
  if (/^Sys\w*\(.*\)==Sys\w+$/.test(text)) return "true";
  // The narrower aliases come first, which leaves this much of the library's test.
  if (/^BFXPreferred\(.*,imms,immr\)$/.test(text)) return `${value("imms")} >= ${value("immr")}`;
  if (text === "MoveWidePreferred(sf,N,imms,immr)") {
    const width = linear(value("sf"), 32, 32);
    return `isWideImmediate(bitmaskImmediate(${value("N:immr:imms")}, ${width}), ${width})`;
  }
  const [, all, bits] = /^Is(Zero|Ones)\((.+)\)$/.exec(text) ?? [];
  if (all) return `${value(bits)} === ${all === "Zero" ? 0 : 2 ** bitsOf(bits, fields).length - 1}`;
  const [, counted, relation] = /^BitCount\((.+)\)(==|>)1$/.exec(text) ?? [];
  if (counted)
    return `${relation === ">" ? "!" : ""}Number.isInteger(Math.log2(${value(counted)}))`;
  const side = String.raw`(?:UInt\((\w+)\)|(\w+|'[01]+'))(\+1)?`;
  const match = new RegExp(`^${side}([=!<>]=|[<>])${side}$`).exec(text) ?? giveUp();
  const [left, right] = [1, 5].map((i) =>
    linear(value(match[i] ?? match[i + 1]), 1, match[i + 2] ? 1 : 0),
  );
  return `${left} ${/^[=!]/.test(match[4]) ? `${match[4]}=` : match[4]} ${right}`;
}

/** `#(-<lsb> MOD 32)` in the place of `#<immr>` defines `<lsb>`, which no field holds. */
function solveOperands(alias: Alias, line: Line, baseSyntax: string, base: Line): void {
  const unknowns = alias.symbols.filter(
    ({ description, table }) => !table && !/encoded/.test(description),
  );
  const baseOperands = baseSyntax.split(", ");
  const operands = alias.equivalent.split(", ");
  if (operands.length !== baseOperands.length) return;
  operands.forEach((operand, i) => {
    const name = unknowns
      .map((symbol) => symbol.name)
      .find((each) => operand.includes(each) && !line.operands.has(each));
    const target = /^#(<\w+>)$/.exec(baseOperands[i]);
    if (!name || !target) return;
    const guarded = expression(base.operand(target[1]).pieces);
    const value = guarded.replace(/^ifWithin\((.*), \d+, \d+\)$/, "$1");
    const equation = operand.replace(name, "?").replace(/\s/g, "");
    const [, modulus] = /^#\(-\?MOD(32|64)\)$/.exec(equation) ?? [];
    const [, sum, addend] = /^#(\((?:(<\w+>)\+)?\?-1\))$/.exec(equation) ?? [];
    let code = equation === "#?" ? value : undefined;
    if (modulus) code = `(${linear(value, -1, Number(modulus))} % ${modulus})`;
    if (sum)
      code = `(${value} + 1${addend ? ` - ${expression(line.operand(addend).pieces)}` : ""})`;
    line.operands.set(name, { pieces: [{ code: code ?? giveUp() }] });
  });
}
