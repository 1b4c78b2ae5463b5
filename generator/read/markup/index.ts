import type { SourceFile } from "../files/index.js";
import type { Page } from "../model.js";
import { aliasesByTarget, withAliases } from "./aliases.js";
import type { Content, LibraryEntry } from "./content.js";
import { commonest, dialectOfLibrary, dialectOfPage, inDialect } from "./dialects.js";
import { groupOf } from "./group.js";
import { Document } from "./tree.js";
import { readXhtml } from "./xhtml.js";
import { readXml } from "./xml.js";

export type { Content };

/** Throws `DiagnosticError` if the file is damaged. */
export function readMarkup({ file, form, text }: SourceFile): Content {
  const document = new Document(file, text);
  return form === "xml" ? readXml(document) : readXhtml(document);
}

/** Settles what takes more than one file of an input to tell. There is a library for each file. */
export function assemble(contents: readonly Content[]): {
  pages: Page[];
  libraries: LibraryEntry[][];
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
    libraries: files.map((entries, i) => {
      const dialect = libraryDialects[i] ?? usual;
      return entries.map(({ name, code }) => ({ name, code: { ...code, dialect } }));
    }),
  };
}
