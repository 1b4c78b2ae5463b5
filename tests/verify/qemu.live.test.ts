import { describe, expect, test } from "vitest";
import { verify } from "../../generator/verify/index.js";
import { lacks } from "../support/needs.js";
import { plantedFaults, toyBuild } from "./toy-build.js";

describe.skipIf(lacks("qemu"))("verify against QEMU", () => {
  test("tells pages that agree from those that QEMU cannot judge", async () => {
    const { ok, summary, pages } = await verify(toyBuild());
    expect(pages.flatMap((page) => page.witness ?? [])).toEqual([]);
    expect(ok).toBe(true);
    expect(summary).toMatchObject({ agrees: 10, undefined: 1, "not-judged": 1 });
    expect(pages.at(-1)).toMatchObject({
      id: "future",
      skipped: { "QEMU lacks the encoding": 32 },
    });
  });

  test.each(plantedFaults)("catches in %s: %s to %s", async (id, find, replacement, name) => {
    const { ok, pages } = await verify(toyBuild(find, replacement), { only: [id], trials: 64 });
    expect(ok).toBe(false);
    expect(pages[0].witness?.differences[0].name).toMatch(name);
  });

  test("catches an encoding that takes in reserved words", async () => {
    const { pages } = await verify(toyBuild("0xffe0fc00, 0x8b000000", "0xff20fc00, 0x8b000000"));
    expect(pages[0].witness?.differences).toEqual([
      { name: "ending", left: "completed", right: "undefined" },
    ]);
  });

  test("catches an instruction that never ends", async () => {
    const { pages } = await verify(toyBuild("cpu.nzcv ^= 2", "for (;;)"), { only: ["cfinv"] });
    expect(pages[0].witness?.differences[0].left).toBe("no end in 10 seconds");
  });
});
