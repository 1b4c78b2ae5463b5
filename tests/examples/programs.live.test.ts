import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { type Bundle, bundleIndex, loadBundle } from "../support/bundle.js";
import { runProgram, tsx } from "../support/cli.js";
import { compileC, runUnderQemu } from "../support/native.js";
import { lacks } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";
import { runOnSemantics } from "./run.js";

const programs = join(packageRoot, "examples/programs");
const scratch = scratchFolder();
const input = "12 -5\n0x100 077\n";

const asText = ({ status, stdout, stderr }: ReturnType<typeof runUnderQemu>) => ({
  status,
  stdout: String(stdout),
  stderr: String(stderr),
});

function compileText(name: string, text: string, flags: string[] = []) {
  writeFileSync(join(scratch, `${name}.c`), text);
  return compileC([join(scratch, `${name}.c`)], flags, join(scratch, name));
}

describe.skipIf(lacks("qemu", "gcc", "shared"))("the Linux runner", () => {
  const builds: Record<string, Bundle> = {};
  beforeAll(async () => {
    for (const release of ["2025-09", "2022-09"] as const) {
      builds[release] = await loadBundle(
        await releaseBuild(release),
        join(scratch, `${release}.js`),
      );
    }
  });
  const run = (executable: string) => runOnSemantics(builds["2025-09"], [executable], 128);

  describe.each(["-O2", "-O3 -march=armv9-a"])("at %s", (flags) => {
    test.each(readdirSync(programs))("%s prints what it prints under QEMU", (name) => {
      const executable = compileC(
        [join(programs, name)],
        flags.split(" "),
        join(scratch, "program"),
      );
      const command = [executable, "one", "and two"];
      for (const [release, vectorLength] of [
        ["2025-09", 128],
        ["2025-09", 512],
        ["2022-09", 256],
      ] as const) {
        const expected = asText(runUnderQemu(command, vectorLength, input));
        expect(expected.stdout).not.toBe("");
        const actual = asText(runOnSemantics(builds[release], command, vectorLength, input));
        expect(actual, `${release} at ${vectorLength} bits`).toEqual(expected);
      }
    });
  });

  test("runs from the command line", async () => {
    const semantics = await bundleIndex(await releaseBuild("2025-09"), join(scratch, "a64.mjs"));
    const hello = compileC([join(programs, "hello.c")], [], join(scratch, "hello"));
    const main = join(packageRoot, "examples/linux/main.ts");
    expect(await runProgram(process.execPath, [...tsx, main, semantics, hello, "Node"])).toEqual({
      status: 0,
      stdout: "Hello from Node, 3.143\n",
      stderr: "",
    });
  });

  test("ends an aborted program as a shell would report it", () => {
    const executable = compileText("abort", "#include <stdlib.h>\nint main(void) { abort(); }");
    expect(run(executable).status).toBe(134);
  });

  test("gives a bad pointer EFAULT in a system call, and a MemoryFault elsewhere", () => {
    const headers = "#include <errno.h>\n#include <unistd.h>\nchar *volatile bad = (char *)8;\n";
    const call = compileText(
      "call",
      `${headers}int main(void) { return write(1, bad, 1) < 0 ? errno : 0; }`,
    );
    expect(run(call).status).toBe(14);
    const load = compileText("load", `${headers}int main(void) { return *bad; }`);
    expect(() => run(load)).toThrow(builds["2025-09"].MemoryFault);
  });

  test("says what is wrong with a file that it cannot run", () => {
    expect(() => run(join(programs, "hello.c"))).toThrow("not a little-endian AArch64 ELF");
    const whole = compileC([join(programs, "hello.c")], [], join(scratch, "cut"));
    writeFileSync(whole, readFileSync(whole).subarray(0, 5000));
    expect(() => run(whole)).toThrow("cut short");
    const dynamic = join(scratch, "dynamic");
    execFileSync("aarch64-linux-gnu-gcc", [join(programs, "hello.c"), "-o", dynamic]);
    expect(() => run(dynamic)).toThrow("-static");
  });
});
