import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { inputLimits, mebibytes } from "../limits.js";
import { refusal } from "../refusal.js";
import { type Form, identify, type ReadableForm } from "./form.js";

/** A file that holds pages or shared pseudocode. It waits as bytes, outside the heap. */
export interface SourceFile {
  readonly file: string;
  readonly form: ReadableForm;
  readonly bytes: Buffer;
}

/** Gathers the files of one input within the limits, and keeps only those worth reading. */
export class Collection {
  readonly sources: SourceFile[] = [];
  /** The names of the other files, by what they are. */
  readonly others = new Map<Form, string[]>();
  private entries = 0;
  private bytes = 0;

  constructor(readonly input: string) {}

  countEntry(): void {
    if (++this.entries > inputLimits.entries) {
      throw refusal("input-limit", `${this.input} holds more than ${inputLimits.entries} files.`);
    }
  }

  checkDepth(folders: number): void {
    if (folders > inputLimits.folderDepth) {
      const limit = inputLimits.folderDepth;
      throw refusal("input-limit", `${this.input} nests folders more than ${limit} deep.`);
    }
  }

  /** Whether a file of this size may be loaded. Only Arm's PDFs are excused for being too large. */
  admits(file: string, size: number): boolean {
    if (size <= inputLimits.fileBytes) return true;
    if (!/\.pdf$/i.test(file)) {
      throw refusal("input-limit", `${file} is larger than ${mebibytes(inputLimits.fileBytes)}.`);
    }
    this.setAside(file, "pdf");
    return false;
  }

  add(file: string, bytes: Buffer): void {
    const identified = identify(bytes);
    // A file that the user names is meant as a page, so the text reader says what it lacks.
    const form = file === this.input && identified === "prose" ? "text" : identified;
    if (form !== "xml" && form !== "xhtml" && form !== "text") return this.setAside(file, form);
    if ((this.bytes += bytes.length) > inputLimits.pageBytes) {
      const limit = mebibytes(inputLimits.pageBytes);
      throw refusal("input-limit", `${this.input} holds more than ${limit} of pages.`);
    }
    this.sources.push({ file, form, bytes });
  }

  setAside(file: string, form: Form): void {
    const files = this.others.get(form);
    if (files) files.push(file);
    else this.others.set(form, [file]);
  }

  /** Warns of files that may have been meant as pages. A release has its own notes and PDFs. */
  warnings(): Diagnostic[] {
    const isRelease = this.sources.some((source) => source.form !== "text");
    const isSuspect = (form: Form, file: string): boolean => {
      if (form === "aarch32") return true;
      if (form === "pdf") return !isRelease;
      if (!["prose", "blank", "binary", "link"].includes(form)) return false;
      if (/\.(xml|x?html?)$/i.test(file)) return true;
      return !isRelease && (form !== "binary" || /\.(txt|md)$/i.test(file));
    };
    const files = [...this.others]
      .flatMap(([form, names]) => names.filter((file) => isSuspect(form, file)))
      .filter((file) => !/(^|[\\/])(readme|licen[cs]e|notice)[^\\/]*$/i.test(file))
      .sort();
    if (files.length === 0) return [];
    const subject =
      files.length === 1
        ? `${files[0]} is not an A64 instruction page, and was`
        : `${files[0]} and ${files.length - 1} more are not A64 instruction pages, and were`;
    return [{ severity: "warning", code: "input-ignored", message: `${subject} left out.` }];
  }
}
