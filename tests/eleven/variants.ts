// The eleven bundled instructions, written down apart from their pages.
import type { Mode } from "../../generator/states/layout.js";
import type { Random } from "../../generator/states/random.js";
import { randomState } from "../../generator/states/random-state.js";

export const instructions = [
  { name: "uqsub", bits: 0x04201c00, unit: "sve", reserved: undefined },
  { name: "usublt", bits: 0x45001c00, unit: "sve2", reserved: 0 },
  { name: "ssublt", bits: 0x45001400, unit: "sve2", reserved: 0 },
  { name: "ssubltb", bits: 0x45008c00, unit: "sve2", reserved: 0 },
  { name: "uaddwt", bits: 0x45004c00, unit: "sve2", reserved: 0 },
  { name: "sabdlb", bits: 0x45003000, unit: "sve2", reserved: 0 },
  { name: "raddhnb", bits: 0x45206800, unit: "sve2", reserved: 0 },
  { name: "shadd", bits: 0x0e200400, unit: "simd", reserved: 3 },
  { name: "uadalp", bits: 0x2e206800, unit: "simd", reserved: 3 },
  { name: "smaxp", bits: 0x0e20a400, unit: "simd", reserved: 3 },
  { name: "mul", bits: 0x0e209c00, unit: "simd", reserved: 3 },
];

const everySize = instructions.flatMap(({ name, bits, unit, reserved }) =>
  (unit === "simd" ? [0, 1] : [0]).flatMap((q) =>
    [0, 1, 2, 3].map((size) => ({
      name,
      unit,
      size,
      label: `${name} size=${size}${unit === "simd" ? ` Q=${q}` : ""}`,
      reserved: size === reserved,
      word: (d: number, n: number, m: number) =>
        (bits | (q << 30) | (size << 22) | (name === "uadalp" ? 0 : m << 16) | (n << 5) | d) >>> 0,
    })),
  ),
);

export type Variant = (typeof everySize)[number];

export const variants = everySize.filter(({ reserved }) => !reserved);
export const reservedVariants = everySize.filter(({ reserved }) => reserved);
export const vectorLengths = [128, 256, 512, 2048];

/** Which of three distinct registers is d, n and m. */
export const overlaps = [
  [0, 1, 2],
  [0, 0, 1],
  [0, 1, 0],
  [0, 1, 1],
  [0, 0, 0],
];

export function modeOf(vectorLength: number): Mode {
  return { vectorLength, streamingVectorLength: vectorLength, streaming: false, za: false };
}

/** Random and edge values in every register, in lanes of the variant's size and its neighbours. */
export function trialOf(variant: Variant, overlap: number[], mode: Mode, random: Random) {
  const [first, step] = [random.below(32), 1 + random.below(15)];
  const [d, n, m] = overlap.map((index) => (first + index * step) % 32);
  const letters = [..."bhsd"].filter((_, size) => Math.abs(size - variant.size) <= 1);
  const text = letters.map((letter) => `z0.${letter}`).join(" ");
  return { word: variant.word(d, n, m), state: randomState(random, mode, { text }), d, n, m };
}
