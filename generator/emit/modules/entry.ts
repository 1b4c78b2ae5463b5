// The index.ts of a generated folder.
import { StructureKind, VariableDeclarationKind } from "ts-morph";
import type { CompiledModule } from "../../compiled.js";
import { Names } from "../names.js";
import { RUNTIME } from "./module.js";
import { printSourceFile } from "./source-file.js";

const HOST_VALUES = [
  "AccessTrap",
  "AssertionFailure",
  "Breakpoint",
  "ExecutionError",
  "Machine",
  "MemoryFault",
  "SupervisorCall",
  "UndefinedInstruction",
  "UnsupportedInstruction",
];
const HOST_TYPES = ["Instruction", "MachineOptions", "RunOptions", "RunResult", "Step"];

export async function emitEntryModule(pageIds: readonly string[]): Promise<CompiledModule> {
  const names = new Names<string>(["pages", "decode", "run", "instructionSet"]);
  const locals = pageIds.map((id) => names.of(id, id));
  const constant = {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
  } as const;
  const text = await printSourceFile([
    {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: RUNTIME,
      namedImports: ["instructionSet", "type PageSemantics"],
    },
    ...pageIds.map((id, i) => `import { page as ${locals[i]} } from "./pages/${id}.js";`),
    "",
    {
      kind: StructureKind.ExportDeclaration,
      moduleSpecifier: RUNTIME,
      namedExports: [...HOST_VALUES, ...HOST_TYPES.map((name) => `type ${name}`)],
    },
    {
      ...constant,
      leadingTrivia: "\n",
      declarations: [
        { name: "pages", type: "readonly PageSemantics[]", initializer: `[${locals.join(", ")}]` },
      ],
    },
    {
      ...constant,
      leadingTrivia: "\n",
      declarations: [{ name: "{ decode, run }", initializer: "instructionSet(pages)" }],
    },
  ]);
  return { path: "index.ts", text, needs: [] };
}
