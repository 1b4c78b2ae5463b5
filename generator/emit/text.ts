// Keeps text from a page as text, wherever in the output it lands.

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static super switch this
  throw true try typeof undefined var void while with yield
  any bigint boolean never number object string symbol unknown
  Array BigInt Infinity Int32Array Uint8Array Math NaN Number Object Machine Operation PageSemantics Real __proto__ cpu exports require`.split(
    /\s+/,
  ),
);

export function identifier(name: string): string {
  const plain = name.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
  return RESERVED.has(plain) ? `${plain}_` : plain;
}

/** Control and direction characters could make the output read as other than it is. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** Neither ends a comment nor holds a directive such as `@ts-nocheck` or `#__PURE__`. */
export function commentText(text: string): string {
  return text
    .replace(INVISIBLE, " ")
    .replaceAll("*/", "* /")
    .replace(/[@#](?=\w)/g, "$& ")
    .replace(/\s+/g, " ")
    .trim();
}

/** Small numbers read best in decimal, masks in hexadecimal. */
export function integerLiteral(value: bigint, suffix = ""): string {
  const size = value < 0n ? -value : value;
  const digits =
    size < 1000n || (size <= 8192n && size % 64n === 0n)
      ? size.toString()
      : `0x${size.toString(16)}`;
  return value < 0n ? `(-${digits}${suffix})` : digits + suffix;
}
