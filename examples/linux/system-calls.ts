// The system calls of one thread that has memory, clocks and three standard streams.
import { randomBytes } from "node:crypto";
import type { Machine } from "asl2ts";
import type { Heap } from "./heap.js";
import { STACK_SIZE } from "./stack.js";

export interface Streams {
  /** Up to `length` bytes of standard input; none at its end. */
  read(length: number): Uint8Array;
  write(stream: 1 | 2, bytes: Uint8Array): void;
}

export const errors = {
  EBADF: -9,
  ENOMEM: -12,
  EACCES: -13,
  EFAULT: -14,
  ENODEV: -19,
  EINVAL: -22,
  ENOTTY: -25,
  ESPIPE: -29,
  ENOSYS: -38,
};

type SystemCall = (...args: bigint[]) => bigint | number;

const PROCESS_ID = 1000;
const [MAP_FIXED, MAP_ANONYMOUS] = [0x10n, 0x20n];
const RLIMIT_STACK = 3n;
const S_IFIFO = 0o10000;

/** By number. Each takes X0 to X5, and returns X0. */
export function systemCalls(
  cpu: Machine,
  heap: Heap,
  streams: Streams,
  exit: (status: number) => void,
): Record<number, SystemCall | undefined> {
  const store = (address: bigint, ...words: (bigint | number)[]): 0 => {
    cpu.memory.write(address, new Uint8Array(BigUint64Array.from(words, BigInt).buffer));
    return 0;
  };
  const give = (address: bigint, bytes: Uint8Array): number => {
    cpu.memory.write(address, bytes);
    return bytes.length;
  };
  const write: SystemCall = (file, address, length) => {
    if (file !== 1n && file !== 2n) return errors.EBADF;
    streams.write(file === 1n ? 1 : 2, cpu.memory.read(address, Number(length)));
    return length;
  };
  const writeEach: SystemCall = (file, vector, count) => {
    const parts = new BigUint64Array(cpu.memory.read(vector, 16 * Number(count)).buffer);
    let total = 0;
    for (let i = 0; i < parts.length; i += 2) {
      const written = Number(write(file, parts[i], parts[i + 1]));
      if (written < 0) return written;
      total += written;
    }
    return total;
  };
  /** Each stream is a pipe. */
  const status: SystemCall = (file, address) =>
    file > 2n ? errors.EACCES : store(address, 0, 0, S_IFIFO, ...Array<number>(13).fill(0));
  const map: SystemCall = (address, length, _protection, flags) => {
    if (!(flags & MAP_ANONYMOUS)) return errors.ENODEV;
    if (length === 0n) return errors.EINVAL;
    return heap.map(length, flags & MAP_FIXED ? address : undefined) ?? errors.ENOMEM;
  };
  const time: SystemCall = (clock, address) => {
    const nanoseconds = readClock(clock);
    return store(address, nanoseconds / 1_000_000_000n, nanoseconds % 1_000_000_000n);
  };
  const limit: SystemCall = (_process, resource, _wanted, address) =>
    address === 0n ? 0 : store(address, resource === RLIMIT_STACK ? STACK_SIZE : -1, -1);
  const end = (status: bigint): 0 => (exit(Number(status & 0xffn)), 0);

  return {
    29: () => errors.ENOTTY, // ioctl
    56: () => errors.EACCES, // openat
    57: (file) => (file > 2n ? errors.EBADF : 0), // close
    62: () => errors.ESPIPE, // lseek
    63: (file, address, length) =>
      file === 0n ? give(address, streams.read(Number(length))) : errors.EBADF, // read
    64: write,
    66: writeEach, // writev
    78: () => errors.EACCES, // readlinkat
    79: (file, _path, address) => status(file, address), // newfstatat
    80: status, // fstat
    93: end, // exit
    94: end, // exit_group
    96: () => PROCESS_ID, // set_tid_address
    113: time, // clock_gettime
    131: (_process, _thread, signal) => (signal === 0n ? 0 : end(128n + signal)), // tgkill, as from abort
    172: () => PROCESS_ID, // getpid
    178: () => PROCESS_ID, // gettid
    179: (address) => store(address, 0, 0, 0, 0, 2 ** 32, 2 ** 32, 0, 0, 0, 0, 1, 0, 0, 1), // sysinfo: 4 GB
    214: (address) => heap.setBreak(address), // brk
    215: (address, length) => (heap.unmap(address, length), 0), // munmap
    222: map, // mmap
    226: () => 0, // mprotect, which is not enforced
    261: limit, // prlimit64
    278: (address, length) => give(address, randomBytes(Math.min(Number(length), 1 << 16))), // getrandom
  };
}

function readClock(clock: bigint): bigint {
  const [REALTIME, PROCESS_CPU_TIME, THREAD_CPU_TIME] = [0n, 2n, 3n];
  if (clock === REALTIME) return BigInt(Date.now()) * 1_000_000n;
  if (clock !== PROCESS_CPU_TIME && clock !== THREAD_CPU_TIME) return process.hrtime.bigint();
  const { user, system } = process.cpuUsage();
  return BigInt(user + system) * 1000n;
}
