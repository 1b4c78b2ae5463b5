import { expect, it } from "vitest";
import type { Dialect } from "../../grammar/span.js";
import { answers } from "./evaluate.js";

type Row = readonly [title: string, expected: number | bigint, code: string, library?: string];

/** A test for each row. */
export function samples(dialect: Dialect, rows: readonly Row[]): void {
  for (const [title, expected, code, library] of rows) {
    it(title, async () => {
      expect(await answers(dialect, { code, library })).toEqual([BigInt(expected)]);
    });
  }
}
