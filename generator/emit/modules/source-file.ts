// Builds one file with ts-morph, in one go, and formats it.
import { format } from "prettier";
import { Project, type SourceFileStructure } from "ts-morph";

let project: Project | undefined;

export async function printSourceFile(
  statements: SourceFileStructure["statements"],
): Promise<string> {
  project ??= new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const file = project.createSourceFile("module.ts", { statements }, { overwrite: true });
  const text = file.getFullText();
  project.removeSourceFile(file);
  // Babel's parser takes half the time of TypeScript's, and Prettier prints the same from both.
  return format(text, { parser: "babel-ts", printWidth: 100, embeddedLanguageFormatting: "off" });
}
