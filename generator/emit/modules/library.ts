import type { CompiledModule } from "../../compiled.js";
import type { Routine } from "../../lower/ir/nodes.js";
import { emitRoutine } from "../code/routine.js";
import { libraryPath, Module } from "./module.js";

export function emitLibraryModule(
  key: string,
  routine: Routine,
  optimize: boolean,
): Promise<CompiledModule> {
  const module = new Module(libraryPath(key), optimize);
  return module.finish([emitRoutine(module, routine, true)]);
}
