// Where QEMU 7.2 departs from the pseudocode. Each rule checks that QEMU's value is the one that
// its fault gives, so the build's value is still judged as far as it can be.
import { getRegister, type State } from "../../states/state.js";
import { differingLanes, field, lane, registersOf, type Rule } from "./rule.js";

const keepsUpperZ: Rule = {
  name: "qemu-keeps-upper-z",
  words: [
    "0xx0 111x xxxxxxxx xxxxxxxx xxxxxxxx", // Advanced SIMD on vectors
    "01x1 111x xxxxxxxx xxxxxxxx xxxxxxxx", // Advanced SIMD on scalars
    "1100 1110 0xxxxxxx 0xxxxxxx xxxxxxxx", // EOR3, BCAX, SM3SS1
    "0x00 1101 x1xxxxxx xxxxxxxx xxxxxxxx", // LD1 to LD4 of one lane
  ],
  excuses({ word, before }, { name, left, right }) {
    const loads = field(word, 25, 25) === 0;
    const count = loads ? 1 + field(word, 21, 21) + 2 * field(word, 13, 13) : 1;
    const written = Array.from({ length: count }, (_, index) => `z${(word + index) & 31}`);
    if (!written.includes(name) || BigInt(left) >> 128n !== 0n) return false;
    return BigInt(right) === ((getRegister(before, name) >> 128n) << 128n) + BigInt(left);
  },
};

const widensHalf: Rule = {
  name: "qemu-fcvtzs-widens-half",
  words: ["0101 1111 0001 xxxx 111111 nnnnn ddddd"],
  excuses: ({ word }, { name, left, right }) =>
    name === `z${word & 31}` &&
    BigInt(left) >> 15n === 1n &&
    BigInt(right) === BigInt(left) + 0xffff0000n,
};

const flushedIsExact: Rule = {
  name: "qemu-fjcvtzs-flushed-is-exact",
  words: ["0001 1110 0111 1110 000000 nnnnn ddddd"],
  excuses({ word, before }, { name, left, right }) {
    const operand = lane(getRegister(before, `z${registersOf(word).n}`), 0, 64);
    const flushed =
      operand > 0n && operand < 1n << 52n && lane(getRegister(before, "fpcr"), 24, 1) === 1n;
    return flushed && name === "nzcv" && left === "0x0" && right === "0x4";
  },
};

const narrowsAsSigned: Rule = {
  name: "qemu-uqxtn-is-signed",
  words: ["0100 0101 0110 0000 01001t nnnnn ddddd"],
  excuses({ word, before }, difference) {
    const { d, n } = registersOf(word);
    const asQemuErrs = (index: number): boolean =>
      index % 2 === field(word, 10, 10) &&
      lane(getRegister(before, `z${n}`), index >> 1, 64) >> 63n === 1n &&
      lane(difference.left, index, 32) === 0xffffffffn &&
      lane(difference.right, index, 32) === 0n;
    return difference.name === `z${d}` && differingLanes(difference, 32).every(asQemuErrs);
  },
};

const whileWithinElement: Rule = {
  name: "qemu-while-within-element",
  words: ["0010 0101 ss1 mmmmm 001100 nnnnn r dddd"],
  excuses({ word, before, ours }, { name, left, right }) {
    const { n, m } = registersOf(word);
    const [from, to] = [n, m].map((x) => (x === 31 ? 0n : getRegister(before, `x${x}`)));
    const gap = field(word, 4, 4) === 1 && from > to ? from - to : to - from;
    const bytes = 1 << field(word, 23, 22);
    if (gap <= 0n || gap >= bytes) return false;
    if (name === "nzcv") return left === "0x8" && right === "0x6";
    const everyElement =
      ((1n << BigInt(ours.state.layout.vectorBytes)) - 1n) / (2n ** BigInt(bytes) - 1n);
    return name === `p${word & 15}` && BigInt(left) === everyElement && right === "0x0";
  },
};

const shortMatrix: Rule = {
  name: "qemu-fmmla-short-vector",
  words: ["0110 0100 111 mmmmm 111001 nnnnn ddddd"],
  excusesEnding: ({ before, ours }) =>
    ours.ending === "undefined" && before.layout.vectorBytes < 32,
};

const reservedHalfPair: Rule = {
  name: "qemu-ignores-reserved-sz",
  words: ["0101 1110 x1 11000 011xx 10 nnnnn ddddd"],
  excusesEnding: ({ ours }) => ours.ending === "undefined",
};

const keepsInactiveColumn: Rule = {
  name: "qemu-keeps-inactive-za",
  words: ["1110 0000 ss0 mmmmm 1 xx ggg nnnnn 0 xxxx", "1110 0001 110 mmmmm 1 xx ggg nnnnn 0 xxxx"],
  excuses({ word, before }, difference) {
    if (!/^za\d/.test(difference.name)) return false;
    const bytes = field(word, 24, 24) === 1 ? 16 : 1 << field(word, 23, 22);
    const predicateBit = Number(difference.name.slice(2)) & -bytes;
    const kept = (index: number): boolean =>
      lane(difference.left, index, 8) === 0n &&
      lane(difference.right, index, 8) === lane(getRegister(before, difference.name), index, 8);
    const active = lane(getRegister(before, `p${field(word, 12, 10)}`), predicateBit, 1) === 1n;
    return !active && differingLanes(difference, 8).every(kept);
  },
};

/** It leaves the odd rows alone, and adds their odd columns' products to the rows above them. */
const outerProductRows: Rule = {
  name: "qemu-mopa-pairs-rows",
  words: ["1010 000u 10u mmmmm xxx xxx nnnnn s 00 dd"],
  excuses({ word, before, ours }, difference) {
    const row = Number(/^za(\d+)$/.exec(difference.name)?.[1]);
    if (row % 4 !== (word & 3)) return false;
    if (row % 8 >= 4) return BigInt(difference.right) === getRegister(before, difference.name);
    const at = (state: State, number: number, column: number): bigint =>
      lane(getRegister(state, `za${number}`), column, 32);
    const misplaced = (column: number): boolean => {
      const product = at(ours.state, row + 4, column) - at(before, row + 4, column);
      const sum = BigInt.asUintN(32, at(before, row, column) + product);
      return column % 2 === 1 && lane(difference.right, column, 32) === sum;
    };
    return differingLanes(difference, 32).every(misplaced);
  },
};

export const qemuFaults: readonly Rule[] = [
  keepsUpperZ,
  widensHalf,
  flushedIsExact,
  narrowsAsSigned,
  whileWithinElement,
  shortMatrix,
  reservedHalfPair,
  keepsInactiveColumn,
  outerProductRows,
];
