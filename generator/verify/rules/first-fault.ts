// SVE's first-fault and non-faulting loads, which may give up at almost any element.
import type { Difference } from "../../states/outcome.js";
import { getRegister, window } from "../../states/state.js";
import { pageOf } from "../qemu/qemu.js";
import {
  baseAddress,
  type Case,
  differingLanes,
  field,
  lane,
  registersOf,
  type Rule,
} from "./rule.js";

const firstFault = "1010 010 tttt mmmmm 011 ggg nnnnn ttttt";
const nonFaulting = "1010 010 tttt 1iiii 101 ggg nnnnn ttttt";
const gather = "1x00 010 xxxx mmmmm xx1 ggg nnnnn ttttt";

/** The size of an element in a register and in memory, by a contiguous load's dtype field. */
const registerBytes = [1, 2, 4, 8, 8, 2, 4, 8, 8, 4, 4, 8, 8, 4, 2, 8];
const memoryBytes = [1, 1, 1, 1, 4, 2, 2, 2, 2, 2, 4, 4, 1, 1, 1, 8];

function elementBytes(word: number): number {
  if (field(word, 29, 29) === 0) return field(word, 30, 30) === 1 ? 8 : 4;
  return registerBytes[field(word, 24, 21)];
}

/** The byte offset of the first element whose bit in `predicate` has the value. */
function firstWith(value: bigint, predicate: bigint, { word, before }: Case): number {
  const step = elementBytes(word);
  let offset = 0;
  while (offset < before.layout.vectorBytes && lane(predicate, offset, 1) !== value) offset += step;
  return offset;
}

function firstActive(trial: Case): number {
  return firstWith(1n, getRegister(trial.before, `p${field(trial.word, 12, 10)}`), trial);
}

function firstFailed(trial: Case): number {
  return firstWith(0n, getRegister(trial.theirs.state, "ffr"), trial);
}

const unknownAfterFault: Rule = {
  name: "data-after-first-fault",
  words: [firstFault, nonFaulting, gather],
  excuses: (trial, difference) =>
    difference.name === `z${trial.word & 31}` &&
    differingLanes(difference, 8)[0] >= firstFailed(trial),
};

/** Whether QEMU cleared FFR from an element that the build really read. */
function gaveUpOnReadable(trial: Case, { name, left, right }: Difference): boolean {
  const { word, before, runner } = trial;
  const cut = firstFailed(trial);
  if (name !== "ffr" || BigInt(right) !== BigInt.asUintN(cut, BigInt(left))) return false;
  const state = { ...before, memory: Buffer.alloc(window.size, 0xff) };
  return lane(getRegister(runner.run({ word, state }).state, `z${word & 31}`), cut, 8) === 0xffn;
}

const givesUpEarly: Rule = {
  name: "first-fault-gives-up-early",
  words: [firstFault, nonFaulting, gather],
  excuses(trial, difference) {
    const mustLoadFirst = field(trial.word, 29, 29) === 0 || field(trial.word, 15, 15) === 0;
    const allowed = !mustLoadFirst || firstFailed(trial) > firstActive(trial);
    return allowed && gaveUpOnReadable(trial, difference);
  },
};

const givesUpOnFirst: Rule = {
  name: "qemu-gives-up-on-first",
  words: [firstFault],
  excuses(trial, difference) {
    const { word, before } = trial;
    const { m } = registersOf(word);
    const index = m === 31 ? 0n : getRegister(before, `x${m}`);
    const address = (element: number): bigint =>
      baseAddress(trial) + (index + BigInt(element)) * BigInt(memoryBytes[field(word, 24, 21)]);
    const first = firstActive(trial) / elementBytes(word);
    return (
      pageOf(address(0)) !== pageOf(address(first + 1) - 1n) && gaveUpOnReadable(trial, difference)
    );
  },
};

/** It reads the predicate from the wrong place, as far as the next multiple of 64 bytes. */
const misreadsPredicate: Rule = {
  name: "qemu-misreads-predicate",
  words: [firstFault, nonFaulting],
  excuses(trial, difference) {
    const [first, failed] = [firstActive(trial), firstFailed(trial)];
    const affected = (offset: number): boolean =>
      offset >= failed || (offset >= first && offset <= (first | 63));
    return (
      difference.name === `z${trial.word & 31}` &&
      first % 64 >= 8 &&
      differingLanes(difference, 8).every(affected)
    );
  },
};

export const firstFaultRules: readonly Rule[] = [
  unknownAfterFault,
  givesUpEarly,
  givesUpOnFirst,
  misreadsPredicate,
];
