// Some loads write vector registers between accesses that may fault. Their generated functions
// keep each register's old value here. Nothing outlives an instruction, so machines share it.
import { copyQuadwords } from "./lanes.js";
import type { Machine } from "./machine.js";

const ROW_WORDS = 64;
const oldValues = /* @__PURE__ */ new Int32Array(32 * ROW_WORDS);
/** Its one word has a bit for each register that is kept. */
const kept = /* @__PURE__ */ new Int32Array(1);

export function forgetVectors(): void {
  kept[0] = 0;
}

/** Only the first call for a register counts. */
export function keepVector(cpu: Machine, n: number): void {
  if ((kept[0] >> n) & 1) return;
  kept[0] |= 1 << n;
  copyQuadwords(oldValues, n * ROW_WORDS, cpu.z.i32, n * ROW_WORDS, cpu.vectorLength >> 5);
}

export function keepVectors(cpu: Machine): void {
  for (let n = 0; kept[0] !== -1; n++) keepVector(cpu, n);
}

export function restoreVectors(cpu: Machine): void {
  for (let n = 0; n < 32; n++) {
    if (((kept[0] >> n) & 1) === 0) continue;
    copyQuadwords(cpu.z.i32, n * ROW_WORDS, oldValues, n * ROW_WORDS, cpu.vectorLength >> 5);
  }
}
