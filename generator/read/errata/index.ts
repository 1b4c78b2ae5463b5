// Errata: corrections to the inputs, kept as data.
import { readdirSync, readFileSync, statSync } from "node:fs";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { specPath } from "../../installation.js";
import { decodeText } from "../files/bytes.js";
import { inputLimits, mebibytes } from "../limits.js";
import { Errata } from "./errata.js";
import { badErratum, parseErrata, template } from "./format.js";

export type { Errata };

export function loadErrata(userFiles: readonly string[], builtIn: boolean): Errata {
  const ours = builtIn ? readdirSync(specPath("errata")).sort() : [];
  const files = [
    ...[...new Set(userFiles)].map((file) => loadFile(file, false)),
    ...ours.map((name) => loadFile(specPath("errata", name), true)),
  ];
  return new Errata(
    files.flatMap(({ errata }) => errata),
    files.flatMap(({ diagnostics }) => diagnostics),
  );
}

function loadFile(file: string, builtIn: boolean): ReturnType<typeof parseErrata> {
  let text: string;
  try {
    text = readText(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const why = code === "ENOENT" ? "it does not exist" : message;
    const place = { file, line: 1, column: 1 };
    return {
      errata: [],
      diagnostics: [badErratum(place, `The errata file cannot be read: ${why}.`)],
    };
  }
  return parseErrata(file, text, builtIn);
}

function readText(file: string): string {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error("it is not a file");
  if (stats.size > inputLimits.fileBytes) {
    throw new Error(`it is larger than ${mebibytes(inputLimits.fileBytes)}`);
  }
  const text = decodeText(readFileSync(file));
  if (text === undefined) throw new Error("it is not text");
  return text;
}

/** Gives an error in the pseudocode of a page or library block an erratum for its line. */
export function withErratum(diagnostic: Diagnostic, pageTitle: string): Diagnostic {
  const match = diagnostic.excerpt?.text.trim();
  if (!match || diagnostic.erratum !== undefined) return diagnostic;
  return { ...diagnostic, erratum: template(pageTitle, "code", match, "the line as it should be") };
}
