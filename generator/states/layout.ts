// Where each register lies in a state's one buffer, so that states copy and compare as bytes.
import { usageError } from "../diagnostics/failure.js";

/** What fixes the size of the registers. Lengths are in bits. */
export interface Mode {
  readonly vectorLength: number;
  readonly streamingVectorLength: number;
  readonly streaming: boolean;
  /** Whether ZA and ZT0 are enabled. */
  readonly za: boolean;
}

export interface Register {
  /** As `asl2ts exec` spells it: `x3`, `z31`, `za12`, `fpsr`. */
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

export interface Layout {
  readonly mode: Mode;
  /** The size of a Z register, of a predicate and of a row of ZA, in bytes. */
  readonly vectorBytes: number;
  readonly predicateBytes: number;
  readonly zaBytes: number;
  /** Offsets. FFR follows P15. */
  readonly z: number;
  readonly p: number;
  readonly ffr: number;
  readonly za: number;
  readonly zt0: number;
  readonly size: number;
  readonly registers: ReadonlyMap<string, Register>;
}

/** Offsets of the scalar registers. SP follows X30. NZCV is held with N as 8 and V as 1. */
export const scalars = {
  x: 0,
  sp: 248,
  pc: 256,
  tpidr: 264,
  tpidr2: 272,
  fpmr: 280,
  fpcr: 288,
  fpsr: 292,
  nzcv: 296,
} as const;

export const zt0Bytes = 64;

export function checkVectorLength(bits: number): void {
  if ([128, 256, 512, 1024, 2048].includes(bits)) return;
  throw usageError(`a vector length is 128, 256, 512, 1024 or 2048 bits, not ${bits}`);
}

const scalarBytes = 304;
const layouts = new Map<string, Layout>();

/** Equal modes give the same object. */
export function layoutOf(mode: Mode): Layout {
  const key = `${mode.vectorLength} ${mode.streamingVectorLength} ${mode.streaming} ${mode.za}`;
  let layout = layouts.get(key);
  if (layout === undefined) layouts.set(key, (layout = buildLayout(mode)));
  return layout;
}

function buildLayout(mode: Mode): Layout {
  const vectorBytes = (mode.streaming ? mode.streamingVectorLength : mode.vectorLength) / 8;
  const predicateBytes = vectorBytes / 8;
  const zaBytes = mode.streamingVectorLength / 8;
  const z = scalarBytes;
  const za = z + 32 * vectorBytes;
  const zt0 = za + (mode.za ? zaBytes * zaBytes : 0);
  const p = zt0 + (mode.za ? zt0Bytes : 0);
  const ffr = p + 16 * predicateBytes;

  const file = (prefix: string, count: number, start: number, size: number): Register[] =>
    Array.from({ length: count }, (_, n) => ({ name: prefix + n, offset: start + n * size, size }));
  const registers: Register[] = [
    ...file("x", 31, scalars.x, 8),
    { name: "sp", offset: scalars.sp, size: 8 },
    { name: "pc", offset: scalars.pc, size: 8 },
    { name: "tpidr", offset: scalars.tpidr, size: 8 },
    { name: "tpidr2", offset: scalars.tpidr2, size: 8 },
    { name: "fpmr", offset: scalars.fpmr, size: 8 },
    { name: "nzcv", offset: scalars.nzcv, size: 1 },
    { name: "fpcr", offset: scalars.fpcr, size: 4 },
    { name: "fpsr", offset: scalars.fpsr, size: 4 },
    ...file("z", 32, z, vectorBytes),
    ...file("p", 16, p, predicateBytes),
    { name: "ffr", offset: ffr, size: predicateBytes },
    ...(mode.za
      ? [...file("za", zaBytes, za, zaBytes), { name: "zt0", offset: zt0, size: zt0Bytes }]
      : []),
  ];
  return {
    mode,
    vectorBytes,
    predicateBytes,
    zaBytes,
    z,
    p,
    ffr,
    za,
    zt0,
    size: ffr + predicateBytes,
    registers: new Map(registers.map((register) => [register.name, register])),
  };
}
