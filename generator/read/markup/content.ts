import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Alias, CodeBlock, Page } from "../model.js";

/** A page before its group, dialect and final id are settled. */
export type DraftPage = Omit<Page, "group">;

export interface LibraryEntry {
  /** Such as `shared/functions/common/Abs`. */
  readonly name: string;
  readonly code: CodeBlock;
}

export interface AliasOf {
  /** The name of the encoding that it stands for. */
  readonly target: string;
  readonly alias: Alias;
}

/** What one `<instructionsection>` or `<body>` holds. */
export type Content =
  | { readonly kind: "page"; readonly page: DraftPage }
  | { readonly kind: "library"; readonly entries: readonly LibraryEntry[] }
  | {
      readonly kind: "alias";
      readonly aliases: readonly AliasOf[];
      readonly warnings?: readonly Diagnostic[];
    };
