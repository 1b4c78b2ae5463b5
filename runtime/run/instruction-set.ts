import { checkInteger } from "../arguments.js";
import { ExecutionError } from "../errors.js";
import type { Machine } from "../machine.js";
import type { Operation, PageSemantics } from "../semantics.js";
import { decisionTree } from "./decision-tree.js";
import { Instruction } from "./instruction.js";
import { OperationCache } from "./operation-cache.js";
import { run, type RunOptions, type RunResult } from "./run.js";

export interface InstructionSet {
  /** Undefined if no encoding matches. A word may be signed, as `|` and `<<` leave it. */
  readonly decode: (word: number) => Instruction | undefined;
  /** Fetches, decodes and executes from `cpu.pc` on. */
  readonly run: (cpu: Machine, options?: RunOptions) => RunResult;
}

export function instructionSet(pages: readonly PageSemantics[]): InstructionSet {
  const candidates = decisionTree(pages);
  let cache: OperationCache | undefined;

  function decode(given: number): Instruction | undefined {
    const signed = typeof given === "number" && given === (given | 0);
    const word = signed ? given >>> 0 : checkInteger("an instruction word", given, 0xffffffff);
    for (const candidate of candidates(word)) {
      let operation: Operation | undefined;
      try {
        operation = candidate.encoding.decode(word);
      } catch (error) {
        if (!(error instanceof ExecutionError)) throw error;
        // Decoding again gives each execution an error of its own.
        operation = () => void candidate.encoding.decode(word);
      }
      if (operation) return new Instruction(word, candidate, operation);
    }
    return undefined;
  }

  return {
    decode,
    run: (cpu, options = {}) => run(cpu, (cache ??= new OperationCache(decode)), options),
  };
}
