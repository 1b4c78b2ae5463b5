// A bug of ours must not pass for a fault in the input.
import { existsSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { Compiler } from "../../generator/compiler.js";
import { page, workspace } from "../build/inputs.js";
import { commandLine } from "../support/cli.js";

it("exits with 70, names the page and writes nothing", async () => {
  vi.spyOn(Compiler.prototype, "compilePage").mockRejectedValue(new TypeError("a slip"));
  const { input, out } = workspace({ "a.txt": page(0) });
  const { status, stderr } = await commandLine(["generate", input, "--out", out]);
  expect(stderr).toMatch(
    /a\.txt:1:1: error\[internal-error\]: .* while compiling op0\w*: .*a slip/,
  );
  expect([status, existsSync(out)]).toEqual([70, false]);
});
