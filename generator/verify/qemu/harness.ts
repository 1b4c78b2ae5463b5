// The program that runs under QEMU. For each request on standard input it puts one word in an
// otherwise zero page and enters it with rt_sigreturn, which loads every register from a signal
// frame. Whatever comes next raises a signal: the word itself, the UDF after it, or the target of
// its branch. The handler writes that signal's frame to standard output.
//
// A request and a reply are each a header, a frame and the window's bytes.
import { window } from "../../states/state.js";
import { Assembler, sp, systemRegisters, zero } from "./assembler.js";
import { staticExecutable } from "./elf.js";

/** Offsets of 64-bit fields. A request with no frame asks for a blank frame of its mode. */
export const header = {
  frameAddress: 0,
  frameSize: 8,
  tpidr: 16,
  tpidr2: 24,
  word: 32,
  pc: 40,
  page: 48,
  vectorBytes: 56,
  streamingVectorBytes: 64,
  svcr: 72,
  size: 80,
} as const;

export const pageSize = 0x1000;
export const signals = { SIGILL: 4, SIGTRAP: 5, SIGBUS: 7, SIGFPE: 8, SIGSEGV: 11 } as const;

// Far from the window, and from any value that a seeded state is likely to hold.
const codeAddress = 0x1b_6d50_0000n;
const data = { address: codeAddress + 0x10_0000n, size: 0x4_0000 };
const stack = { address: data.address + 0x1000n, size: data.size - 0x1000 };

export const largestFrame = stack.size;

const calls = {
  read: 63,
  write: 64,
  exit: 93,
  sigaltstack: 132,
  sigaction: 134,
  sigreturn: 139,
  setrlimit: 164,
  prctl: 167,
  munmap: 215,
  mmap: 222,
  mprotect: 226,
};
const limitCoreSize = 4;
const setVectorLength = 50;
const setStreamingVectorLength = 63;
const infoOnStackNoDefer = 0x48000004;
const fixedPrivateAnonymous = 0x32;
const protection = { readWrite: 3, readExecute: 5 };

/** Holds the address of the header. */
const base = 19;

/** A constant, or a field of the header. */
type Argument = number | bigint | keyof typeof header;

export function harnessExecutable(): Buffer {
  const code = new Assembler();
  setUp(code);
  code.label("next");
  enterRequest(code);
  code.label("handler");
  reply(code);
  code.branch("next");
  code.label("exit");
  call(code, calls.exit, 0);
  return staticExecutable(codeAddress, code.assemble(), [data]);
}

function setUp(code: Assembler): void {
  const fill = (...values: (number | bigint)[]): void =>
    values.forEach((value, index) => {
      code.constant(0, value);
      code.store(0, base, 8 * index);
    });
  code.constant(base, data.address);
  call(code, calls.setrlimit, limitCoreSize, data.address); // An abort must leave no core file.
  mapZeroes(code, window.address, window.size);
  fill(stack.address, 0, stack.size);
  call(code, calls.sigaltstack, data.address, 0);
  fill(0, infoOnStackNoDefer, 0, 0);
  code.addressOf(0, "handler");
  code.store(0, base, 0);
  for (const signal of Object.values(signals)) {
    call(code, calls.sigaction, signal, data.address, 0, 8);
  }
}

function enterRequest(code: Assembler): void {
  call(code, calls.read, 0, data.address, header.size);
  code.branchIfZero(0, "exit");
  call(code, calls.read, 0, "frameAddress", "frameSize");
  call(code, calls.read, 0, window.address, window.size);

  mapZeroes(code, "page", pageSize);
  code.load(0, base, header.word);
  code.load(1, base, header.pc);
  code.storeWord(0, 1);
  call(code, calls.mprotect, "page", pageSize, protection.readExecute);

  call(code, calls.prctl, setVectorLength, "vectorBytes", 0, 0, 0);
  call(code, calls.prctl, setStreamingVectorLength, "streamingVectorBytes", 0, 0, 0);
  // From here the field is zero unless this QEMU has SME.
  code.load(1, base, header.streamingVectorBytes);
  code.subtract(0, 0, 1);
  code.branchIfZero(0, "has SME");
  code.store(zero, base, header.streamingVectorBytes);
  code.branch("enter");
  code.label("has SME");
  code.load(0, base, header.tpidr2);
  code.writeSystem(systemRegisters.tpidr2, 0);
  code.load(0, base, header.svcr);
  code.writeSystem(systemRegisters.svcr, 0);

  code.label("enter");
  code.load(0, base, header.tpidr);
  code.writeSystem(systemRegisters.tpidr, 0);
  code.load(0, base, header.frameSize);
  code.branchUnlessZero(0, "has frame");
  code.constant(0, 0);
  code.add(sp, 0); // Off the signal stack, so that the frame lands at its top.
  code.undefinedInstruction();
  code.label("has frame");
  code.load(0, base, header.frameAddress);
  code.add(sp, 0);
  call(code, calls.sigreturn);
}

function reply(code: Assembler): void {
  code.constant(base, data.address);
  code.add(0, sp);
  code.store(0, base, header.frameAddress);
  code.constant(1, stack.address + BigInt(stack.size));
  code.subtract(1, 1, 0);
  code.store(1, base, header.frameSize);
  code.readSystem(0, systemRegisters.tpidr);
  code.store(0, base, header.tpidr);
  code.load(0, base, header.streamingVectorBytes);
  code.branchIfZero(0, "write");
  code.readSystem(0, systemRegisters.tpidr2);
  code.store(0, base, header.tpidr2);

  code.label("write");
  call(code, calls.write, 1, data.address, header.size);
  call(code, calls.write, 1, "frameAddress", "frameSize");
  call(code, calls.write, 1, window.address, window.size);
  call(code, calls.munmap, "page", pageSize);
}

function mapZeroes(code: Assembler, address: Argument, size: number): void {
  call(code, calls.mmap, address, size, protection.readWrite, fixedPrivateAnonymous, -1, 0);
}

function call(code: Assembler, number: number, ...values: Argument[]): void {
  values.forEach((value, register) => {
    if (typeof value === "string") code.load(register, base, header[value]);
    else code.constant(register, value);
  });
  code.constant(8, number);
  code.systemCall();
}
