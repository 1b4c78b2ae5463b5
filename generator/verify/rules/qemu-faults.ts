// Where QEMU 7.2 departs from the architecture.
import { getRegister } from "../../states/state.js";
import { type Rule, wordsLike } from "./rule.js";

const simdAndFloat = wordsLike("xxxx 111x xxxxxxxx xxxxxxxx xxxxxxxx");

export const qemuFaults: readonly Rule[] = [
  {
    name: "qemu-keeps-upper-z",
    excuses: ({ word, before }, { name, left, right }) =>
      simdAndFloat(word) &&
      name === `z${word & 31}` &&
      BigInt(left) >> 128n === 0n &&
      BigInt(right) === ((getRegister(before, name) >> 128n) << 128n) + BigInt(left),
  },
];
