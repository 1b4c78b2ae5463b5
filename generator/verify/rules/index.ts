import { qemuFaults } from "./qemu-faults.js";
import type { Rule } from "./rule.js";

export const rules: readonly Rule[] = [...qemuFaults];
