// One word, and a state in which it can be executed again and again: here, and alike in QEMU.
import { Random } from "../../generator/states/random.js";
import type { Instruction, Machine } from "../../runtime/index.js";
import { PC_LOW } from "../../runtime/registers.js";
import type { Loop } from "./measure.js";

/** A round executes the word so many times. */
export const UNROLL = 16;

/** The only memory. The PC and every address start in its middle. */
export const memory = { address: 0x1000_0000, size: 0x40_0000 };
export const MIDDLE = memory.address + memory.size / 2;

/** The registers that a subject's word names, where it is free to. */
export const operands = { d: 0, n: 4, m: 8, a: 12 };

/** How many of the X and of the Z registers hold operands. Every P register is all true. */
export const X_COUNT = 16;
export const Z_COUNT = 32;

export interface Operands {
  x: bigint[];
  /** Each is 256 bytes. */
  z: Uint8Array[];
}

export interface Subject {
  word: number;
  operands: Operands;
  /** In streaming mode, with ZA on. */
  streaming?: boolean;
  /** It reads a predicate as a counter. */
  hasCounter?: boolean;
  /** Each round restores the base register and the PC, so that addresses stay in memory. */
  accessesMemory?: boolean;
  /** Each round restores Z0, so that it does not run away to infinity. */
  isFloat?: boolean;
}

/** `lane` gives each 16 bits of the Z registers. X registers are small, but for the base. */
function operandsOf(lane: (random: Random) => number): Operands {
  const random = new Random(1);
  const x = Array.from({ length: X_COUNT }, (_, n) =>
    BigInt(n === operands.n ? MIDDLE : 16 + 2 * n),
  );
  const vector = () => new Uint8Array(Uint16Array.from({ length: 128 }, () => lane(random)).buffer);
  return { x, z: Array.from({ length: Z_COUNT }, vector) };
}

export const integers = operandsOf((random) => random.word());

/** Between 1 and 2, whether read as half, single or double precision. */
export const floats = operandsOf((random) => 0x3ff0 | random.below(16));

const blockCopy: Operands = {
  x: integers.x
    .with(operands.d, BigInt(MIDDLE))
    .with(operands.m, BigInt(MIDDLE + 4096))
    .with(operands.n, 64n),
  z: integers.z,
};

const gather = (lanes: BigUint64Array | Uint32Array): Operands => ({
  x: integers.x,
  z: integers.z
    .with(operands.n, new Uint8Array(lanes.buffer))
    .with(operands.m, new Uint8Array(256)),
});

/** States to try on a word that accesses memory. A block copy would take the others' base for a size. */
export const addressings = [
  blockCopy,
  integers,
  gather(new BigUint64Array(32).fill(BigInt(MIDDLE))),
  gather(new Uint32Array(64).fill(MIDDLE)),
];

/** No byte is counted, and the result is inverted. */
const ALL_ACTIVE_COUNTER = 0x8001n;

export function prepare(
  cpu: Machine,
  { operands: { x, z }, streaming = false, hasCounter }: Subject,
): void {
  cpu.streaming = cpu.zaActive = streaming;
  cpu.pc = cpu.sp = BigInt(MIDDLE);
  cpu.nzcv = cpu.fpcr = cpu.fpsr = 0;
  for (let n = 0; n < cpu.x.count; n++) cpu.x.set(n, x[n] ?? 0n);
  z.forEach((bytes, n) => cpu.z.lanes(n, Uint8Array).set(bytes.subarray(0, cpu.vectorLength / 8)));
  for (let n = 0; n < cpu.p.count; n++) cpu.p.lanes(n, Uint8Array).fill(0xff);
  cpu.ffr = cpu.p.get(0);
  if (hasCounter) for (let n = 8; n < cpu.p.count; n++) cpu.p.set(n, ALL_ACTIVE_COUNTER);
}

export function loopOf(cpu: Machine, instruction: Instruction, subject: Subject): Loop {
  prepare(cpu, subject);
  const { accessesMemory = false, isFloat = false } = subject;
  const [x, z] = [cpu.x.i32, cpu.z.lanes(operands.d, Int32Array)];
  const [firstBase, firstZ] = [x[2 * operands.n], z.slice()];
  return (rounds) => {
    for (let round = 0; round < rounds; round++) {
      if (accessesMemory) {
        x[2 * operands.n] = firstBase;
        x[PC_LOW] = MIDDLE;
      }
      if (isFloat) for (let i = 0; i < z.length; i++) z[i] = firstZ[i];
      for (let i = 0; i < UNROLL; i++) instruction.execute(cpu);
    }
  };
}
