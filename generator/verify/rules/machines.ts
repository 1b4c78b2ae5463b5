// Where QEMU's processor and ours have different features or identities.
import type { Rule } from "./rule.js";

const memoryTagging: Rule = {
  name: "qemu-has-mte",
  words: [
    "1x01 0001 10 iiiiii xx iiii nnnnn ddddd", // ADDG, SUBG
    "1001 1010 110 mmmmm 00010x nnnnn ddddd", // IRG, GMI
    "10s1 1010 110 mmmmm 000000 nnnnn ddddd", // SUBP, SUBPS
    "1101 1001 xx1 iiiiiiiii xx nnnnn ttttt", // LDG, STG and their kin
    "0110 100x x0 iiiiiii aaaaa nnnnn ttttt", // STGP
    "1101010100 0 00 011 0100 iiii 100 11111", // MSR TCO, #imm
    "1101010100 L 11 011 0100 0010 111 ttttt", // TCO
    "1101010100 0 01 011 0111 0100 011 ttttt", // DC GVA
    "1101010100 0 01 011 0111 0100 100 ttttt", // DC GZVA
    "1101010100 0 01 011 0111 1xxx 011 ttttt", // DC CGVAC and its kin
    "1101010100 0 01 011 0111 1xxx 101 ttttt", // DC CGDVAC and its kin
  ],
  excusesEnding: ({ ours }) => ours.ending === "undefined",
};

const moreRegisters: Rule = {
  name: "qemu-has-register",
  words: [
    "1101010100 1 11 011 0010 0100 00x ttttt", // RNDR, RNDRRS
    "1101010100 1 10 011 0000 0001 000 ttttt", // MDCCSR_EL0
    "1101010100 1 11 011 1001 1110 000 ttttt", // PMUSERENR_EL0
  ],
  excusesEnding: ({ ours }) => ours.ending === "undefined",
};

const fewerRegisters: Rule = {
  name: "qemu-lacks-register",
  words: [
    "1101010100 L 11 011 0100 0100 010 ttttt", // FPMR
    "1101010100 1 11 011 1110 0000 110 ttttt", // CNTVCTSS_EL0
    "1101010100 1 11 000 0000 001x xxx ttttt", // The ID registers of AArch32
    "1101010100 0 01 011 0111 110x 001 ttttt", // DC CVAP, DC CVADP
  ],
  excusesEnding: ({ ours, theirs }) => ours.ending === "completed" && theirs.ending === "undefined",
};

const identity: Rule = {
  name: "identity-and-time",
  words: [
    "1101010100 1 11 000 0000 0000 000 ttttt", // MIDR_EL1
    "1101010100 1 11 000 0000 01xx xxx ttttt", // The ID registers of AArch64
    "1101010100 1 11 011 1110 0000 x10 ttttt", // CNTVCT_EL0, CNTVCTSS_EL0
  ],
  excuses: ({ word }, { name }) => name === `x${word & 31}`,
};

/** FIZ, AH, NEP and EBF. */
const newerControls = 0x2007n;

const alternateFloat: Rule = {
  name: "qemu-lacks-fpcr-bits",
  words: ["1101010100 0 11 011 0100 0100 000 ttttt"],
  excuses: (_, { name, left, right }) =>
    name === "fpcr" && (BigInt(left) & ~newerControls) === BigInt(right),
};

export const machineRules: readonly Rule[] = [
  memoryTagging,
  moreRegisters,
  fewerRegisters,
  identity,
  alternateFloat,
];
