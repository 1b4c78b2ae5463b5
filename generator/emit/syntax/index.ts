// The `format` function of an encoding: its assembler text, from the page's own words.
import * as helpers from "../../../runtime/syntax.js";
import type { Encoding, EncodingClass } from "../../read/model.js";
import { aliasSpellings } from "./aliases.js";
import { attempt } from "./fields.js";
import { Line } from "./line.js";
import { Locals } from "./locals.js";
import { reservedWords } from "./reserved.js";
import { wordTests } from "./word-tests.js";

const helperNames = Object.keys(helpers).sort();

/** An arrow function and the runtime names that it uses. Undefined if any part is not understood. */
export function emitFormat(
  encodingClass: EncodingClass,
  encoding: Encoding,
): { code: string; imports: string[] } | undefined {
  const locals = new Locals();
  const declare = locals.declare.bind(locals);
  const line = new Line(encoding, encodingClass.fields, declare);
  const aliases = aliasSpellings(encoding, line, declare);
  const own = attempt(() => line.code());
  if (own === undefined && aliases.length === 0) return undefined;

  const spellings = [...aliases, { tests: [], text: own ?? "undefined" }];
  const result = spellings
    .slice(0, spellings.findIndex(({ tests }) => tests.length === 0) + 1)
    .map(({ tests, text }) => (tests.length > 0 ? `(${[...tests, text].join(" && ")})` : text))
    .join(" || ");
  const reserved = reservedWords(encodingClass, encoding)
    .filter((words) => aliases.length > 0 || !line.omits(words))
    .map((words) => wordTests(words, encoding).join(" && "))
    // An encoding whose every word is UNDEFINED exists for that purpose, and has a name.
    .filter((test) => test !== "");

  const guard =
    reserved.length > 0 ? [`if (${[...new Set(reserved)].join(" || ")}) return undefined;`] : [];
  const statements = [...guard, ...locals.reachedFrom(result)];
  const body = statements.length > 0 ? `{\n${statements.join("\n")}\nreturn ${result};\n}` : result;
  const called = new Set(body.match(/\w+(?=[(`])/g));
  const imports = helperNames.filter((name) => called.has(name));
  return { code: `(${/\(word\b/.test(body) ? "word" : ""}) => ${body}`, imports };
}
