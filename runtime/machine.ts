import { checkInteger, checkType } from "./arguments.js";
import { SCRATCH_BYTES } from "./lanes.js";
import { Memory } from "./memory/memory.js";
import { setStreaming, setZaActive, settleMode } from "./modes.js";
import { checkMachineOptions, type MachineOptions, type SupervisorCallHook } from "./options.js";
import {
  Bank,
  COUNTER_ROW,
  FFR_ROW,
  FPMR_ROW,
  PC_ROW,
  readRow,
  RegisterFile,
  SP_ROW,
  TPIDR2_ROW,
  TPIDR_ROW,
  TPIDRRO_ROW,
  writeRow,
  X_ROWS,
} from "./registers.js";

/** Nothing in it outlives an instruction, so all machines share it. */
let sharedScratch: Bank | undefined;

function registerFile(
  name: string,
  count: number,
  width: () => number,
  rowBytes: number,
  rows = count,
): RegisterFile {
  return new RegisterFile(name, count, width, new ArrayBuffer(rows * rowBytes), rowBytes);
}

/**
 * An AArch64 processor as a Linux process sees it, with its memory. docs/library.md lists its
 * registers: comments inside a class would be part of every unminified bundle.
 *
 * The fields from `scratch` to `zaUsable` are for generated code, which reaches them unchecked, and
 * spec/environment/state.asl describes them. The two after those are for `run`.
 */
export class Machine {
  readonly x = registerFile("x", 31, () => 64, 8, X_ROWS);
  readonly z = registerFile("z", 32, () => this.vectorLength, 256);
  readonly p = registerFile("p", 16, () => this.vectorLength >> 3, 32, FFR_ROW + 1);
  readonly memory = new Memory();
  /** The current vector length in bits: one of the next two, by `streaming`. */
  declare readonly vectorLength: number;
  declare readonly nonStreamingVectorLength: number;
  declare readonly streamingVectorLength: number;
  declare readonly hasSve: boolean;
  declare readonly hasSve2: boolean;
  declare readonly hasSme: boolean;
  declare readonly hasSmeFa64: boolean;
  declare readonly fpEnabled: boolean;
  declare readonly sveEnabled: boolean;
  declare readonly smeEnabled: boolean;
  onSupervisorCall: SupervisorCallHook | undefined;

  readonly scratch = (sharedScratch ??= new Bank(new ArrayBuffer(SCRATCH_BYTES), 256));
  highWord = 0;
  thirdWord = 0;
  fourthWord = 0;
  branched = false;
  flags = 0;
  fpcrBits = 0;
  fpsrBits = 0;
  pstateSM = 0;
  pstateZA = 0;
  pstateDIT = 0;
  pstateSSBS = 0;
  exclusiveSize = 0;
  fpUsable = true;
  simdUsable = true;
  sveUsable = true;
  nonStreamingSveUsable = true;
  streamingUsable = false;
  zaUsable = false;

  hookRan = false;
  stopRequested = false;

  private lazyV: RegisterFile | undefined;
  private lazyZa: RegisterFile | undefined;
  private lazyZt: RegisterFile | undefined;

  constructor(options: MachineOptions = {}) {
    checkMachineOptions(options);
    this.vectorLength = this.nonStreamingVectorLength = options.vectorLength ?? 128;
    this.streamingVectorLength = options.streamingVectorLength ?? this.nonStreamingVectorLength;
    this.hasSve = options.sve ?? true;
    this.hasSve2 = options.sve2 ?? this.hasSve;
    this.hasSme = options.sme ?? this.hasSve2;
    this.hasSmeFa64 = this.hasSme && this.hasSve && (options.smeFa64 ?? true);
    this.fpEnabled = options.fpEnabled ?? true;
    this.sveEnabled = options.sveEnabled ?? true;
    this.smeEnabled = options.smeEnabled ?? true;
    this.onSupervisorCall = options.onSupervisorCall;
    settleMode(this);
    this.p.u8.fill(0xff, FFR_ROW * 32, FFR_ROW * 32 + (this.vectorLength >> 6));
  }

