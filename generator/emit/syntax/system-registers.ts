// No instruction release names the system registers. These are the ones that programs use at EL0.

/** By `op0_op1_CRn_CRm_op2`. */
const writable = {
  "3_3_4_2_0": "NZCV",
  "3_3_4_2_2": "SVCR",
  "3_3_4_2_5": "DIT",
  "3_3_4_2_6": "SSBS",
  "3_3_4_2_7": "TCO",
  "3_3_4_4_0": "FPCR",
  "3_3_4_4_1": "FPSR",
  "3_3_4_4_2": "FPMR",
  "3_3_13_0_2": "TPIDR_EL0",
  "3_3_13_0_3": "TPIDRRO_EL0",
  "3_3_13_0_5": "TPIDR2_EL0",
  "3_3_14_0_0": "CNTFRQ_EL0",
};

const readOnly = {
  "3_0_0_0_0": "MIDR_EL1",
  "3_3_0_0_1": "CTR_EL0",
  "3_3_0_0_7": "DCZID_EL0",
  "3_3_2_4_0": "RNDR",
  "3_3_2_4_1": "RNDRRS",
  "3_3_14_0_1": "CNTPCT_EL0",
  "3_3_14_0_2": "CNTVCT_EL0",
};

/** TypeScript for the name. `key` is code for `L:o0:op1:CRn:CRm:op2`, where L is 1 for a read. */
export function systemRegisterName(key: string): string {
  const entries = (names: Record<string, string>, read: number): string[] =>
    Object.entries(names).map(([numbers, name]) => {
      const [op0, op1, crn, crm, op2] = numbers.split("_").map(Number);
      const value = (read << 15) | ((op0 & 1) << 14) | (op1 << 11) | (crn << 7) | (crm << 3) | op2;
      return `[0x${value.toString(16)}, "${name}"]`;
    });
  const all = [...entries(writable, 0), ...entries({ ...writable, ...readOnly }, 1)];
  return `new Map([${all.join(", ")}]).get(${key})`;
}
