// Parses code blocks, and turns the parser's errors into diagnostics.
import type * as ast from "../../grammar/ast.js";
import type { ParseError } from "../../grammar/error.js";
import { parseDeclarations, parseStatements } from "../../grammar/index.js";
import type { DiagnosticCode } from "../diagnostics/catalogue.js";
import { errorAt, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { CodeBlock, Page, Specification } from "../read/model.js";

const codes: Record<ParseError["kind"], DiagnosticCode> = {
  character: "unexpected-character",
  token: "syntax-error",
  indentation: "bad-indentation",
  limit: "syntax-limit",
};

export interface ParsedPage {
  /** One for each class. */
  readonly decodes: readonly (readonly ast.Statement[])[];
  readonly sharedDecode: readonly ast.Statement[];
  readonly operation: readonly ast.Statement[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ParsedLibraryBlock {
  readonly declarations: readonly ast.Declaration[];
  readonly diagnostics: readonly Diagnostic[];
}

function toDiagnostic(error: ParseError): Diagnostic {
  return errorAt(error.span, codes[error.kind], error.message);
}

export function parsePage(page: Page): ParsedPage {
  const diagnostics: Diagnostic[] = [];
  const parse = (block: CodeBlock | undefined): readonly ast.Statement[] => {
    if (!block) return [];
    const { statements, errors } = parseStatements(block, block.dialect);
    for (const error of errors) diagnostics.push({ ...toDiagnostic(error), page: page.title });
    return statements;
  };
  return {
    decodes: page.classes.map((encodingClass) => parse(encodingClass.decode)),
    sharedDecode: parse(page.sharedDecode),
    operation: parse(page.operation),
    diagnostics,
  };
}

export function parseLibraryBlock(block: CodeBlock): ParsedLibraryBlock {
  const { declarations, errors } = parseDeclarations(block, block.dialect);
  return { declarations, diagnostics: errors.map(toDiagnostic) };
}

/** Every syntax error in the pages and the library. It looks up no name. */
export function checkSyntax(specification: Specification): Diagnostic[] {
  return [
    ...specification.library.flatMap((block) => parseLibraryBlock(block).diagnostics),
    ...specification.pages.flatMap((page) => parsePage(page).diagnostics),
  ];
}
