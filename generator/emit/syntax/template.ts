// The structure of a syntax line.
import { giveUp } from "./fields.js";
import { isPlainText } from "./operand.js";

export type Part =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "symbol"; readonly name: string }
  /** `{, LSL #<amount>}` */
  | { readonly kind: "optional"; readonly parts: readonly Part[] }
  /** `{ <Zt1>.B, <Zt2>.B }`, whose braces are printed. */
  | { readonly kind: "list"; readonly parts: readonly Part[] }
  /** `(<Wm>|<Xm>)` */
  | { readonly kind: "choice"; readonly options: readonly (readonly Part[])[] };

export function parseTemplate(syntax: string): readonly Part[] {
  if (syntax.length > 300) giveUp();
  const tokens = tidy(syntax).match(/<[^<>]+>|[{}()|]|[^<{}()|]+|</g) ?? giveUp();
  let next = 0;

  function sequence(): Part[] {
    const parts: Part[] = [];
    while (next < tokens.length && !"})|".includes(tokens[next])) parts.push(part());
    return parts;
  }

  function alternatives(closer?: string): Part[] {
    const options = [sequence()];
    while (tokens[next] === "|" && ++next) options.push(sequence());
    if (tokens[next++] !== closer) giveUp();
    return options.length === 1 ? options[0] : [{ kind: "choice", options }];
  }

  function part(): Part {
    const token = tokens[next++];
    if (token === "(") {
      const [choice] = alternatives(")");
      return choice?.kind === "choice" ? choice : giveUp();
    }
    if (token === "{") {
      const start = next;
      const parts = alternatives("}");
      const inside = tokens.slice(start, next - 1).join("");
      return { kind: /^ .* $|^ ?<[ZVP]\w+>\./.test(inside) ? "list" : "optional", parts };
    }
    if (/^<.+>$/.test(token)) return { kind: "symbol", name: token };
    return isPlainText(token) ? { kind: "text", text: token } : giveUp();
  }

  const parts = alternatives();
  const [mnemonic] = parts;
  return mnemonic?.kind === "text" && /^[A-Z]/.test(mnemonic.text) ? parts : giveUp();
}

/** Evens out what releases and converters write differently. */
function tidy(syntax: string): string {
  return syntax
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?, ?/g, ", ")
    .replace(/\{ (?=<\w+>\})/g, " {")
    .replace(/(?<=[\w>])\{<amount>/g, " $&")
    .replace(/ \{,/g, "{,")
    .replace(/^(\w+) (<\w+>\|#<\w+>)$/, "$1 ($2)")
    .replace(/ \{(<\w+>\|#<\w+>)\}$/, "{ ($1)}")
    .replace(/(?<!,) \{(?=#?<\w+>[|}]|\w+\})/g, "{ ");
}
