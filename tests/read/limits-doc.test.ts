import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkLimits } from "../../generator/check/limits.js";
import { packageRoot } from "../../generator/installation.js";
import { MAX_WIDTH } from "../../generator/lower/ir/nodes.js";
import { MAX_DEPTH } from "../../generator/lower/translate/inline.js";
import { MAX_STEPS } from "../../generator/lower/translate/statements.js";
import { inputLimits } from "../../generator/read/limits.js";
import { textLimits } from "../../generator/read/text/limits.js";
import * as parseLimits from "../../grammar/limits.js";

const page = readFileSync(join(packageRoot, "docs/limits.md"), "utf8");
const rows = page.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
const { errorsInPage, ...refusedByChecker } = checkLimits;

test.each([
  [["Files", "Markup"], inputLimits],
  [["Text"], textLimits],
  [["Parse"], parseLimits],
  [["Check"], refusedByChecker],
  [["Compile"], { MAX_WIDTH, MAX_DEPTH, MAX_STEPS }],
])("docs/limits.md states the limits of %s", (phases, limits) => {
  const stated = rows
    .filter(([, phase]) => phases.includes(phase))
    .map(
      ([, , , limit]) =>
        parseInt(limit.replaceAll(",", "")) * (limit.endsWith("MiB") ? 2 ** 20 : 1),
    );
  expect(stated.sort()).toEqual(Object.values(limits).sort());
});

test("docs/limits.md states how many errors a page can have", () => {
  expect(page).toContain(`at most ${errorsInPage} errors`);
});
