// A Linux executable that times subjects. It is assembled here, so that no cross compiler is needed.
import { Assembler, sp } from "../../generator/verify/qemu/assembler.js";
import { staticExecutable } from "../../generator/verify/qemu/elf.js";
import {
  memory,
  MIDDLE,
  type Operands,
  operands,
  type Subject,
  UNROLL,
  X_COUNT,
  Z_COUNT,
} from "./subject.js";

export const SAMPLES = 4;
/** The program prints this much for a sample: a `struct timespec` before, and one after. */
export const SAMPLE_SIZE = 32;

/** The program's own registers. A subject must leave them alone. */
const own = { start: 22, samples: 23, base: 24, state: 25, rounds: 26, next: 27, time: 28 };
export const ownRegisters = Object.values(own);

const CODE = 0x4000_0000n;
const TIMES = 0x2000_0000;
const calls = { write: 64, exit: 93, clockGettime: 113, sigaction: 134 };
const PROCESS_CPU_CLOCK = 2;
const SA_NODEFER = 0x4000_0000;
const signals = { SIGILL: 4, SIGTRAP: 5, SIGBUS: 7, SIGSEGV: 11 };

// Distances are in words.
const [SMSTART, SMSTOP, SETFFR, RET] = [0xd503477f, 0xd503467f, 0x252c9000, 0xd65f03c0];
const adr = (d: number, distance: number) => 0x10000000 | (distance << 5) | d;
const b = (distance: number) => 0x14000000 | (distance & 0x3ffffff);
const bl = (distance: number) => 0x80000000 | b(distance);
const br = (n: number) => 0xd61f0000 | (n << 5);
const cbnz = (t: number, distance: number) => 0xb5000000 | ((distance & 0x7ffff) << 5) | t;
const decrement = (n: number) => 0xd1000400 | (n << 5) | n;
const ldrZ = (t: number, n: number) => 0x85804000 | (n << 5) | t;
const ptrue = (d: number) => 0x2518e3e0 | d;

/** A subject that raises a signal is skipped, and its samples stay zero. */
export function timingProgram(subjects: Subject[], rounds: number[]): Buffer {
  const program = new Program();
  program.begin(new Set(subjects.map((subject) => subject.operands)));
  subjects.forEach((subject, i) =>
    program.time(subject, rounds[i], TIMES + i * SAMPLES * SAMPLE_SIZE),
  );
  const size = subjects.length * SAMPLES * SAMPLE_SIZE;
  program.call(calls.write, 1, TIMES, size);
  program.call(calls.exit, 0);
  return staticExecutable(CODE, Buffer.from(Uint32Array.from(program.words).buffer), [
    { address: BigInt(memory.address), size: memory.size },
    { address: BigInt(TIMES), size: size + SAMPLE_SIZE },
  ]);
}

class Program {
  readonly words: number[] = [];
  private readonly states = new Map<Operands, number>();
  private readClock = 0;
  private loadState = 0;

  begin(states: Set<Operands>): void {
    const { words } = this;
    words.push(adr(own.start, 0), 0);
    const handler = words.push(br(own.next)) - 1;
    for (const state of states) {
      this.states.set(state, words.length);
      for (const bytes of [...state.z, new Uint8Array(BigUint64Array.from(state.x).buffer)])
        this.append(bytes);
    }
    this.defineReadClock();
    this.defineLoadState();
    words[1] = b(words.length - 1);
    this.emit((code) => {
      code.constant(1, MIDDLE + memory.size / 2 - 64);
      code.add(0, own.start, 4 * handler);
      code.store(0, 1, 0);
      code.constant(0, SA_NODEFER);
      code.store(0, 1, 8);
    });
    for (const signal of Object.values(signals))
      this.call(calls.sigaction, signal, MIDDLE + memory.size / 2 - 64, 0, 8);
  }

  time(subject: Subject, rounds: number, times: number): void {
    const { words } = this;
    const first = words.push(0) - 1;
    this.emit((code) => {
      code.constant(own.time, times);
      code.constant(own.state, -4 * this.states.get(subject.operands)!);
      code.subtract(own.state, own.start, own.state);
    });
    this.repeat(own.samples, SAMPLES, () => {
      words.push(bl(this.readClock - words.length));
      if (subject.streaming) words.push(SMSTART);
      words.push(bl(this.loadState - words.length));
      this.repeat(own.rounds, rounds, () => {
        if (subject.accessesMemory) this.emit((code) => code.add(operands.n, own.base));
        if (subject.isFloat) words.push(ldrZ(operands.d, own.state));
        for (let i = 0; i < UNROLL; i++) words.push(subject.word);
      });
      if (subject.streaming) words.push(SMSTOP);
      words.push(bl(this.readClock - words.length));
    });
    words[first] = adr(own.next, words.length - first);
  }

  call(number: number, ...values: number[]): void {
    this.emit((code) => {
      values.forEach((value, register) => code.constant(register, value));
      code.constant(8, number);
      code.systemCall();
    });
  }

  private defineReadClock(): void {
    this.readClock = this.words.length;
    this.emit((code) => code.add(1, own.time));
    this.call(calls.clockGettime, PROCESS_CPU_CLOCK);
    this.emit((code) => code.add(own.time, own.time, SAMPLE_SIZE / 2));
    this.words.push(RET);
  }

  private defineLoadState(): void {
    this.loadState = this.words.length;
    this.emit((code) => code.add(own.base, own.state));
    for (let n = 0; n < Z_COUNT; n++) {
      this.words.push(ldrZ(n, own.base), ptrue(n % 16));
      this.emit((code) => code.add(own.base, own.base, 256));
    }
    this.emit((code) => {
      for (let n = 0; n < X_COUNT; n++) code.load(n, own.base, 8 * n);
      code.constant(own.base, MIDDLE);
      code.add(sp, own.base);
      code.add(own.base, operands.n);
    });
    this.words.push(SETFFR, RET);
  }

  private repeat(counter: number, count: number, body: () => void): void {
    this.emit((code) => code.constant(counter, count));
    const top = this.words.length;
    body();
    this.words.push(decrement(counter));
    this.words.push(cbnz(counter, top - this.words.length));
  }

  private emit(write: (code: Assembler) => void): void {
    const code = new Assembler();
    write(code);
    this.append(code.assemble());
  }

  private append(bytes: Uint8Array): void {
    this.words.push(...new Uint32Array(Uint8Array.from(bytes).buffer));
  }
}
