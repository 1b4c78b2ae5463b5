// Where QEMU 7.2 and the pseudocode disagree on whether an exclusive or acquiring access faults.
import { getRegister } from "../../states/state.js";
import { baseAddress, type Case, field, registersOf, type Rule } from "./rule.js";

function onlyWeFault({ ours, theirs }: Case): boolean {
  return ours.ending === "memory-fault" && theirs.ending === "completed";
}

function onlyQemuFaults({ ours, theirs }: Case): boolean {
  return ours.ending === "completed" && theirs.ending === "memory-fault";
}

function isMisaligned(trial: Case, count = 1): boolean {
  return baseAddress(trial) % BigInt(count << field(trial.word, 31, 30)) !== 0n;
}

const exclusiveAlignment: Rule = {
  name: "qemu-skips-exclusive-alignment",
  words: ["ss00 1000 000 sssss x xxxxx nnnnn ttttt", "1s00 1000 001 sssss x aaaaa nnnnn ttttt"],
  excusesEnding(trial) {
    const { m: status } = registersOf(trial.word);
    const failed = status === 31 || getRegister(trial.theirs.state, `x${status}`) === 1n;
    return onlyWeFault(trial) && failed && isMisaligned(trial, 1 + field(trial.word, 21, 21));
  },
};

/** It marks an open monitor with an address of all ones. */
const exclusiveAtTop: Rule = {
  name: "qemu-monitors-last-byte",
  words: ["0000 1000 000 sssss x xxxxx nnnnn ttttt"],
  excusesEnding: (trial) => onlyQemuFaults(trial) && baseAddress(trial) === 2n ** 64n - 1n,
};

const acquireAlignment: Rule = {
  name: "qemu-skips-ldapr-alignment",
  words: ["ss11 1000 101 xxxxx 110000 nnnnn ttttt"],
  excusesEnding: (trial) => onlyWeFault(trial) && isMisaligned(trial),
};

const acquireIntoZero: Rule = {
  name: "qemu-aligns-acquire-to-zr",
  words: [
    "ss00 1000 110 xxxxx x xxxxx nnnnn 11111", // LDAR, LDLAR
    "ss01 1001 xx0 iiiiiiiii 00 nnnnn 11111", // LDAPUR
  ],
  excusesEnding(trial) {
    const intoX30 = { word: trial.word - 1, state: trial.before };
    return onlyQemuFaults(trial) && trial.runner.run(intoX30).ending === "memory-fault";
  },
};

export const orderedAccessRules: readonly Rule[] = [
  exclusiveAlignment,
  exclusiveAtTop,
  acquireAlignment,
  acquireIntoZero,
];
