// Tells what a file is from its content. Names and extensions play no part.
import { decodeText } from "./bytes.js";

export type ReadableForm = "xml" | "xhtml" | "text";

export type Form =
  | ReadableForm
  | "aarch32"
  | "system-registers"
  | "pdf"
  | "tar"
  | "gzip"
  | "other-archive"
  | "binary"
  /** Markup that holds no page: an index, a style sheet, a figure. */
  | "auxiliary"
  /** Text with no sign of an instruction page. */
  | "prose";

const signatures: readonly (readonly [offset: number, bytes: string, form: Form])[] = [
  [0, "%PDF-", "pdf"],
  [0, "\x1f\x8b", "gzip"],
  [257, "ustar\0", "tar"],
  [257, "ustar  \0", "tar"],
  [0, "PK\x03\x04", "other-archive"],
  [0, "\xfd7zXZ", "other-archive"],
  [4, "1AY&SY", "other-archive"],
  [0, "7z\xbc\xaf", "other-archive"],
  [0, "\x28\xb5\x2f\xfd", "other-archive"],
];

/** The form that the first 512 bytes give away, if any. */
export function formOfHead(head: Buffer): Form | undefined {
  return signatures.find(
    ([offset, bytes]) => head.toString("latin1", offset, offset + bytes.length) === bytes,
  )?.[2];
}

export function identify(bytes: Buffer): { form: Form; text: string } {
  const form = formOfHead(bytes);
  const text = form ? undefined : decodeText(bytes);
  return text === undefined
    ? { form: form ?? "binary", text: "" }
    : { form: formOfText(text), text };
}

function formOfText(text: string): Form {
  const root = rootElement(text);
  if (root === "instructionsection") {
    return /\bisa="[AT]32"|key="isa" value="[AT]32"/.test(text) ? "aarch32" : "xml";
  }
  if (root === "register_page" || root === "register_index") return "system-registers";
  if (root === "html") {
    if (text.includes('class="register-section"')) return "system-registers";
    if (text.includes('class="instruction-section"')) {
      const aarch32 = /<title>[^<]*-- AArch32<|id="iclass_[AT]\d"/.test(text);
      return aarch32 ? "aarch32" : "xhtml";
    }
    if (text.includes('class="topbar"')) return "auxiliary";
  } else if (root && (/^\s*<[?!]/.test(text) || /^(svg|xsl:\w+)$/.test(root))) {
    return "auxiliary";
  }
  return looksLikePage(text) ? "text" : "prose";
}

/** The name of the first element, if only declarations and comments come before it. */
function rootElement(text: string): string | undefined {
  const token = /\s*<(!--|[?!]|[A-Za-z][\w:.-]*)/y;
  for (let match; (match = token.exec(text));) {
    if (/^[A-Za-z]/.test(match[1])) return match[1].toLowerCase();
    const doctype = /^DOCTYPE\s+(\w+)/i.exec(text.slice(token.lastIndex, token.lastIndex + 64));
    if (doctype) return doctype[1].toLowerCase();
    const closer = match[1] === "!--" ? "-->" : ">";
    const end = text.indexOf(closer, token.lastIndex);
    if (end < 0) return undefined;
    token.lastIndex = end + closer.length;
  }
  return undefined;
}

/** Generous, so that a damaged page reaches the text reader and gets a real diagnosis. */
function looksLikePage(text: string): boolean {
  return /Assembler\W{1,12}Symbols|^[^\w\n]{0,12}Operation[^\w\n]{0,12}$|\b31\W{1,8}30\W{1,8}29\b/im.test(
    text,
  );
}
