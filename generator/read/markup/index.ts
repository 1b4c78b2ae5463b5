import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { type SourceFile, textOf } from "../files/index.js";
import type { Page } from "../model.js";
import { aliasesByTarget, withAliases } from "./aliases.js";
import type { Content, LibraryEntry } from "./content.js";
import { commonest, dialectOfLibrary, dialectOfPage, inDialect } from "./dialects.js";
import { groupOf } from "./group.js";
import { Document } from "./document.js";
import { readXhtml } from "./xhtml.js";
import { readXml } from "./xml.js";

export type { Content };

/** Pages may have been joined into one file. Throws `DiagnosticError` if it is damaged. */
export function readMarkup(source: SourceFile): Content[] {
  const document = new Document(source.file, textOf(source));
  const [name, read] =
    source.form === "xml" ? ["instructionsection", readXml] : ["body", readXhtml];
  document.require(document.root, `<${name}>`, name);
  return document.all(document.root, name).map((element) => read(document, element));
}

/** Settles what takes more than one file of an input to tell. There is a library for each file. */
export function assemble(contents: readonly Content[]): {
  pages: Page[];
  libraries: LibraryEntry[][];
  warnings: Diagnostic[];
} {
  const drafts = contents.flatMap((content) => (content.kind === "page" ? [content.page] : []));
  const files = contents.flatMap((content) =>
    content.kind === "library" ? [content.entries] : [],
  );
  const aliases = aliasesByTarget(contents);
  const pageDialects = drafts.map(dialectOfPage);
  const libraryDialects = files.map((entries) => dialectOfLibrary(entries.map(({ code }) => code)));
  const usual = commonest([...pageDialects, ...libraryDialects]) ?? "asl0";
  return {
    pages: drafts.map((draft, i) => ({
      ...inDialect(withAliases(draft, aliases), pageDialects[i] ?? usual),
      group: groupOf(draft),
    })),
    warnings: contents.flatMap((content) => (content.kind === "alias" && content.warnings) || []),
    libraries: files.map((entries, i) => {
      const dialect = libraryDialects[i] ?? usual;
      return entries.map(({ name, code }) => ({ name, code: { ...code, dialect } }));
    }),
  };
}
