// States to and from the runtime's Machine.
import {
  type Instruction,
  type InstructionSet,
  Machine,
  MemoryFault,
} from "../../runtime/index.js";
import {
  type Bank,
  FFR_ROW,
  FPMR_ROW,
  PC_ROW,
  SP_ROW,
  TPIDR2_ROW,
  TPIDR_ROW,
} from "../../runtime/registers.js";
import { type Layout, layoutOf, type Mode, scalars, zt0Bytes } from "./layout.js";
import type { Ending, Outcome } from "./outcome.js";

type Copier = (bank: Bank, row: number, count: number, offset: number, size: number) => void;

function eachFile(cpu: Machine, layout: Layout, copy: Copier): void {
  copy(cpu.x, 0, 31, scalars.x, 8);
  copy(cpu.x, SP_ROW, 1, scalars.sp, 8);
  copy(cpu.x, PC_ROW, 1, scalars.pc, 8);
  copy(cpu.x, TPIDR_ROW, 1, scalars.tpidr, 8);
  copy(cpu.x, TPIDR2_ROW, 1, scalars.tpidr2, 8);
  copy(cpu.x, FPMR_ROW, 1, scalars.fpmr, 8);
  copy(cpu.z, 0, 32, layout.z, layout.vectorBytes);
  copy(cpu.p, 0, FFR_ROW + 1, layout.p, layout.predicateBytes);
  if (!layout.mode.za) return;
  copy(cpu.za, 0, layout.zaBytes, layout.za, layout.zaBytes);
  copy(cpu.zt, 0, 1, layout.zt0, zt0Bytes);
}

export function newMachine({ vectorLength, streamingVectorLength }: Mode): Machine {
  return new Machine({ vectorLength, streamingVectorLength });
}

/** `cpu` must have the layout's vector lengths. Nothing remains of an earlier instruction. */
export function loadRegisters(cpu: Machine, layout: Layout, registers: Buffer): void {
  cpu.streaming = layout.mode.streaming;
  cpu.zaActive = layout.mode.za;
  cpu.x.i32.fill(0);
  cpu.exclusiveSize = cpu.pstateDIT = cpu.pstateSSBS = 0;
  eachFile(cpu, layout, ({ u8, rowBytes }, row, count, offset, size) => {
    for (let n = 0; n < count; n++) {
      copyBytes(registers, offset + n * size, u8, (row + n) * rowBytes, size);
    }
  });
  cpu.nzcv = registers[scalars.nzcv];
  cpu.fpcr = registers.readUInt32LE(scalars.fpcr);
  cpu.fpsr = registers.readUInt32LE(scalars.fpsr);
}

export function saveRegisters(cpu: Machine): { layout: Layout; registers: Buffer } {
  const layout = layoutOf({
    vectorLength: cpu.nonStreamingVectorLength,
    streamingVectorLength: cpu.streamingVectorLength,
    streaming: cpu.streaming,
    za: cpu.zaActive,
  });
  const registers = Buffer.alloc(layout.size);
  eachFile(cpu, layout, ({ u8, rowBytes }, row, count, offset, size) => {
    for (let n = 0; n < count; n++) {
      copyBytes(u8, (row + n) * rowBytes, registers, offset + n * size, size);
    }
  });
  registers[scalars.nzcv] = cpu.nzcv;
  registers.writeUInt32LE(cpu.fpcr >>> 0, scalars.fpcr);
  registers.writeUInt32LE(cpu.fpsr >>> 0, scalars.fpsr);
  return { layout, registers };
}

/** A loop beats making a view for the short rows that most registers are. */
function copyBytes(
  from: Uint8Array,
  start: number,
  to: Uint8Array,
  at: number,
  size: number,
): void {
  if (size > 64) to.set(new Uint8Array(from.buffer, from.byteOffset + start, size), at);
  else for (let index = 0; index < size; index++) to[at + index] = from[start + index];
}

const endings: Record<string, Ending> = {
  UndefinedInstruction: "undefined",
  AccessTrap: "access-trap",
  MemoryFault: "memory-fault",
  Breakpoint: "breakpoint",
  SupervisorCall: "system-call",
  UnsupportedInstruction: "unsupported",
};

/** Decodes and executes a word, and says how it ended. */
export function execute(
  build: Pick<InstructionSet, "decode">,
  cpu: Machine,
  word: number,
): Omit<Outcome, "state"> & { instruction?: Instruction } {
  let instruction: Instruction | undefined;
  try {
    instruction = build.decode(word);
    instruction?.execute(cpu);
    return { ending: instruction ? "completed" : "unmatched", instruction };
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    const address = error instanceof MemoryFault ? error.address : undefined;
    return { ending: endings[name] ?? "error", message, address, instruction };
  }
}
