// Compiled C through `run`, on the example runner, and the same executable under QEMU.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../generator/installation.js";
import { runOnSemantics } from "../examples/run.js";
import { loadBundle } from "../support/bundle.js";
import { compileC, runUnderQemu } from "../support/native.js";
import { geometricMean } from "./measure.js";
import type { BenchOptions } from "./options.js";
import { table } from "./table.js";

const folder = join(packageRoot, "tests/bench/kernels");
const vectorised = "blend distance grey scale dot wide_sum matrix saxpy";

const targets = [
  {
    name: "O2",
    flags: "-O2",
    kernels: "fnv mix modular quicksort library_sort sieve text matrix bodies mandelbrot libm",
  },
  { name: "simd", flags: "-O3", kernels: vectorised },
  { name: "sve", flags: "-O3 -march=armv9-a", kernels: vectorised },
];

function resultOf({ status, stdout }: { status: number | null; stdout: Buffer }) {
  if (status !== 0) throw new Error(`A kernel ended with status ${status}.`);
  const [checksum, time, rounds] = String(stdout).split(" ");
  return { checksum, time: Number(time), rounds: Number(rounds) };
}

export async function benchKernels({
  build,
  scratch,
  filter,
  vectorLength,
}: BenchOptions & { build: string }) {
  const semantics = await loadBundle(build, join(scratch, "release.js"));
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith(".c"))
    .map((name) => join(folder, name));
  const title = `Compiled kernels at VL ${vectorLength}, in microseconds a round`;
  const row = table(title, 22, ["QEMU", "ours", "ours/QEMU", "ns an instruction"]);
  const ratios: number[] = [];
  for (const { name, flags, kernels } of targets) {
    const chosen = kernels.split(" ").filter((kernel) => filter.test(`${kernel} ${name}`));
    if (chosen.length === 0) continue;
    const executable = compileC(sources, flags.split(" "), join(scratch, `kernels-${name}`));
    for (const kernel of chosen) {
      const qemu = resultOf(runUnderQemu([executable, kernel], vectorLength));
      const finished = runOnSemantics(semantics, [executable, kernel], vectorLength);
      const { checksum, time, rounds } = resultOf(finished);
      if (checksum !== qemu.checksum)
        throw new Error(`${kernel} ${name} gives ${checksum}, but ${qemu.checksum} under QEMU.`);
      ratios.push(time / qemu.time);
      row(
        `${kernel} ${name}`,
        qemu.time / 1000,
        time / 1000,
        time / qemu.time,
        (time * rounds) / finished.steps,
      );
    }
  }
  row(`geometric mean of ${ratios.length}`, "", "", geometricMean(ratios));
  row("worst", "", "", Math.max(...ratios));
}
