// That the benchmarks run and measure the right things. Their figures are not judged here.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundleOneInstruction } from "../support/bundle.js";
import { runProgram } from "../support/cli.js";
import { lacks } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { timeUnderQemu } from "./qemu-timer.js";
import { integers } from "./subject.js";

const scratch = scratchFolder();

async function bench(...args: string[]) {
  const { status, stdout, stderr } = await runProgram("npm", [
    "run",
    "--ignore-scripts",
    "bench",
    "--",
    ...args,
  ]);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A row with this label, and then so many figures. */
const row = (label: string, figures: number) =>
  new RegExp(`^${label}( +\\d[\\d,.]*){${figures}}( |$)`, "m");

describe.skipIf(lacks("qemu"))("with QEMU alone", () => {
  test("the bundled instructions are timed beside it and the plain form", async () => {
    const printed = await bench("eleven", "--filter", "^uqsub.*[bd]$");
    expect(printed).toMatch(row("uqsub z0.d, z4.d, z8.d", 6));
    expect(printed).toMatch(row("geometric mean of 2", 5));
  });

  test("a word that raises a signal gets no time, and those after it get theirs", () => {
    const [udf, load, zeroZa] = [0, 0xf9400080, 0xc00800ff];
    const subjects = [
      { word: udf },
      { word: load, accessesMemory: true },
      { word: udf, streaming: true },
      { word: zeroZa },
      { word: zeroZa, streaming: true },
    ].map((subject) => ({ ...subject, operands: integers }));
    const times = timeUnderQemu(subjects, 1, { scratch, vectorLength: 512, filter: /./ });
    expect(times.map((time) => time > 0)).toEqual([false, true, false, false, true]);
  });
});

describe.skipIf(lacks("qemu", "gcc", "shared"))("on a whole release", () => {
  test("a kernel, some encodings and the bundles are measured", async () => {
    const filter = "^(mix O2|add_z_zz|ld1d_z_p_ai|fadd_advsimd)$";
    const printed = await bench(
      "kernels",
      "sweep",
      "bundles",
      "--build",
      await releaseBuild("2025-09"),
      "--filter",
      filter,
    );
    expect(printed).toMatch(row("mix O2", 4));
    for (const group of ["sve integer", "sve memory", "simd float"])
      expect(printed).toMatch(row(group, 6));
    expect(printed).toMatch(row("minified", 4));
    expect(printed).toMatch(row("median", 3));
  });

  test.each(["uqsub_z_zz", "add_addsub_imm", "ldr_imm_gen", "fadd_float"])(
    "a program with one function of %s bundles to under 20 kB",
    async (page) => {
      const code = await bundleOneInstruction(
        await releaseBuild("2025-09"),
        page,
        join(scratch, "one.mjs"),
        { minify: true },
      );
      expect(Buffer.byteLength(code!)).toBeLessThan(20_000);
    },
  );
});
