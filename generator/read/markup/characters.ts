import { decodeHTMLStrict } from "entities/decode";

export function decodeEntities(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text) : text;
}

const plainCharacters: Readonly<Record<string, string>> = {
  "\u00a0": " ",
  "\r": " ",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
};

/** Undoes what word processors do to spaces and quotes. The length stays, and so every offset. */
export function withPlainCharacters(text: string): string {
  return text.replace(/[\u00a0\r‘’“”]/g, (found) => plainCharacters[found]);
}
