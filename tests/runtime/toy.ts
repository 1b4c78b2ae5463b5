// A small instruction set, written by hand, for testing the runtime without the compiler.
import {
  instructionSet,
  load32,
  Machine,
  setStreaming,
  store32,
  supervisorCall,
  UndefinedInstruction,
  type Operation,
  type PageSemantics,
} from "../../runtime/index.js";

const word = (opcode: number, register: number, immediate: number) =>
  ((opcode << 24) | (register << 16) | (immediate & 0xffff)) >>> 0;

export const add = (register: number, immediate: number) => word(1, register, immediate);
/** Jumps by `words` unless the register is zero. */
export const branchUnlessZero = (register: number, words: number) => word(2, register, words);
export const branchTo = (register: number) => word(3, register, 0);
export const load = (register: number, base: number) => word(4, register, base);
export const store = (register: number, base: number) => word(5, register, base);
export const svc = (immediate: number) => word(6, 0, immediate);
export const setVector = (register: number, immediate: number) => word(7, register, immediate);
export const startStreaming = word(8, 0, 0);
export const reserved = word(9, 0, 0);
export const unallocated = word(10, 0, 0);

function jump(cpu: Machine, target: bigint) {
  cpu.pc = BigInt.asUintN(64, target);
  cpu.branched = true;
}

const decoders: ((r: number, i: number) => Operation)[] = [
  (r, i) => (cpu) => cpu.x.set(r, BigInt.asUintN(64, cpu.x.get(r) + BigInt(i))),
  (r, i) => (cpu) => void (cpu.x.get(r) !== 0n && jump(cpu, cpu.pc + BigInt(i * 4))),
  (r) => (cpu) => jump(cpu, cpu.x.get(r)),
  (r, b) => (cpu) =>
    cpu.x.set(r, BigInt(load32(cpu, cpu.x.i32[2 * b], cpu.x.i32[2 * b + 1]) >>> 0)),
  (r, b) => (cpu) => store32(cpu, cpu.x.i32[2 * b], cpu.x.i32[2 * b + 1], cpu.x.i32[2 * r]),
  (_, i) => (cpu) => supervisorCall(cpu, i),
  (r, i) => (cpu) => cpu.z.set(r, BigInt(i) << BigInt(cpu.vectorLength - 16)),
  () => (cpu) => setStreaming(cpu, true),
  () => {
    throw new UndefinedInstruction();
  },
];

export const toyPages: PageSemantics[] = decoders.map((decoder, index) => ({
  id: `toy${index + 1}`,
  title: `Toy ${index + 1}`,
  group: "base",
  encodings: [
    {
      name: `toy${index + 1}_only`,
      pattern: [0xff000000, (index + 1) << 24],
      decode: (bits) => decoder((bits >> 16) & 31, (bits << 16) >> 16),
    },
  ],
}));

export const toy = instructionSet(toyPages);

export const bytesOf = (words: number[]) => new Uint8Array(new Uint32Array(words).buffer);

/** A machine that is about to run `words`. */
export function loaded(words: number[], start = 0x1000n, options = {}) {
  const cpu = new Machine(options);
  const code = bytesOf(words);
  cpu.memory.map(start, code);
  cpu.pc = start;
  return { cpu, code, until: BigInt.asUintN(64, start + BigInt(code.length)) };
}

/** What `action` throws. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as Error & Record<string, unknown>;
  }
  throw new Error("nothing was thrown");
}
