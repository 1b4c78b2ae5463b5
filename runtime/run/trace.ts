import type { Machine } from "../machine.js";
import type { MemoryWrite } from "../memory/address-space.js";
import type { RegisterFile } from "../registers.js";
import type { OperationCache } from "./operation-cache.js";
import { stepOnce } from "./step.js";

export interface TraceOptions {
  /** Called after each instruction that completes. */
  readonly onStep?: (step: Step, cpu: Machine) => void;
  /** Fills `Step.registers`. */
  readonly traceRegisters?: boolean;
  /** Fills `Step.memory`. */
  readonly traceMemory?: boolean;
}

export interface Step {
  /** The instruction's own address. */
  readonly pc: bigint;
  readonly word: number;
  /** The new value of each register that changed, the PC aside: `{ x0: 1n, nzcv: 6n }`. */
  readonly registers?: Readonly<Record<string, bigint>>;
  /** Each store, in order. */
  readonly memory?: readonly MemoryWrite[];
}

const scalars = [
  "sp",
  "nzcv",
  "fpcr",
  "fpsr",
  "fpmr",
  "ffr",
  "tpidr",
  "tpidrro",
  "tpidr2",
  "streaming",
  "zaActive",
] as const;

function changedRows(file: RegisterFile, before: Int32Array | undefined): [string, bigint][] {
  const changes: [string, bigint][] = [];
  const { i32, count, rowBytes } = file;
  const rowWords = rowBytes >> 2;
  for (let word = 0; word < count * rowWords; word++) {
    if (i32[word] === (before?.[word] ?? 0)) continue;
    const n = Math.floor(word / rowWords);
    changes.push([file.name + n, file.get(n)]);
    word = (n + 1) * rowWords - 1;
  }
  return changes;
}

/** While ZA is off it counts as zero. */
function liveFiles(cpu: Machine, za: boolean): RegisterFile[] {
  return za ? [cpu.x, cpu.z, cpu.p, cpu.za, cpu.zt] : [cpu.x, cpu.z, cpu.p];
}

/** Returns a function that tells what has changed since. */
function watchRegisters(cpu: Machine): () => Record<string, bigint> {
  const { zaActive } = cpu;
  const rows = liveFiles(cpu, zaActive).map((file) => file.i32.slice());
  const values = scalars.map((name) => cpu[name]);
  return () => {
    const files = liveFiles(cpu, zaActive || cpu.zaActive);
    const changes = files.flatMap((file, i) => changedRows(file, rows[i]));
    scalars.forEach((name, i) => {
      if (cpu[name] !== values[i]) changes.push([name, BigInt(cpu[name])]);
    });
    return Object.fromEntries(changes);
  };
}

export function traceStep(cpu: Machine, cache: OperationCache, options: TraceOptions): Step {
  const { pc } = cpu;
  const changes = options.traceRegisters ? watchRegisters(cpu) : undefined;
  const memory: MemoryWrite[] | undefined = options.traceMemory ? [] : undefined;
  const outer = memory && cpu.memory.record(memory);
  try {
    const word = stepOnce(cpu, cache);
    return { pc, word, ...(changes && { registers: changes() }), ...(memory && { memory }) };
  } finally {
    if (memory) {
      cpu.memory.record(outer);
      for (const write of memory) outer?.push(write);
    }
  }
}
