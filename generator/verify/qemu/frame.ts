// States to and from Linux's AArch64 signal frame (arch/arm64/include/uapi/asm/sigcontext.h).
import { layoutOf, type Mode, scalars, zt0Bytes } from "../../states/layout.js";
import type { State } from "../../states/state.js";
import { header } from "./harness.js";

// Offsets from the start of a message, whose frame follows the header.
const signalNumber = header.size;
const faultAddress = header.size + 304;
const generalRegisters = faultAddress + 8; // X0 to X30, SP and PC, as in a state
const pstate = generalRegisters + 264;
const firstRecord = faultAddress + 288;

const magic = {
  fpsimd: 0x46508001,
  extra: 0x45585401,
  sve: 0x53564501,
  za: 0x54366345,
  zt: 0x5a544e01,
  tpidr2: 0x54504902,
};
const recordData = 16;

/** Where a run of a state's registers lies in a message. */
interface Run {
  readonly state: number;
  readonly message: number;
  readonly size: number;
}

/** The mode of a message's frame, and where it keeps the registers. */
export interface FrameShape {
  readonly mode: Mode;
  readonly runs: readonly Run[];
}

function findRecords(message: Buffer): Map<number, number> {
  const records = new Map<number, number>();
  let offset = firstRecord;
  for (let kind; (kind = message.readUInt32LE(offset)) !== 0;) {
    records.set(kind, offset);
    if (kind === magic.extra) {
      const start = message.readBigUInt64LE(header.frameAddress);
      offset = header.size + Number(message.readBigUInt64LE(offset + 8) - start);
    } else {
      offset += message.readUInt32LE(offset + 4);
    }
  }
  return records;
}

/** `asked` supplies the vector lengths that the frame does not state. */
export function shapeOf(message: Buffer, asked: Mode): FrameShape {
  const records = findRecords(message);
  const [fpsimd, sve, za, zt, tpidr2] = (["fpsimd", "sve", "za", "zt", "tpidr2"] as const).map(
    (name) => records.get(magic[name]),
  );
  if (fpsimd === undefined) throw new Error("QEMU's signal frame has no FP/SIMD record.");
  const streaming = sve !== undefined && (message.readUInt16LE(sve + 10) & 1) === 1;
  const length = sve === undefined ? 128 : 8 * message.readUInt16LE(sve + 8);
  const mode = {
    vectorLength: streaming ? asked.vectorLength : length,
    streamingVectorLength: streaming ? length : asked.streamingVectorLength,
    streaming,
    za: za !== undefined && message.readUInt32LE(za + 4) > recordData,
  };
  const layout = layoutOf(mode);
  const runs: Run[] = [];
  const add = (state: number, at: number, size: number): unknown =>
    runs.push({ state, message: at, size });

  add(scalars.x, generalRegisters, 264);
  add(scalars.tpidr, header.tpidr, 16);
  if (tpidr2 !== undefined) add(scalars.tpidr2, tpidr2 + 8, 8);
  add(scalars.fpsr, fpsimd + 8, 4);
  add(scalars.fpcr, fpsimd + 12, 4);
  const zBytes = 32 * layout.vectorBytes;
  add(layout.z, (sve ?? fpsimd) + recordData, zBytes);
  if (sve !== undefined) add(layout.p, sve + recordData + zBytes, 17 * layout.predicateBytes);
  if (mode.za && za !== undefined) add(layout.za, za + recordData, layout.zaBytes ** 2);
  if (mode.za && zt !== undefined) add(layout.zt0, zt + recordData, zt0Bytes);
  return { mode, runs };
}

export function writeFrame(message: Buffer, { runs }: FrameShape, { registers }: State): void {
  for (const run of runs) registers.copy(message, run.message, run.state, run.state + run.size);
  message.writeUInt32LE(registers[scalars.nzcv] * 2 ** 28, pstate);
}

/** Registers that this QEMU lacks keep the values that they had `before`. */
export function readFrame(message: Buffer, before: State): Omit<State, "memory"> {
  const { mode, runs } = shapeOf(message, before.layout.mode);
  const layout = layoutOf(mode);
  const registers = Buffer.alloc(layout.size);
  if (layout === before.layout) before.registers.copy(registers);
  else if (mode.za && before.layout.mode.za) {
    before.registers.copy(registers, layout.zt0, before.layout.zt0, before.layout.zt0 + zt0Bytes);
  }
  for (const run of runs) message.copy(registers, run.state, run.message, run.message + run.size);
  registers[scalars.nzcv] = message.readUInt32LE(pstate) >>> 28;
  return { layout, registers };
}

export function signalOf(message: Buffer): number {
  return message.readUInt32LE(signalNumber);
}
