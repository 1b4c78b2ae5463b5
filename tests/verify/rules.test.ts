import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rules, rulesFor } from "../../generator/verify/rules/index.js";
import { ruleExamples } from "./rule-examples.js";

const names = rules.map(({ name }) => name).sort();

test("docs/verify.md explains exactly the rules that exist", () => {
  const page = readFileSync(new URL("../../docs/verify.md", import.meta.url), "utf8");
  const section = page.slice(page.indexOf("\n## Rules"), page.indexOf("\n## Results"));
  expect([...section.matchAll(/^\| `([a-z-]+)`/gm)].map(([, name]) => name).sort()).toEqual(names);
});

test("every rule has an example among its words", () => {
  expect(ruleExamples.map(({ rule }) => rule).sort()).toEqual(names);
  for (const { rule, word } of ruleExamples) {
    expect(rulesFor(word).map(({ name }) => name)).toContain(rule);
  }
});

test.each([
  ["ADD", 0x8b020020],
  ["UQSUB on Z registers", 0x04221c20],
  ["LD1B", 0xa4014000],
  ["FADD on scalars", 0x1e622820],
])("no rule is about %s", (_, word) => {
  expect(rulesFor(word)).toEqual([]);
});
