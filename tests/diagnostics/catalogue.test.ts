import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, it } from "vitest";
import { catalogue } from "../../generator/diagnostics/catalogue.js";
import { checkCodes } from "../../generator/diagnostics/codes/check.js";
import { commandCodes } from "../../generator/diagnostics/codes/command.js";
import { inputCodes } from "../../generator/diagnostics/codes/input.js";
import { lowerCodes } from "../../generator/diagnostics/codes/lower.js";
import { pageCodes } from "../../generator/diagnostics/codes/page.js";
import { syntaxCodes } from "../../generator/diagnostics/codes/syntax.js";
import type { Explanation } from "../../generator/diagnostics/explanation.js";
import { packageRoot } from "../../generator/installation.js";
import { pageText } from "../docs/examples.js";
import { readTree } from "../support/tree.js";

const sections = {
  Inputs: inputCodes,
  "Text pages and errata": pageCodes,
  Syntax: syntaxCodes,
  "Names and types": checkCodes,
  Compiling: lowerCodes,
  Commands: commandCodes,
};

/** Outside code spans, Markdown must not take `<`, `*` or `_` for markup. */
const cell = (text: string) =>
  text
    .replace(/`[^`]*`|[<&*_]/g, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/\bdocs\/([\w-]+\.md)/g, "[$1]($1)")
    .replaceAll("|", "\\|");

const table = (codes: Record<string, Explanation>) => [
  "| Code | Meaning | What to do |",
  "| --- | --- | --- |",
  ...Object.entries(codes).map(
    ([code, { meaning, fix }]) => `| \`${code}\` | ${cell(meaning)} | ${cell(fix)} |`,
  ),
];

it("puts each code in one section", () => {
  expect(Object.values(sections).flatMap(Object.keys)).toEqual(Object.keys(catalogue));
});

it("has no code that nothing reports", () => {
  const source = ["grammar", "generator"]
    .flatMap((folder) => Object.entries(readTree(join(packageRoot, folder))))
    .filter(([path]) => !path.startsWith(join("diagnostics", "codes")))
    .map(([, text]) => text)
    .join();
  expect(Object.keys(catalogue).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

it("is listed in docs/diagnostics.md (vitest's -u rewrites the tables)", async () => {
  const filepath = join(packageRoot, "docs/diagnostics.md");
  const [introduction] = pageText("docs/diagnostics.md").split(/^### /m);
  const tables = Object.entries(sections).map(([heading, codes]) =>
    [`### ${heading}`, "", ...table(codes)].join("\n"),
  );
  const options = { ...(await resolveConfig(filepath)), filepath };
  await expect(await format(introduction + tables.join("\n\n"), options)).toMatchFileSnapshot(
    filepath,
  );
});
