// A page's module: its functions, a decoder for each class, and the table that `decode` reads.
import {
  StructureKind,
  VariableDeclarationKind,
  type FunctionDeclarationStructure,
  type VariableStatementStructure,
} from "ts-morph";
import type { CompiledModule } from "../../compiled.js";
import { type Routine } from "../../lower/ir/nodes.js";
import type { LoweredClass } from "../../lower/page/encoding-class.js";
import type { BitPattern, EncodingClass, Page } from "../../read/model.js";
import { emitRoutine } from "../code/routine.js";
import { emitFormat } from "../syntax/index.js";
import { commentText, stringLiteral } from "../text.js";
import { Module } from "./module.js";

const hex = (bits: number): string => `0x${(bits >>> 0).toString(16).padStart(8, "0")}`;
const pattern = ({ mask, value }: BitPattern): string => `[${hex(mask)}, ${hex(value)}]`;

/** Format functions come as text, so the names that they import are settled first. */
class Table {
  readonly imports = new Set<string>();
  private readonly formats: (string | undefined)[][];

  constructor(private readonly page: Page) {
    this.formats = page.classes.map((encodingClass) =>
      encodingClass.encodings.map((encoding) => {
        const format = emitFormat(encodingClass, encoding);
        format?.imports.forEach((name) => this.imports.add(name));
        return format?.code;
      }),
    );
  }

  private rows(
    { encodings, shouldBe }: EncodingClass,
    formats: readonly (string | undefined)[],
    decode: string,
  ): string[] {
    return encodings.flatMap(({ name, words }, i) =>
      words.map(({ fixed, excluded }) => {
        const properties = [
          `name: ${stringLiteral(name)}`,
          `pattern: ${pattern(fixed)}`,
          excluded.length > 0 && `excluded: [${excluded.map(pattern).join(", ")}]`,
          shouldBe.mask !== 0 && `shouldBe: ${pattern(shouldBe)}`,
          decode === "decode" ? decode : `decode: ${decode}`,
          formats[i] && `format: ${formats[i]}`,
        ];
        return `{\n${properties.filter(Boolean).join(",\n")}\n}`;
      }),
    );
  }

  declaration(module: Module, decoders: readonly string[]): VariableStatementStructure {
    const { id, title, summary, group, classes } = this.page;
    const rows = classes.flatMap((encodingClass, i) =>
      this.rows(encodingClass, this.formats[i], decoders[i]),
    );
    const initializer = `{\nid: ${stringLiteral(id)}, title: ${stringLiteral(title)}, group: ${stringLiteral(group)}, encodings: [${rows.join(",\n")}]\n}`;
    return {
      kind: StructureKind.VariableStatement,
      docs: summary ? [commentText(summary)] : [],
      isExported: true,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name: "page", type: module.runtimeType("PageSemantics"), initializer }],
    };
  }
}

function begin(page: Page, optimize: boolean): [Module, Table] {
  const table = new Table(page);
  const module = new Module(`pages/${page.id}.ts`, optimize, ["page", ...table.imports]);
  table.imports.forEach((name) => module.importReserved(name));
  return [module, table];
}

/** Variants whose code is the same share the function of the first. */
function distinctOperations(
  module: Module,
  operations: readonly Routine[],
): FunctionDeclarationStructure[] {
  const byCode = new Map<string, { first: Routine; emitted: FunctionDeclarationStructure }>();
  for (const operation of operations) {
    const emitted = emitRoutine(module, operation, true);
    const code = JSON.stringify([emitted.parameters, emitted.statements]);
    const twin = byCode.get(code);
    if (twin) {
      module.replaceRoutine(operation, twin.first);
      twin.emitted.docs = [[...twin.emitted.docs!, ...emitted.docs!].join("\n")];
    } else byCode.set(code, { first: operation, emitted });
  }
  return [...byCode.values()].map(({ emitted }) => emitted);
}

export function emitPageModule(
  page: Page,
  classes: readonly LoweredClass[],
  optimize: boolean,
): Promise<CompiledModule> {
  const [module, table] = begin(page, optimize);
  for (const { operations } of classes)
    operations.forEach((operation) => module.routine(operation));
  const decoders = classes.map(({ decoder }) => module.routine(decoder));
  const functions = classes.flatMap(({ operations, decoder }) => [
    ...distinctOperations(module, operations),
    emitRoutine(module, decoder, false),
  ]);
  return module.finish([...functions, table.declaration(module, decoders)]);
}

/** Its words still decode, so that no other page takes them for its own. */
export function emitFailedPageModule(page: Page, reason: string): Promise<CompiledModule> {
  const [module, table] = begin(page, false);
  const body = [{ kind: "throw", error: "unsupported", text: `${page.title}: ${reason}` }] as const;
  const decoder = {
    name: "decode",
    comment: "The page did not compile.",
    takesCpu: false,
    parameters: [],
    body,
  };
  return module.finish([
    emitRoutine(module, decoder, false),
    table.declaration(
      module,
      page.classes.map(() => module.routine(decoder)),
    ),
  ]);
}
