import { describe, expect, test } from "vitest";
import { verify } from "../../generator/verify/index.js";
import { commandLine } from "../support/cli.js";
import { plantedFaults, toyBuild } from "./toy-build.js";

const good = toyBuild();
const command = (...args: string[]) => commandLine(args);

describe("verify --against", () => {
  test("a build agrees with itself, and only trials with a result count as judged", async () => {
    const { ok, summary, pages } = await verify(good, { against: good });
    expect(ok).toBe(true);
    expect(summary).toMatchObject({ pages: 12, agrees: 11, undefined: 1, differs: 0 });
    expect(pages.find(({ id }) => id === "udf")).toMatchObject({ judged: 0 });
    // Random addresses are steered into memory, but a few trials are left to fault.
    const store = (await verify(good, { against: good, only: ["strb"], trials: 200 })).pages[0];
    expect(store.judged).toBeGreaterThan(160);
    expect(store.judged).toBeLessThan(store.trials);
  });

  test.each(plantedFaults)("catches in %s: %s to %s", async (id, find, replacement, name) => {
    const bad = toyBuild(find, replacement);
    const { ok, pages } = await verify(bad, { against: good, trials: 64 });
    const differing = pages.filter(({ verdict }) => verdict === "differs");
    expect([ok, differing.map((page) => page.id)]).toEqual([false, [id]]);
    const { inputs, differences } = differing[0].witness!;
    expect(differences[0].name).toMatch(name);

    // The reproduction is small, and exec shows the two builds parting on it.
    expect(inputs.filter((input) => input.includes("=")).length).toBeLessThanOrEqual(3);
    const [ours, theirs] = await Promise.all(
      [bad, good].map((folder) => command("exec", ...inputs, "--semantics", folder, "--json")),
    );
    expect([ours.stderr, theirs.stderr]).toEqual(["", ""]);
    expect(JSON.parse(ours.stdout)).not.toEqual(JSON.parse(theirs.stdout));
  });

  test("a crash is a difference even when both builds share it", async () => {
    const bad = toyBuild("cpu.nzcv ^= 2", "cpu.nothing.nzcv ^= 2");
    const { pages } = await verify(bad, { against: bad, only: ["cfinv"] });
    expect(pages[0].witness?.differences[0].left).toMatch(/^error \(Cannot read/);
  });

  test("the report depends on the seed alone, not on which other pages are tried", async () => {
    const bad = toyBuild("x(cpu, n) + x(cpu, m)", "x(cpu, n) | x(cpu, m)");
    const run = async (seed: number, only: string[]) =>
      (await verify(bad, { against: good, seed, only })).pages[0];
    expect(await run(1, ["add"])).toEqual(await run(1, []));
    expect(await run(2, ["add"])).not.toEqual(await run(1, []));
  });

  test("a page that the other build lacks is not judged, and judging nothing fails", async () => {
    const other = toyBuild("0x02000000", "0x02000020");
    const { status, stdout } = await command("verify", good, "--against", other, "--only", "fut*");
    expect(status).toBe(1);
    expect(stdout).toContain("the other build lacks the encoding: 1 page (future)");
    expect(stdout).toContain("Nothing was verified.");
  });

  test("the command prints a reproduction and exits with 1", async () => {
    const bad = toyBuild("cpu.nzcv ^= 2", "cpu.nzcv |= 2");
    const { status, stdout } = await command("verify", bad, "--against", good);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^cfinv differs.*\n {2}asl2ts exec 0xd500401f nzcv=0x\w .*--semantics/);
    expect(stdout).toContain("10 agree, 1 differ, 1 UNDEFINED on both sides, 0 not judged");
  });
});

describe("verify's errors", () => {
  test("says how to install QEMU", async () => {
    const { status, stderr } = await command("verify", good, "--qemu", `${good}/qemu-aarch64`);
    expect(status).toBe(1);
    expect(stderr).toContain("qemu-missing");
    expect(stderr).toContain("apt install qemu-user");
  });

  test("says when the program given is not QEMU", async () => {
    const { status, stderr } = await command("verify", good, "--qemu", process.execPath);
    expect(status).toBe(1);
    expect(stderr).toContain("qemu-failed");
  });

  test.each([
    [["--vector-length", "384"], 2, "128, 256, 512, 1024 or 2048"],
    [["--trials", "0"], 2, "at least 1"],
    [["--trials", "1000000"], 2, "other seeds"],
    [["--qemu", "x"], 2, "cannot be used with"],
    [["--only", "nothing"], 1, "no page has an id"],
  ])("refuses %j", async (flags, status, message) => {
    const result = await command("verify", good, "--against", good, ...flags);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});
