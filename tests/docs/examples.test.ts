// The checks that examples.live.test.ts makes must be able to fail.
import assert from "node:assert";
import { expect, it } from "vitest";
import { commandsOf, examplesOf, isExcerptOf, isShownBy, withAssertions } from "./examples.js";

const fence = (info: string, text: string) => `\`\`\`${info}\n${text}\n\`\`\`\n`;

it.each(["", "js", "bash", "json", "ts continued"])("refuses a block marked '%s'", (info) => {
  expect(() => examplesOf(fence(info, "x"))).toThrow("No test runs");
});

it("finds blocks inside lists, and joins a continued module", () => {
  const nested = `- item\n\n${fence("sh", "ls").replace(/^/gm, "  ")}\n`;
  expect(examplesOf(fence("ts", "a;") + nested + fence("ts continued", "b;"))).toEqual([
    { kind: "module", text: "a;\nb;" },
    { kind: "script", text: "ls" },
  ]);
});

it.each([
  ["1n + 1n; // => 2n", "1n + 1n; // => 2"],
  ["const a = [1]; // => [1]", "const a = [1]; // => [2]"],
  ["null.a; // throws TypeError", "null.a; // throws RangeError"],
  ["[].a.b; // throws TypeError", "[].a; // throws TypeError"],
])("passes `%s` and fails `%s`", async (truth, lie) => {
  const run = (module: string) => {
    const body = withAssertions(module).replace(/^import .*?;/, "");
    return new Function("nodeAssert", `return (async () => {${body}\n})()`)(assert);
  };
  await run(truth);
  await expect(run(lie)).rejects.toThrow();
});

it("refuses a claim that it would not check", () => {
  expect(() => withAssertions("f();\n// => 1")).toThrow("not in a form");
});

it("splits a session into commands and their output", () => {
  expect(commandsOf("$ a \\\n  b\none\n$ c")).toEqual([
    { command: "a \\\n  b", output: "one\n" },
    { command: "c", output: "" },
  ]);
});

it.each([
  ["a\n...\nd", "a\nb\nc\nd\n", true],
  ["a\n...\nd", "a\nd", true],
  ["took ... s", "took 12 s", true],
  ["", "", true],
  ["", "a", false],
  ["a", "a\nb", false],
  ["a.c", "abc", false],
  ["a...d", "a\nd", false],
])("compares %j with the output %j", (shown, actual, same) => {
  expect(isShownBy(shown, actual)).toBe(same);
});

it("finds an excerpt whatever its indentation", () => {
  expect(isExcerptOf("b\n  c", "a\n  b\n    c\nd")).toBe(true);
  expect(isExcerptOf("b\nd", "a\n  b\n    c\nd")).toBe(false);
});
