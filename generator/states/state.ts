import { type Layout, layoutOf, type Mode, scalars } from "./layout.js";

/** All that one instruction can read or write. */
export interface State {
  readonly layout: Layout;
  /** Little-endian, at the layout's offsets. */
  readonly registers: Buffer;
  /** The bytes of the window. */
  readonly memory: Buffer;
}

/**
 * The only mapped memory. It straddles 4 GB, so that 32-bit addresses reach its lower half and
 * address arithmetic carries into the high word.
 */
export const window = { address: 0xffff_f000n, size: 0x2000 } as const;

/** One word to run, and the state to run it on. */
export interface Trial {
  readonly word: number;
  readonly state: State;
}

/** Zeroes, but for the PC, and for FFR, which is all true as on a new machine. */
export function blankState(mode: Mode): State {
  const layout = layoutOf(mode);
  const registers = Buffer.alloc(layout.size).fill(0xff, layout.ffr);
  registers.writeUInt32LE(0x400000, scalars.pc);
  return { layout, registers, memory: Buffer.alloc(window.size) };
}

export function copyState({ layout, registers, memory }: State): State {
  return { layout, registers: Buffer.from(registers), memory: Buffer.from(memory) };
}

/** A view of a register's bytes, or undefined if the state's mode lacks it. */
export function registerBytes(state: State, name: string): Buffer | undefined {
  const register = state.layout.registers.get(name);
  return register && state.registers.subarray(register.offset, register.offset + register.size);
}

export function pcOf({ registers }: State): bigint {
  return registers.readBigUInt64LE(scalars.pc);
}

export function getRegister(state: State, name: string): bigint {
  return valueOf(existingRegister(state, name));
}

/** Keeps the low bits of `value`. */
export function setRegister(state: State, name: string, value: bigint): void {
  writeValue(existingRegister(state, name), value);
}

function existingRegister(state: State, name: string): Buffer {
  const bytes = registerBytes(state, name);
  if (bytes === undefined) throw new RangeError(`There is no register ${name} in this mode.`);
  return bytes;
}

export function valueOf(bytes: Uint8Array): bigint {
  return BigInt(`0x0${Buffer.from(bytes).reverse().toString("hex")}`);
}

export function writeValue(bytes: Uint8Array, value: bigint): void {
  const digits = BigInt.asUintN(bytes.length * 8, value).toString(16);
  bytes.set(Buffer.from(digits.padStart(bytes.length * 2, "0"), "hex").reverse());
}

export function hex(value: bigint | number, digits = 1): string {
  return `0x${value.toString(16).padStart(digits, "0")}`;
}