  /** The low 128 bits of each Z register. `set` zeroes the rest, as an instruction would. */
  get v(): RegisterFile {
    return (this.lazyV ??= new RegisterFile("v", 32, () => 128, this.z.u8.buffer, 256));
  }

  get za(): RegisterFile {
    return this.lazyZa ?? this.allocateZa();
  }

  private allocateZa(): RegisterFile {
    const bits = this.streamingVectorLength;
    return (this.lazyZa = registerFile("za", bits >> 3, () => bits, 256));
  }

  get zt(): RegisterFile {
    return (this.lazyZt ??= registerFile("zt", 1, () => 512, 64));
  }

  get sp(): bigint {
    return readRow(this.x, SP_ROW, 64);
  }
  set sp(value: bigint) {
    writeRow(this.x, SP_ROW, 64, "sp", value);
  }

  get pc(): bigint {
    return readRow(this.x, PC_ROW, 64);
  }
  set pc(value: bigint) {
    writeRow(this.x, PC_ROW, 64, "pc", value);
  }

  /** N is 8, Z is 4, C is 2 and V is 1. */
  get nzcv(): number {
    return this.flags;
  }
  set nzcv(value: number) {
    this.flags = checkInteger("nzcv", value, 15);
  }

  get fpcr(): number {
    return this.fpcrBits;
  }
  set fpcr(value: number) {
    this.fpcrBits = checkInteger("fpcr", value, 0xffffffff) & 0x07ff2007;
  }

  get fpsr(): number {
    return this.fpsrBits;
  }
  set fpsr(value: number) {
    this.fpsrBits = (checkInteger("fpsr", value, 0xffffffff) & 0xf800009f) >>> 0;
  }

  get fpmr(): bigint {
    return readRow(this.x, FPMR_ROW, 64);
  }
  set fpmr(value: bigint) {
    writeRow(this.x, FPMR_ROW, 64, "fpmr", value);
  }

  get ffr(): bigint {
    return readRow(this.p, FFR_ROW, this.p.width);
  }
  set ffr(value: bigint) {
    writeRow(this.p, FFR_ROW, this.p.width, "ffr", value);
  }

  get tpidr(): bigint {
    return readRow(this.x, TPIDR_ROW, 64);
  }
  set tpidr(value: bigint) {
    writeRow(this.x, TPIDR_ROW, 64, "tpidr", value);
  }

  get tpidrro(): bigint {
    return readRow(this.x, TPIDRRO_ROW, 64);
  }
  set tpidrro(value: bigint) {
    writeRow(this.x, TPIDRRO_ROW, 64, "tpidrro", value);
  }

  get tpidr2(): bigint {
    return readRow(this.x, TPIDR2_ROW, 64);
  }
  set tpidr2(value: bigint) {
    writeRow(this.x, TPIDR2_ROW, 64, "tpidr2", value);
  }

  get counter(): bigint {
    return readRow(this.x, COUNTER_ROW, 64);
  }
  set counter(value: bigint) {
    writeRow(this.x, COUNTER_ROW, 64, "counter", value);
  }

  get streaming(): boolean {
    return this.pstateSM === 1;
  }
  set streaming(value: boolean) {
    setStreaming(this, this.checkSmeSwitch("streaming", value));
  }

  get zaActive(): boolean {
    return this.pstateZA === 1;
  }
  set zaActive(value: boolean) {
    setZaActive(this, this.checkSmeSwitch("zaActive", value));
  }

  private checkSmeSwitch(name: string, value: boolean): boolean {
    if (checkType(name, value, "boolean") && !this.hasSme) {
      throw new RangeError(`${name} needs a machine with SME`);
    }
    return value;
  }

  /** From a hook or a step callback: makes `run` return once this instruction is complete. */
  stop(): void {
    this.stopRequested = true;
  }
}
