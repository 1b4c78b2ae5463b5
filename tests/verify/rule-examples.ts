// A trial that needs each rule: the rule, the word, and registers as exec takes them.
// `exact` marks a rule that still judges the build's value of the register that it excuses.

export interface RuleExample {
  rule: string;
  word: number;
  registers?: Record<string, string | number | bigint>;
  vectorLength?: number;
  sme?: boolean;
  exact?: boolean;
}

const mapped = 0x1_0000_0100n;

// prettier-ignore
export const ruleExamples: RuleExample[] = [
  { rule: "qemu-keeps-upper-z", word: 0x2e206820, registers: { z0: 1n << 200n }, vectorLength: 256, exact: true },
  { rule: "qemu-fcvtzs-widens-half", word: 0x5f1dfe1d, registers: { h16: 0xbe8d }, exact: true },
  { rule: "qemu-fjcvtzs-flushed-is-exact", word: 0x1e7e004e, registers: { d2: 1, fpcr: 1 << 24 }, exact: true },
  { rule: "qemu-uqxtn-is-signed", word: 0x456048ad, registers: { "z5.d": "-1,..." }, vectorLength: 2048, exact: true },
  { rule: "qemu-while-within-element", word: 0x25f03271, registers: { x16: 3 }, exact: true },
  { rule: "qemu-fmmla-short-vector", word: 0x64f2e558 },
  { rule: "qemu-ignores-reserved-sz", word: 0x5e70da10 },
  { rule: "qemu-keeps-inactive-za", word: 0xe098e2a7, registers: { x21: mapped, p0: 0x10, "za13.s": "7,..." }, sme: true, exact: true },
  { rule: "qemu-mopa-pairs-rows", word: 0xa090bcc2, registers: { "z6.b": "1,2,3,...", "z16.b": "4,5,6,...", p5: -1, p7: -1 }, sme: true, exact: true },
  { rule: "qemu-skips-exclusive-alignment", word: 0x88027c20, registers: { x1: mapped + 2n } },
  { rule: "qemu-monitors-last-byte", word: 0x08167ea8, registers: { x21: -1 } },
  { rule: "qemu-skips-ldapr-alignment", word: 0xf8bfc0eb, registers: { x7: mapped + 4n } },
  { rule: "qemu-aligns-acquire-to-zr", word: 0xc8dfff9f, registers: { x28: mapped + 1n } },
  { rule: "qemu-misreads-predicate", word: 0xa41d7325, registers: { x25: mapped, p4: 0x2400 }, exact: true },
  { rule: "qemu-gives-up-on-first", word: 0xa4497129, registers: { x9: 0x7fffffff, p4: 0x100 } },
  { rule: "data-after-first-fault", word: 0xc5a0e7f4, registers: { "z31.d": `${mapped},0,${mapped}`, "p1.d": "1,..." }, vectorLength: 256, exact: true },
  { rule: "first-fault-gives-up-early", word: 0xa5f0bca4, registers: { x5: 0xfffffff8, "p7.d": "1,..." }, exact: true },
  { rule: "load-overlaps-write-back", word: 0xb8420673, registers: { x19: mapped } },
  { rule: "load-pair-into-one-register", word: 0xa9400020, registers: { x1: mapped } },
  { rule: "store-exclusive-overlaps-status", word: 0x88007c20, registers: { x1: mapped } },
  { rule: "ffr-not-monotonic", word: 0x25289140, registers: { p10: 2 } },
  { rule: "qemu-has-mte", word: 0x9adb11d7 },
  { rule: "qemu-has-register", word: 0xd53b2401 },
  { rule: "qemu-lacks-register", word: 0xd53b4441 },
  { rule: "identity-and-time", word: 0xd5380001 },
  { rule: "qemu-lacks-fpcr-bits", word: 0xd51b440f, registers: { x15: 0x800001 } },
];
