// For hosts.
export {
  AccessTrap,
  AssertionFailure,
  Breakpoint,
  ExecutionError,
  MemoryFault,
  SupervisorCall,
  UndefinedInstruction,
  UnsupportedInstruction,
} from "./errors.js";
export type { AccessTrapKind, MemoryAccess, MemoryFaultKind } from "./errors.js";
export { elem, satQ, withElem } from "./elements.js";
export { Machine } from "./machine.js";
export type { MemoryWrite } from "./memory/address-space.js";
export type { MapOptions, Memory } from "./memory/memory.js";
export type { MachineOptions, SupervisorCallHook } from "./options.js";
export type { LaneType, RegisterFile } from "./registers.js";
export { instructionSet, type InstructionSet } from "./run/instruction-set.js";
export type { Instruction } from "./run/instruction.js";
export type { RunOptions, RunResult } from "./run/run.js";
export type { Step } from "./run/trace.js";
export type { EncodingSemantics, Operation, PageSemantics, WordPattern } from "./semantics.js";

// For generated code.
export { breakpoint, supervisorCall } from "./exceptions.js";
export * from "./memory/access.js";
export * from "./memory/blocks.js";
export { accessTrap, setStreaming, setZaActive } from "./modes.js";
export * from "./undo.js";
export * from "./carryless.js";
export * from "./conditions.js";
export * from "./counts.js";
export * from "./predicates.js";
export * from "./float/index.js";
export * from "./real.js";
export * from "./syntax.js";
export * from "./bits.js";
export * from "./lanes.js";
export * from "./packed.js";
export * from "./words.js";
