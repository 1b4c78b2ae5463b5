import { describe, expect, test } from "vitest";
import { exec, type ExecOptions } from "../../generator/exec/index.js";
import { commandLine } from "../support/cli.js";
import { toyBuild } from "../verify/toy-build.js";

const semantics = toyBuild();
const [add, strb, eor, pfalse] = [0x8b020020, 0x39000020, 0x04a23020, 0x2518e400];
const run = (line: string, ...more: string[]) => commandLine(["exec", ...line.split(" "), ...more]);

describe("exec on the bundled semantics", () => {
  test("shows what changed, lane by lane", async () => {
    expect(await run("0x04221c20 z1=0x0a14 z2=0x1405")).toEqual({
      status: 0,
      stderr: "",
      stdout: [
        "uqsub z0.b, z1.b, z2.b",
        "z0.b    lane    0  1  2  3  4  5  6  7  8  9 10 11 12 13 14 15",
        "        before 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
        "        after  0f 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
        "pc      0x400000 -> 0x400004\n",
      ].join("\n"),
    });
  });

  test("takes the lane size from the destination, and leaves out blocks that stay", async () => {
    const { stdout } = await run("45c21c20 z1.s=0,0,0,0,0,7 --vector-length 512");
    expect(stdout.split("\n").map((line) => line.split(/ +/).join(" "))).toEqual([
      "usublt z0.d, z1.s, z2.s",
      "z0.d lane 2 3",
      " before 0000000000000000 0000000000000000",
      " after 0000000000000007 0000000000000000",
      "pc 0x400000 -> 0x400004",
      "",
    ]);
  });

  test.each([
    ["0x45021c20", "undefined", "It did not complete"],
    ["0xd503201f", "unmatched", "--semantics"],
  ])("%s exits with 1", async (word, ending, text) => {
    expect(await run(word)).toMatchObject({ status: 1, stdout: expect.stringContaining(text) });
    const report = JSON.parse((await run(word, "--json")).stdout);
    expect(report).toMatchObject({ ok: false, word, ending, changes: [] });
  });
});

describe("exec's values", () => {
  const after = async (word: number, options: ExecOptions) =>
    (await exec(word, { semantics, ...options })).changes.find(({ name }) => name !== "pc");

  test.each([
    [add, { x1: 5n, x2: "0b11" }, "0x8"],
    [add, { x1: -1 }, "0xffffffffffffffff"],
    [add, { W1: "-1" }, "0xffffffff"],
    [add, { x1: "0x1_0000" }, "0x10000"],
    [eor, { "z1.h": "1,-2,0x7fff" }, "0x7ffffffe0001"],
    [eor, { "z1.s": "1,2,..." }, "0x2000000010000000200000001"],
    [eor, { "v1.2s": "1,..." }, "0x100000001"],
    [eor, { "z1.s": "1.5,-inf" }, "0xff8000003fc00000"],
    [eor, { d1: "-0.0" }, "0x8000000000000000"],
    [eor, { s1: "1e3" }, "0x447a0000"],
  ])("%i with %o gives %s", async (word, registers, value) => {
    expect((await after(word, { registers }))?.after).toBe(value);
  });

  test("a predicate has a lane for each element", async () => {
    expect(await after(pfalse, { registers: { "p0.s": "1,0,1" }, lanes: "s" })).toEqual({
      name: "p0",
      before: "0x101",
      after: "0x0",
      lanes: { size: "s", before: ["1", "0", "1", "0"], after: ["0", "0", "0", "0"] },
    });
  });

  test("streaming mode has its own vector length", async () => {
    const options = { registers: { z1: 1n << 255n }, streamingVectorLength: 256 };
    expect((await after(eor, { ...options, streaming: true }))?.lanes?.after[31]).toBe("80");
    await expect(after(eor, options)).rejects.toThrow("does not fit in z1, which has 128 bits");
  });

  test("later memory lies over earlier memory, and the rest faults", async () => {
    const memory = ["0x1000+16", "0x1002=aabb"];
    const change = await after(strb, { registers: { x0: 7, x1: 0x1003 }, memory });
    expect(change).toEqual({ name: "memory 0x1003", before: "bb", after: "07" });
    const outside = await exec(strb, { semantics, registers: { x1: 0x1010 }, memory });
    expect(outside).toMatchObject({ ok: false, ending: "memory-fault", changes: [] });
  });

  test.each([
    ["uqsub", "is not an instruction word"],
    ["0x104221c20", "is not an instruction word"],
    ["1234", "is not an instruction word"],
    ["0x0 z32=1", "there is no register z32"],
    ["0x0 constructor=1", "there is no register constructor"],
    ["0x0 za0=1", "with --za"],
    ["0x0 z1", "sets no register"],
    ["0x0 z1=", "z1 cannot be ''"],
    ["0x0 z1=0xfg", "z1 cannot be '0xfg'"],
    ["0x0 z1=1 z1=2", "given twice"],
    ["0x0 z1=1 d1=2", "the same register"],
    ["0x0 nzcv=16", "has 4 bits"],
    ["0x0 z1.b=256", "has 8 bits"],
    ["0x0 z1.b=-129", "has 8 bits"],
    ["0x0 z1.d=1,2,3", "3 lanes, and has 2"],
    ["0x0 z1.h=1.5", "a float needs 32 or 64 bits"],
    ["0x0 --vector-length 384", "not 384"],
    ["0x0 --lanes 8", "b, h, s, d or q"],
    ["0x0 --memory 0x1000", "does not describe memory"],
    ["0x0 --memory 0x1000+0xffffffffff", "over 256 MB"],
  ])("refuses %s", async (line, message) => {
    expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test("refuses a number that may have lost bits", async () => {
    await expect(exec(add, { registers: { x1: 2 ** 60 } })).rejects.toThrow("bigint");
  });
});
