// The stack that Linux gives a new process: arguments, environment and auxiliary vector.
import { randomBytes } from "node:crypto";
import type { Machine } from "asl2ts";
import { type Image, PAGE_SIZE } from "./elf.js";

export const STACK_SIZE = 8 << 20;
const STACK_TOP = 0x7fff_ffff_0000n;

const AT = { NULL: 0, PHDR: 3, PHNUM: 5, PAGESZ: 6, ENTRY: 9, HWCAP: 16, RANDOM: 25, HWCAP2: 26 };
const HWCAP = { FP: 1 << 0, ASIMD: 1 << 1, CRC32: 1 << 7, ATOMICS: 1 << 8, SVE: 1 << 22 };
const HWCAP2 = { SVE2: 1 << 1 };

export function setUpStack(
  cpu: Machine,
  image: Image,
  args: readonly string[],
  environment: readonly string[],
): void {
  cpu.memory.map(STACK_TOP - BigInt(STACK_SIZE), new Uint8Array(STACK_SIZE));
  cpu.sp = STACK_TOP;
  const push = (bytes: Uint8Array): bigint => {
    cpu.sp = (cpu.sp - BigInt(bytes.length)) & -16n;
    cpu.memory.write(cpu.sp, bytes);
    return cpu.sp;
  };
  const pushString = (text: string): bigint => push(Buffer.from(`${text}\0`));

  const auxiliary = [
    [AT.PHDR, image.headers],
    [AT.PHNUM, image.headerCount],
    [AT.PAGESZ, PAGE_SIZE],
    [AT.ENTRY, image.entry],
    [AT.HWCAP, HWCAP.FP | HWCAP.ASIMD | HWCAP.CRC32 | HWCAP.ATOMICS | HWCAP.SVE],
    [AT.HWCAP2, HWCAP2.SVE2],
    [AT.RANDOM, push(randomBytes(16))],
    [AT.NULL, 0],
  ];
  const words = [
    args.length,
    ...args.map(pushString),
    0,
    ...environment.map(pushString),
    0,
    ...auxiliary.flat(),
  ];
  push(new Uint8Array(BigUint64Array.from(words, BigInt).buffer));
}
