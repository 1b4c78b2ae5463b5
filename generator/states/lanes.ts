// Pools of interesting lane values. A register is a slice of a pool, which makes states cheap.
import { Random } from "./random.js";

type LaneMaker = (random: Random) => bigint;

/** Extremes, and the neighbours of powers of two, where saturation, carries and rounding show. */
function edge(width: number): LaneMaker {
  return (random) => {
    if (random.oneIn(5)) return random.bits(width);
    const power = random.oneIn(4)
      ? random.below(width)
      : random.pick([width, width, width - 1, width - 1, width - 2, width / 2, width / 2 - 1]);
    const value = (1n << BigInt(power)) + BigInt(random.pick([0, 0, 0, -1, -1, 1, -2]));
    return random.oneIn(3) ? -value : value;
  };
}

/** Shift counts, table indices and loop bounds. */
function small(width: number): LaneMaker {
  return (random) => {
    const value = BigInt(random.below(random.pick([4, width + 3, 70])));
    return random.oneIn(4) ? -value : value;
  };
}

/** `ordinary` keeps exponents close together, so that sums cancel, round and tie. */
function float(exponentBits: number, fractionBits: number, ordinary: boolean): LaneMaker {
  const top = 2 ** exponentBits - 1;
  const bias = top >> 1;
  const ones = (1n << BigInt(fractionBits)) - 1n;
  // The limits of the narrower formats and of the integer types, and half way to each end.
  const limits = [-150, -127, -25, -15, 15, 31, 63, 127, fractionBits, bias >> 1, -bias >> 1];
  const exponent = (random: Random): number => {
    if (ordinary || random.oneIn(4)) return bias - 3 + random.below(random.pick([6, 12]));
    if (random.oneIn(6)) return random.below(top);
    if (!random.oneIn(3)) return random.pick([0, 0, 0, 1, 2, top - 1, top, top, top]);
    return Math.min(top - 1, Math.max(0, bias + random.pick(limits) + random.below(3) - 1));
  };
  const fraction = (random: Random): bigint => {
    const shift = BigInt(random.below(fractionBits));
    const any = random.bits(fractionBits);
    const short = (any >> shift) << shift;
    return random.pick(
      ordinary ? [any, any, short] : [0n, 0n, 0n, 1n, ones, 1n << shift, any, any, short],
    );
  };
  return (random) =>
    (random.bits(1) << BigInt(exponentBits + fractionBits)) |
    (BigInt(exponent(random)) << BigInt(fractionBits)) |
    fraction(random);
}

export interface LaneKind {
  readonly name: string;
  readonly width: number;
  readonly float: boolean;
  readonly make: LaneMaker;
}

const floatFormats = [
  ["half", 5, 10],
  ["bfloat", 8, 7],
  ["single", 8, 23],
  ["double", 11, 52],
] as const;

export const randomLanes: LaneKind = {
  name: "random",
  width: 64,
  float: false,
  make: (random) => random.bits(64),
};

export const laneKinds: readonly LaneKind[] = [
  ...[8, 16, 32, 64].flatMap((width) => [
    { name: `edge${width}`, width, float: false, make: edge(width) },
    { name: `small${width}`, width, float: false, make: small(width) },
  ]),
  ...floatFormats.flatMap(([name, exponentBits, fractionBits]) =>
    [false, true].map((ordinary) => ({
      name: `${ordinary ? "ordinary" : "edge"} ${name}`,
      width: 1 + exponentBits + fractionBits,
      float: true,
      make: float(exponentBits, fractionBits, ordinary),
    })),
  ),
];

const poolBytes = 0x8000;
const longestSlice = 0x2000;
const pools = new Map<LaneKind, Buffer>();

function poolOf(kind: LaneKind): Buffer {
  let pool = pools.get(kind);
  if (pool === undefined) {
    pools.set(kind, (pool = Buffer.alloc(poolBytes + 8)));
    const random = new Random(kind.name);
    // Each write spills over the lanes above, which the next writes replace.
    for (let offset = 0; offset < poolBytes; offset += kind.width / 8) {
      pool.writeBigUInt64LE(BigInt.asUintN(64, kind.make(random)), offset);
    }
  }
  return pool;
}

/** Fills `length` bytes of `target` with lanes of one kind. */
export function fillLanes(
  target: Buffer,
  offset: number,
  length: number,
  kind: LaneKind,
  random: Random,
): void {
  const pool = poolOf(kind);
  const laneBytes = kind.width / 8;
  for (let done = 0; done < length; done += longestSlice) {
    const size = Math.min(longestSlice, length - done);
    const start = random.below((poolBytes - size) / laneBytes) * laneBytes;
    pool.copy(target, offset + done, start, start + size);
  }
}
