// The `format` function of an encoding: its assembler text, from the page's own words.
import * as helpers from "../../../runtime/syntax.js";
import type { Encoding, EncodingClass } from "../../read/model.js";
import { aliasTexts } from "./aliases.js";
import { attempt } from "./fields.js";
import { Line } from "./line.js";

/** An arrow function and the runtime names that it uses. Undefined if any part is not understood. */
export function emitFormat(
  encodingClass: EncodingClass,
  encoding: Encoding,
): { code: string; imports: string[] } | undefined {
  const locals = new Locals();
  const declare = (symbol: string, code: string): string => locals.declare(symbol, code);
  const line = new Line(encoding, encodingClass.fields, declare);
  const aliases = aliasTexts(encoding, line, declare);
  // An alias with no condition stands for the encoding's own line.
  const always = aliases.findIndex((alias) => !alias.includes(" && "));
  const texts =
    always >= 0
      ? aliases.slice(0, always + 1)
      : [...aliases, attempt(() => line.code()) ?? "undefined"];
  if (texts[0] === "undefined") return undefined;

  const result = texts.join(" || ");
  const declarations = locals.reachedFrom(result);
  const body =
    declarations.length > 0 ? `{\n${declarations.join("\n")}\nreturn ${result};\n}` : result;
  const imports = Object.keys(helpers).filter((name) => new RegExp(`\\b${name}[(\`]`).test(body));
  return { code: `(${/\(word\b/.test(body) ? "word" : ""}) => ${body}`, imports: imports.sort() };
}

/** The constants of one function. Equal code shares a name. */
class Locals {
  private readonly names = new Map<string, string>();

  declare(symbol: string, code: string): string {
    const known = this.names.get(code);
    if (known) return known;
    // Only names that cannot be reserved words or helpers are taken from the page.
    const word = symbol.replace(/[<>]/g, "");
    const isSafe =
      /^([A-Z][A-Za-z]?|[a-z]|shift|amount|extend|index\d?|pattern|cond|optional|choice)$/;
    const stem = isSafe.test(word) ? word : word === "2" ? "half" : "operand";
    const taken = new Set(this.names.values());
    let name = stem;
    for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
    this.names.set(code, name);
    return name;
  }

  /** A line that was given up on may have left constants that nothing reads. */
  reachedFrom(result: string): string[] {
    const declarations: string[] = [];
    let readers = result;
    for (const [code, name] of [...this.names].reverse()) {
      if (!new RegExp(`(\\$\\{|\\(|^|&& )${name}(\\}|,| ===)`, "m").test(readers)) continue;
      declarations.unshift(`const ${name} = ${code};`);
      readers += `\n${code}`;
    }
    return declarations;
  }
}
