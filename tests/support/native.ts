// Static AArch64 executables: made with Debian's cross compiler, and run under QEMU.
import { execFileSync, spawnSync } from "node:child_process";

export function compileC(sources: string[], flags: string[], executable: string): string {
  const args = ["-static", "-Wall", "-Werror", ...flags, ...sources, "-lm", "-o", executable];
  execFileSync("aarch64-linux-gnu-gcc", args);
  return executable;
}

export function runUnderQemu(command: string[], vectorLength: number, input = "") {
  const bytes = vectorLength / 8;
  const cpu = `max,pauth=off,sve-default-vector-length=${bytes},sme-default-vector-length=${bytes}`;
  const { status, stdout, stderr, error } = spawnSync("qemu-aarch64", ["-cpu", cpu, ...command], {
    input,
    maxBuffer: 1 << 26,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
