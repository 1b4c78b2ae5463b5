// Tells the dialects apart by spellings that only one of them has. It need not parse, so it also
// works on damaged text.
import type { Dialect } from "./span.js";

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\n]*"/g;

const ASL1 =
  /\b(?:let|var) +[\w(-]|\b(?:func|accessor|getter|setter|config) +\w|\bend;|\bARBITRARY\b|::|\[\[|\w\{|\.\[|\btype +\w+ +of\b|\bconstant +\w+ *:|\bpass;|\bXOR\b/g;

const ASL0 =
  /\b(?:integer|boolean|real|bit|bits\([^()\n]{1,80}\)) +(?!(?:begin|do|then|else|of|to|downto|looplimit|recurselimit|subtypes|as|AND|OR|XOR|DIV|DIVRM|MOD|IN|end|elsif)\b)[A-Za-z_]|[\w)\]]<[\w+*: ,-]{1,80}>|\.<|\benumeration +\w|\btype +\w+ +is\b|\bEOR\b|\b[A-Z]\w{0,40}\[(?:\]|\w{1,40}, )|\bUNDEFINED;|\bAArch(?:32|64)\.|\bconstant +\w+ +\w|\bUNKNOWN;/g;

/** Undefined for text that fits both, such as `Hint_Yield();`. */
export function detectDialect(text: string): Dialect | undefined {
  const code = text.replace(COMMENTS_AND_STRINGS, " ");
  const lead = (code.match(ASL1)?.length ?? 0) - (code.match(ASL0)?.length ?? 0);
  return lead > 0 ? "asl1" : lead < 0 ? "asl0" : undefined;
}
