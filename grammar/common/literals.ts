// The value of a literal token.
import type { IToken } from "chevrotain";
import type { Expression } from "../ast.js";
import { ParseFailure } from "../error.js";
import type { Span } from "../span.js";
import * as T from "../tokens.js";

const escapes: Record<string, string> = { n: "\n", t: "\t", '"': '"', "\\": "\\" };

export function literal({ tokenType, image }: IToken, span: Span): Expression {
  switch (tokenType) {
    case T.IntegerLiteral:
      return { kind: "integer", value: BigInt(image.replaceAll("_", "")), span };
    case T.RealLiteral: {
      const [whole, fraction] = image.replaceAll("_", "").split(".");
      const denominator = 10n ** BigInt(fraction.length);
      return { kind: "real", numerator: BigInt(whole + fraction), denominator, span };
    }
    case T.BooleanLiteral:
      return { kind: "boolean", value: image === "TRUE", span };
    case T.StringLiteral:
      return { kind: "string", value: stringValue(image), span };
    default:
      return bitString(image, span);
  }
}

export function stringValue(image: string): string {
  return image.slice(1, -1).replace(/\\(.)/g, (whole, letter: string) => escapes[letter] ?? whole);
}

function bitString(image: string, span: Span): Expression {
  let digits = image.slice(1, -1);
  if (/[ ()]/.test(digits)) {
    digits = digits
      .replaceAll(" ", "")
      .replace(/\(([01]+)\)/g, (_, bits: string) => "x".repeat(bits.length));
    if (/[()]/.test(digits)) {
      const message = "Brackets in a bit string come in pairs, around 0 and 1 alone.";
      throw new ParseFailure({ kind: "character", message, span });
    }
  }
  return { kind: digits.includes("x") ? "mask" : "bits", digits, span };
}
