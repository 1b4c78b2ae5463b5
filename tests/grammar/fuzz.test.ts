import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  detectDialect,
  parseDeclarations,
  parseExpression,
  parseStatements,
} from "../../grammar/index.js";
import type { Dialect } from "../../grammar/span.js";
import { printer } from "./print.js";
import { statements } from "./support.js";
import { styles, trees } from "./trees.js";

const seed = 5;

const WORDS =
  `( ) [ [[ ] { } < > >> << <= >= = == => <=> , ; : :: +: *: . .. - + * ^ ! & && || a B.c
  0 0x 0xF 1.5 1_ '01' '1x' '(' '(0)1' ' "s" " \\ /* */ // TRUE NOT AND DIV IN UNKNOWN ARBITRARY SEE UNDEFINED
  IMPLEMENTATION_DEFINED if then elsif else case of when where otherwise for to do while repeat until
  looplimit try catch throw return assert pass print pragma begin end var let constant config func
  accessor getter setter readonly type is subtypes with record enumeration array bit bits integer
  boolean typeof __register constructor __proto__`.split(/\s+/);

const word = fc.constantFrom(...WORDS);
const gap = fc.constantFrom("", " ", " ", " ", "\n", "\n    ", "\r\n\t");

/** Whatever the text, there is a tree or one error, and the error points into the text. */
function survives(dialect: Dialect, text: string) {
  detectDialect(text);
  for (const parse of [parseStatements, parseDeclarations, parseExpression]) {
    const source = { text };
    const { errors } = parse(source, dialect);
    expect(errors.length).toBeLessThanOrEqual(1);
    for (const { message, span } of errors) {
      expect(message).toMatch(/^[A-Z].*\.$/);
      expect(message).not.toMatch(/undefined|\bT\d+\b/);
      const inside =
        span.source === source &&
        0 <= span.start &&
        span.start <= span.end &&
        span.end <= text.length;
      expect(inside).toBe(true);
    }
  }
}

describe.each(["asl0", "asl1"] as const)("the %s parser survives", (dialect) => {
  test("any characters", () => {
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: "binary-ascii" }));
    fc.assert(
      fc.property(texts, (text) => survives(dialect, text)),
      { seed, numRuns: 150 },
    );
  });

  test("any tokens", () => {
    const texts = fc
      .array(fc.tuple(word, gap), { maxLength: 12 })
      .map((all) => all.flat().join(""));
    fc.assert(
      fc.property(texts, (text) => survives(dialect, text)),
      { seed, numRuns: 700 },
    );
  });

  test("good text with parts cut out or put in, and is as good as new afterwards", () => {
    const before = statements(dialect, "x = (a + 1) * 2;");
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.oneof(word, gap)), {
      minLength: 10,
      maxLength: 10,
    });
    const property = fc.property(
      trees(dialect).subprograms,
      styles(dialect),
      edits,
      (all, style, edits) => {
        const text = printer(style).subprograms(all.slice(0, 1));
        for (const [position, length, inserted] of edits) {
          const start = position % text.length;
          survives(dialect, text.slice(0, start) + inserted + text.slice(start + length));
          survives(dialect, text.slice(0, start));
        }
      },
    );
    fc.assert(property, { seed, numRuns: 15 });
    expect(statements(dialect, "x = (a + 1) * 2;")).toEqual(before);
  });

  test("a few tokens repeated thousands of times", () => {
    const start = fc.constantFrom("", "x = ", "x = a", "var x : ", "type T of ", "case x of when ");
    const property = fc.property(
      start,
      fc.array(word, { minLength: 1, maxLength: 3 }),
      (start, words) => survives(dialect, start + `${words.join(" ")} `.repeat(2000)),
    );
    fc.assert(property, { seed, numRuns: 100 });
  });
});
