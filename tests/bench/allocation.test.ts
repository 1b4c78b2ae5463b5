import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { variants } from "../eleven/variants.js";
import { loadBundle } from "../support/bundle.js";
import { scratchFolder } from "../support/scratch.js";
import { allocationOf } from "./measure.js";
import { integers, prepare } from "./subject.js";

const { decode, Machine } = await loadBundle(
  join(packageRoot, "generated"),
  join(scratchFolder(), "bundle.js"),
);

describe("an execution allocates nothing, once V8 has optimised it", () => {
  test.each(variants)("$label", ({ word }) => {
    const cpu = new Machine({ vectorLength: 512 });
    // The second overwrites a source, and so may need scratch space.
    for (const instruction of [decode(word(0, 1, 2))!, decode(word(1, 1, 2))!]) {
      prepare(cpu, { word: instruction.word, operands: integers });
      const loop = (rounds: number) => {
        for (let round = 0; round < rounds; round++) instruction.execute(cpu);
      };
      expect(allocationOf(loop, 10_000, 500)).toBeLessThan(1);
    }
  });

  test("whereas the measure sees a single bigint", () => {
    const kept = [1n];
    const loop = (rounds: number) => {
      for (let round = 0; round < rounds; round++) kept[0] += 1n;
    };
    expect(allocationOf(loop, 10_000, 20)).toBeGreaterThanOrEqual(16);
  });
});
