// From the path of one input to its files, or one message that says what it is instead.
import { statSync } from "node:fs";
import type { Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import { refusal } from "../refusal.js";
import { readArchive } from "./archive.js";
import { decodeText } from "./bytes.js";
import { Collection, type SourceFile } from "./collection.js";
import { withoutTwins } from "./download.js";
import { formOfFile, readFile, readFolder } from "./folder.js";
import type { Form } from "./form.js";

export type { SourceFile };

export function textOf({ bytes }: SourceFile): string {
  return decodeText(bytes) ?? "";
}

/** The files are sorted by name. Throws `DiagnosticError` if there is nothing to read. */
export async function loadInput(
  input: string,
): Promise<{ sources: SourceFile[]; warnings: Diagnostic[] }> {
  const collection = new Collection(input);
  try {
    await collect(collection);
  } catch (error) {
    const { code, path = input, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const problem = code === "ENOENT" ? "does not exist" : `cannot be read (${code})`;
    throw refusal("input-unreadable", `${path} ${problem}.`);
  }
  // An AArch32 release has shared pseudocode too, in the same markup as A64's.
  const foreign = collection.others.has("aarch32") || collection.others.has("system-registers");
  const usable = collection.sources.some(
    ({ form, bytes }) => !foreign || form === "text" || decodeText(bytes)?.includes("regdiagram"),
  );
  if (!usable) throw whatItIsInstead(collection);
  const sources = withoutTwins(collection.sources).sort((a, b) => (a.file < b.file ? -1 : 1));
  return { sources, warnings: collection.warnings() };
}

async function collect(collection: Collection): Promise<void> {
  const { input } = collection;
  const stats = statSync(input);
  if (stats.isDirectory()) return readFolder(collection);
  if (!stats.isFile()) throw refusal("input-unreadable", `${input} is not a file or a folder.`);
  const form = formOfFile(input);
  if (form === "gzip" || form === "tar") return readArchive(collection, form === "gzip");
  readFile(collection, input, stats.size);
}

function whatItIsInstead({ input, others }: Collection): DiagnosticError {
  const first = (...forms: Form[]): string | undefined =>
    forms.flatMap((form) => others.get(form) ?? [])[0];
  if (first("aarch32")) {
    return refusal("input-aarch32", `${input} describes AArch32 (A32 and T32), not A64.`);
  }
  if (first("system-registers")) {
    const message = `${input} describes system registers, not instructions.`;
    return refusal("input-system-registers", message);
  }
  const archive = first("gzip", "tar", "other-archive");
  if (archive === input) {
    return refusal("input-format", `${input} is an archive, but not a .tar.gz or a .tar.`);
  }
  if (archive) {
    const help = `Archives inside an input are not opened. Give ${archive} itself.`;
    return refusal("input-empty", `${input} holds an archive, but no instruction pages.`, help);
  }
  const pdf = first("pdf");
  if (pdf) {
    const what = pdf === input ? "is a PDF" : "holds its pages only as PDF";
    return refusal("input-pdf", `${input} ${what}, which cannot be read directly.`);
  }
  if (first("binary") === input) {
    return refusal("input-empty", `${input} is not text: it holds NUL bytes.`);
  }
  const what =
    others.size === 0 || first("blank") === input ? "is empty" : "holds no instruction pages";
  return refusal("input-empty", `${input} ${what}.`);
}
