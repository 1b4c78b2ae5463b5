import { describe, expect, test } from "vitest";
import { readInputs } from "../../generator/read/index.js";
import { parseStatements } from "../../grammar/index.js";
import { commandLine } from "../support/cli.js";
import { lacks } from "../support/needs.js";
import { releaseArchive, releases } from "../support/releases.js";
import { bare } from "./support.js";

describe.skipIf(lacks("shared"))("Arm's releases", () => {
  test.each(releases)("every block of %s parses", async (release) => {
    const args = ["check", "--syntax-only", "--json", releaseArchive(release)];
    const { status, stdout } = await commandLine(args);
    const report = JSON.parse(stdout);
    expect(report.diagnostics).toEqual([]);
    expect(report.pages).toBeGreaterThan(1800);
    expect(status).toBe(0);
  });

  test("an ASL0 block without its indentation keeps its meaning, or is refused for that", async () => {
    const { specification } = await readInputs([releaseArchive("2023-09")]);
    const blocks = specification.pages.flatMap((page) => [
      page.operation,
      ...page.classes.map(({ decode }) => decode),
    ]);
    let refused = 0;
    for (const text of new Set(blocks.map((block) => block?.text ?? ""))) {
      const flat = parseStatements({ text: text.replace(/^ +/gm, "") }, "asl0");
      if (flat.errors.length > 0) {
        expect(flat.errors[0].message, text).toContain("flattened");
        refused++;
      } else {
        expect(bare(flat.statements), text).toEqual(
          bare(parseStatements({ text }, "asl0").statements),
        );
      }
    }
    expect(refused).toBeGreaterThan(1000);
  });
});
