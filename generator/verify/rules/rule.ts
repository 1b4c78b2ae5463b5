import type { Difference, Outcome } from "../../states/outcome.js";
import type { Runner } from "../../states/runner.js";
import { getRegister, type State } from "../../states/state.js";

/** A trial on which a build and QEMU disagree. */
export interface Case {
  readonly word: number;
  readonly before: State;
  readonly ours: Outcome;
  readonly theirs: Outcome;
  readonly runner: Runner;
}

/** One narrow reason for QEMU to differ from the pseudocode. docs/verify.md explains each. */
export interface Rule {
  readonly name: string;
  /** The words that it is about, bit 31 first. `0` and `1` are fixed and letters are free. */
  readonly words: readonly string[];
  /** For a trial that ended differently on the two sides. */
  readonly excusesEnding?: (trial: Case) => boolean;
  /** For one register or run of memory. The trial's other differences still count. */
  readonly excuses?: (trial: Case, difference: Difference) => boolean;
}

export function field(word: number, high: number, low: number): number {
  return (word >>> low) & (2 ** (high - low + 1) - 1);
}

/** The register numbers of a word, by the places where A64 keeps them. */
export function registersOf(word: number): Record<"d" | "n" | "a" | "m", number> {
  return { d: word & 31, n: field(word, 9, 5), a: field(word, 14, 10), m: field(word, 20, 16) };
}

export function baseAddress({ word, before }: Case): bigint {
  const { n } = registersOf(word);
  return getRegister(before, n === 31 ? "sp" : `x${n}`);
}

export function lane(value: bigint | string, index: number, width: number): bigint {
  return BigInt.asUintN(width, BigInt(value) >> BigInt(index * width));
}

/** The numbers of the lanes in which the two values of a register differ. */
export function differingLanes({ left, right }: Difference, width: number): number[] {
  const lanes: number[] = [];
  let rest = BigInt(left) ^ BigInt(right);
  for (let index = 0; rest !== 0n; index++, rest >>= BigInt(width)) {
    if (BigInt.asUintN(width, rest) !== 0n) lanes.push(index);
  }
  return lanes;
}
