// `npm run bench`. docs/performance.md gives the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, program } from "commander";
import { locate, type Need } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";
import { benchBundles } from "./bundles.js";
import { benchKernels } from "./kernels.js";
import type { BenchOptions } from "./options.js";
import { benchSweep } from "./sweep.js";

type Bench = (options: BenchOptions) => Promise<unknown>;

function lacking(name: string, needs: Need[]): boolean {
  const missing = needs
    .filter((need) => !locate(need))
    .map((need) => (need === "shared" ? "../shared or --build" : need));
  if (missing.length > 0) console.log(`\nSkipped ${name}, which needs ${missing.join(", and ")}.`);
  return missing.length > 0;
}

const onRelease =
  (name: string, bench: typeof benchSweep, ...needs: Need[]): Bench =>
  async (options) => {
    if (lacking(name, options.build ? needs : [...needs, "shared"])) return;
    await bench({ ...options, build: options.build ?? (await releaseBuild("2025-09")) });
  };

const benchmarks: Record<string, Bench> = {
  // Loaded late, as it brings in the whole generator.
  eleven: async (options) => (await import("./eleven.js")).benchEleven(options),
  kernels: onRelease("kernels", benchKernels, "qemu", "gcc"),
  sweep: onRelease("sweep", benchSweep),
  bundles: onRelease("bundles", benchBundles),
};

program
  .name("npm run bench --")
  .addArgument(
    new Argument("[benchmarks...]", "which to run (default: all)").choices(Object.keys(benchmarks)),
  )
  .option("--build <folder>", "a generated folder (default: generated/ for eleven, else 2025-09)")
  .option(
    "--filter <regex>",
    "picks by assembler text, kernel, page id or group",
    (text) => new RegExp(text),
    /./,
  )
  .option("--vector-length <bits>", "for both sides", (text) => Number(text), 512)
  .option("--all", "list every encoding or page")
  .parse();

const scratch = mkdtempSync(join(tmpdir(), "asl2ts-bench-"));
try {
  console.log(`${cpus()[0]?.model}, Node ${process.versions.node}`);
  if (!locate("qemu"))
    console.log("qemu-aarch64 (Debian's qemu-user) is missing, so there are no ratios to it.");
  for (const name of program.args.length > 0 ? program.args : Object.keys(benchmarks)) {
    await benchmarks[name]({ ...program.opts<BenchOptions>(), scratch });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
