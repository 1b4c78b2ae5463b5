// Where the architecture allows several behaviours, and QEMU takes another than docs/machine.md.
import { getRegister } from "../../states/state.js";
import { field, registersOf, type Rule } from "./rule.js";

const writeBackOverlap: Rule = {
  name: "load-overlaps-write-back",
  words: [
    "ss11 1000 x10 iiiiiiiii x1 nnnnn ttttt",
    "ss11 1000 100 iiiiiiiii x1 nnnnn ttttt",
    "xx10 100x 11 iiiiiii aaaaa nnnnn ttttt",
  ],
  excuses({ word }, { name }) {
    const { d, n, a } = registersOf(word);
    const isPair = field(word, 28, 28) === 0;
    return name === `x${n}` && (n === d || (isPair && n === a));
  },
};

const pairOverlap: Rule = {
  name: "load-pair-into-one-register",
  words: ["xx10 1v0x x1 iiiiiii aaaaa nnnnn ttttt", "1x00 1000 011 xxxxx x aaaaa nnnnn ttttt"],
  excusesEnding({ word, ours }) {
    const { d, a } = registersOf(word);
    return ours.ending === "undefined" && d === a;
  },
};

const statusOverlap: Rule = {
  name: "store-exclusive-overlaps-status",
  words: ["xx00 1000 000 sssss x xxxxx nnnnn ttttt", "1x00 1000 001 sssss x aaaaa nnnnn ttttt"],
  excusesEnding({ word, ours }) {
    const { d, n, a, m: status } = registersOf(word);
    const sources = [d, ...(n === 31 ? [] : [n]), ...(field(word, 21, 21) === 1 ? [a] : [])];
    return ours.ending === "undefined" && sources.includes(status);
  },
};

const unorderedFfr: Rule = {
  name: "ffr-not-monotonic",
  words: ["0010 0101 0010 1000 1001 000 nnnn 00000"],
  excuses({ word, before }, { name }) {
    const value = getRegister(before, `p${field(word, 8, 5)}`);
    return name === "ffr" && (value & (value + 1n)) !== 0n;
  },
};

export const openChoices: readonly Rule[] = [
  writeBackOverlap,
  pairOverlap,
  statusOverlap,
  unorderedFfr,
];
