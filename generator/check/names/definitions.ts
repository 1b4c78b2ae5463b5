import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CodeBlock } from "../../read/model.js";
import { parseLibraryBlock, type ParsedLibraryBlock } from "../syntax.js";
import {
  canonicalName,
  precedence,
  type Definition,
  type GlobalDefinition,
  type Origin,
  type SubprogramDefinition,
  type TypeDefinition,
} from "./definition.js";

/** Programs in one thread share the blocks of spec/, and often a release's too. */
const parsedBlocks = new WeakMap<CodeBlock, ParsedLibraryBlock>();

function parseOnce(block: CodeBlock): ParsedLibraryBlock {
  if (!parsedBlocks.has(block)) parsedBlocks.set(block, parseLibraryBlock(block));
  return parsedBlocks.get(block)!;
}

function keepFirst<D extends Definition>(table: Map<string, D>, name: string, definition: D): void {
  const rival = table.get(name);
  if (!rival || precedence(definition) < precedence(rival)) table.set(name, definition);
}

/** An `impdef` body gives way to an `implementation` of the same signature. */
const isDefault = ({ declaration }: SubprogramDefinition): number =>
  Number(declaration.qualifiers.includes("impdef"));

/** Every global name, with the layers already weighed against each other. */
export class Definitions {
  readonly diagnostics: Diagnostic[] = [];
  /** Overloads, in the order of their precedence. */
  readonly subprograms = new Map<string, SubprogramDefinition[]>();
  readonly types = new Map<string, TypeDefinition>();
  readonly globals = new Map<string, GlobalDefinition>();
  /** The enumeration that declares each label. */
  readonly labels = new Map<string, TypeDefinition>();
  /** All that the release declares, hidden or not. */
  readonly released: Definition[] = [];
  readonly releasedVariables = new Set<string>();

  constructor(layers: Readonly<Record<Origin, readonly CodeBlock[]>>) {
    for (const [origin, blocks] of Object.entries(layers)) {
      for (const block of blocks) this.add(block, origin as Origin);
    }
    for (const overloads of this.subprograms.values()) {
      overloads.sort((a, b) => precedence(a) - precedence(b) || isDefault(a) - isDefault(b));
    }
  }

  private add(block: CodeBlock, origin: Origin): void {
    const { declarations, diagnostics } = parseOnce(block);
    this.diagnostics.push(...diagnostics);
    for (const declaration of declarations) {
      if (declaration.kind === "pragma") continue;
      const name = canonicalName(declaration.name.text);
      const common = { name, origin, dialect: block.dialect, uses: new Set<Definition>() };
      if (origin === "release") this.released.push({ ...common, declaration });
      if (declaration.kind === "subprogram") {
        if (!this.subprograms.has(name)) this.subprograms.set(name, []);
        this.subprograms.get(name)!.push({ ...common, declaration });
      } else if (declaration.kind === "global") {
        if (origin === "release" && declaration.storage === "var") this.releasedVariables.add(name);
        keepFirst(this.globals, name, { ...common, declaration });
      } else {
        const definition = { ...common, declaration };
        keepFirst(this.types, name, definition);
        if (declaration.type?.kind !== "enumeration") continue;
        for (const label of declaration.type.labels) keepFirst(this.labels, label.text, definition);
      }
    }
  }
}
