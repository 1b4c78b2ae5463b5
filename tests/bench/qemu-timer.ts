import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runUnderQemu } from "../support/native.js";
import { locate } from "../support/needs.js";
import type { BenchOptions } from "./options.js";
import { SAMPLE_SIZE, SAMPLES, timingProgram } from "./qemu-program.js";
import { type Subject, UNROLL } from "./subject.js";

/** Nanoseconds for one execution of each; NaN where QEMU raises a signal, or is not installed. */
export function timeUnderQemu(subjects: Subject[], milliseconds: number, options: BenchOptions) {
  if (subjects.length === 0 || !locate("qemu")) return subjects.map(() => NaN);
  const estimates = sample(
    subjects,
    subjects.map(() => 20),
    options,
  );
  const rounds = estimates.map((time) => Math.ceil((milliseconds * 1e6) / UNROLL / time) || 1);
  return sample(subjects, rounds, options);
}

function sample(subjects: Subject[], rounds: number[], { scratch, vectorLength }: BenchOptions) {
  const path = join(scratch, "timer");
  writeFileSync(path, timingProgram(subjects, rounds), { mode: 0o700 });
  const { status, stdout, stderr } = runUnderQemu([path], vectorLength);
  if (status !== 0) throw new Error(`QEMU ended with status ${status}: ${stderr}`);
  const clock = (at: number) =>
    stdout.readBigInt64LE(at) * 1_000_000_000n + stdout.readBigInt64LE(at + 8);
  return subjects.map((_, i) => {
    const times = Array.from({ length: SAMPLES }, (_, s) => {
      const at = (i * SAMPLES + s) * SAMPLE_SIZE;
      return Number(clock(at + SAMPLE_SIZE / 2) - clock(at));
    });
    const best = Math.min(...times);
    return best > 0 ? best / rounds[i] / UNROLL : NaN;
  });
}
