export function hex(value: number | bigint, digits = 1): string {
  return `0x${value.toString(16).padStart(digits, "0")}`;
}

/** An instruction did not complete. The PC still points at it. */
export class ExecutionError extends Error {
  /** The instruction's address. `run` sets it. */
  declare pc?: bigint;
}

/** The word is UNDEFINED on this machine. Linux would send SIGILL. */
export class UndefinedInstruction extends ExecutionError {
  override readonly name = "UndefinedInstruction";

  constructor(message = "the instruction is UNDEFINED on this machine") {
    super(message);
  }
}

/** The architecture defines the word, but this build cannot execute it. */
export class UnsupportedInstruction extends ExecutionError {
  override readonly name = "UnsupportedInstruction";

  constructor(readonly reason: string) {
    super(reason);
  }
}

/** An `assert` of the pseudocode failed, or it reached code marked unreachable. */
export class AssertionFailure extends ExecutionError {
  override readonly name = "AssertionFailure";

  constructor(text: string) {
    super(`the pseudocode's assertion failed: ${text}`);
  }
}

export type MemoryAccess = "read" | "write" | "fetch";
export type MemoryFaultKind = "unmapped" | "read-only" | "misaligned";

/** Linux would send SIGSEGV or SIGBUS. `address` is the first byte that could not be reached. */
export class MemoryFault extends ExecutionError {
  override readonly name = "MemoryFault";

  constructor(
    readonly address: bigint,
    readonly access: MemoryAccess,
    readonly kind: MemoryFaultKind,
  ) {
    super(`cannot ${access} ${kind} address ${hex(address)}`);
  }
}

const trapMessages = {
  fp: "floating point and Advanced SIMD are disabled",
  sve: "SVE is disabled",
  sme: "SME is disabled",
  streaming: "the instruction is illegal in streaming mode",
  "not-streaming": "the instruction needs streaming mode",
  "za-inactive": "the instruction needs ZA to be on",
};

export type AccessTrapKind = keyof typeof trapMessages;

/** The instruction exists, but its unit is disabled or in the wrong mode. */
export class AccessTrap extends ExecutionError {
  override readonly name = "AccessTrap";

  constructor(readonly kind: AccessTrapKind) {
    super(trapMessages[kind]);
  }
}

/** SVC ran on a machine that has no `onSupervisorCall` hook. */
export class SupervisorCall extends ExecutionError {
  override readonly name = "SupervisorCall";

  constructor(readonly immediate: number) {
    super(`svc #${hex(immediate)} needs a hook: set onSupervisorCall on the machine`);
  }
}

/** BRK ran. Linux would send SIGTRAP. */
export class Breakpoint extends ExecutionError {
  override readonly name = "Breakpoint";

  constructor(readonly immediate: number) {
    super(`brk #${hex(immediate)}`);
  }
}
