import { StructureKind, type FunctionDeclarationStructure } from "ts-morph";
import { outcomesOf } from "../../lower/ir/effects.js";
import type { Routine } from "../../lower/ir/nodes.js";
import { eachStatement, variablesRead } from "../../lower/ir/walk.js";
import type { Module } from "../modules/module.js";
import { commentText } from "../text.js";
import { Context } from "./context.js";
import { StatementPrinter } from "./statements.js";

function undoing(c: Context, statements: string): string {
  const handler = `${c.call("restoreVectors", "cpu")}; throw error;`;
  return `${c.call("forgetVectors")}; try { ${statements} } catch (error) { ${handler} }`;
}

function printBody(module: Module, routine: Routine, avoided: Iterable<string>): [Context, string] {
  const c = new Context(module, routine, avoided);
  // What the pseudocode names gets first pick.
  routine.parameters.forEach((parameter) => c.name(parameter));
  eachStatement(
    routine.body,
    (s) => (s.kind === "assign" || s.kind === "for") && s.variable.named && c.name(s.variable),
  );
  const statements = new StatementPrinter(c).block(routine.body);
  const body = routine.undoes ? undoing(c, statements) : statements;
  const constants = [...c.constants].map(([name, value]) => `const ${name} = ${value};\n`);
  return [c, constants.join("") + body];
}

function returnType(module: Module, { result, body }: Routine): string {
  if (result?.sort !== "operation" && !outcomesOf(body).completes) return "never";
  return result ? module.typeOf(result) : "void";
}

export function emitRoutine(
  module: Module,
  routine: Routine,
  isExported: boolean,
): FunctionDeclarationStructure {
  const name = module.routine(routine);
  module.used = new Set();
  let [c, statements] = printBody(module, routine, []);
  // Only printing shows which imports a local would hide.
  if ([...module.used].some((used) => c.names.taken.has(used)))
    [c, statements] = printBody(module, routine, module.used);
  const isDecoder = routine.result?.sort === "operation";
  const parameters = isDecoder
    ? routine.parameters.filter((word) => variablesRead(routine.body).has(word))
    : routine.parameters;
  return {
    kind: StructureKind.Function,
    name,
    isExported,
    docs: [commentText(routine.comment)],
    parameters: [
      ...(routine.takesCpu ? [{ name: "cpu", type: module.runtimeType("Machine") }] : []),
      ...parameters.map((parameter) => ({
        name: c.name(parameter),
        type: module.typeOf(parameter),
      })),
    ],
    returnType: returnType(module, routine),
    statements,
  };
}
