import { describe, expect, it } from "vitest";
import { Program } from "../../generator/check/index.js";
import type { Subprogram } from "../../generator/check/typed.js";
import { readInputs } from "../../generator/read/index.js";
import { lacks } from "../support/needs.js";
import { type Release, releaseArchive } from "../support/releases.js";
import { faultsReached } from "./support.js";

const read = async (release: Release) =>
  (await readInputs([releaseArchive(release)])).specification;

describe.skipIf(lacks("shared"))("Arm's releases", () => {
  it.each(["2022-09", "2025-09"] as const)(
    "%s checks, with all that it reaches",
    async (release) => {
      const { pages, library } = await read(release);
      const program = new Program(library);
      const seen = new Set<Subprogram>();
      const errors = pages.flatMap((page) => {
        const { classes, diagnostics } = program.checkPage(page);
        const code = classes.flatMap(({ decode, operation }) => [...decode, ...operation]);
        const faults = faultsReached(code, seen).filter(({ cause }) => cause === "error");
        return [...diagnostics, ...faults.map((fault) => fault.diagnostic)];
      });
      expect([...program.diagnostics, ...errors]).toEqual([]);
      expect(seen.size).toBeGreaterThan(500);
    },
  );
});
