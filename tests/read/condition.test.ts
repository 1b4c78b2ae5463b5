import fc from "fast-check";
import { expect, test } from "vitest";
import { wordsWhere } from "../../generator/read/markup/condition.js";
import { anyWord } from "../../generator/read/markup/word-sets.js";
import type { BitPattern } from "../../generator/read/model.js";

const fields = [
  { name: "a", low: 3, width: 2 },
  { name: "b", low: 0, width: 3 },
];
const allWords = [...Array(32).keys()];

function wordsOf(condition: string) {
  const sets = wordsWhere(condition, fields, anyWord, (reason) => {
    throw new Error(reason);
  });
  return allWords.filter((word) => {
    const matches = ({ mask, value }: BitPattern) => (word & mask) === value;
    return sets.some(({ fixed, excluded }) => matches(fixed) && !excluded.some(matches));
  });
}

type Condition = { text: string; holds: (word: number) => boolean };

const references = [
  ["a", 0, 2],
  ["b", 2, 5],
  ["b<1:0>", 3, 5],
  ["b[2]", 2, 3],
  ["a:b", 0, 5],
  ["a :: b", 0, 5],
] as const;
const comparison = fc
  .tuple(
    fc.constantFrom(...references),
    fc.stringMatching(/^[01x]{5}$/),
    fc.constantFrom("== #", "!= '#'", "IN {#}"),
  )
  .map(([[name, from, to], digits, form]): Condition => {
    const pattern = new RegExp(digits.slice(from, to).replaceAll("x", "."));
    return {
      text: `${name} ${form.replace("#", digits.slice(from, to))}`,
      holds: (word) =>
        pattern.test(word.toString(2).padStart(5, "0").slice(from, to)) !== form.startsWith("!"),
    };
  });
const combined = (part: fc.Arbitrary<Condition>) =>
  fc.tuple(part, part, fc.boolean(), fc.boolean()).map(([x, y, both, negated]): Condition => ({
    text: `${negated ? "!" : ""}(${x.text} ${both ? "&&" : "||"} ${y.text})`,
    holds: (word) =>
      (both ? x.holds(word) && y.holds(word) : x.holds(word) || y.holds(word)) !== negated,
  }));

test("a condition gives exactly the words that meet it", () => {
  const property = fc.property(
    combined(fc.oneof(comparison, combined(comparison))),
    ({ text, holds }) => {
      const expected = allWords.filter(holds);
      fc.pre(expected.length > 0);
      expect(wordsOf(text)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("bits in brackets take no part", () => {
  expect(wordsOf("a == (11) && b == 001")).toEqual([1, 9, 17, 25]);
});

test.each([
  ["a == 1", /not a pattern of 2 bits/],
  ["a == 11 &&", /ends too soon/],
  ["a == 11 b", /"b" is unexpected/],
  ["b<3> == 1", /no such bits/],
  ["(".repeat(1001), /longer than 1000/],
  [Array(9).fill("(a != 00 || b != 000)").join(" && "), /more than 256 bit patterns/],
])("%.30s is refused", (condition, reason) => {
  expect(() => wordsOf(condition)).toThrow(reason);
});
