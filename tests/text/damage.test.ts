// Damage does not become wrong semantics in silence, and no text crashes the reader.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Program } from "../../generator/check/index.js";
import { edit } from "../../generator/read/edits.js";
import { placeOf } from "../../generator/diagnostics/diagnostic.js";
import { damages } from "./damage.js";
import { behaviour, fixture, ownPages, read, readClean } from "./support.js";

const program = new Program([]);
const pages = [...ownPages, fixture("two-classes"), fixture("two-variants")];
const goodPage = fc.constantFrom(...pages, ...pages.slice(-2), ...pages.slice(-2));
const originals = new Map(pages.map((text) => [text, behaviour(readClean(text))]));
const number = fc.noBias(fc.nat(9999));

test("the good pages pass the checker", () => {
  expect(pages.flatMap((text) => program.checkPage(readClean(text)).diagnostics)).toEqual([]);
});

test.each(Object.entries(damages))("a converter that %s", (_, damage) => {
  let reported = 0;
  const property = fc.property(goodPage, number, number, (text, a, b) => {
    const { pages, diagnostics } = read(damage(text, a, b));
    const all = [...diagnostics, ...pages.flatMap((page) => program.checkPage(page).diagnostics)];
    if (all.length > 0) reported++;
    else expect(pages.map(behaviour)).toEqual([originals.get(text)]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(reported).toBeGreaterThan(10);
});

const pieces = [
  ..."\n\t <>()[]{}|;=:'\"`*\\$&#01x",
  ...["```", "Operation", "Assembler Symbols", "Shared Decode", "31 30 29 28 27 26 25 24", "\n\n"],
  ...[
    "if ",
    " then",
    "for ",
    "else",
    "when ",
    "//",
    "/*",
    "!= 00",
    "<T>",
    "a<99:0>",
    "Zd:0",
    "&#0;",
  ],
  ...['<a href="x">', "</a>", "](#)", "For the a variant:", "(sf == 1)", "\ud800", "__proto__"],
];
const change = fc.tuple(
  number,
  fc.nat(200),
  fc.array(fc.constantFrom(...pieces), { maxLength: 4 }),
  fc.boolean(),
);

test("any text gives pages or diagnostics that point into it", () => {
  const property = fc.property(goodPage, fc.array(change, { maxLength: 6 }), (page, changes) => {
    const text = changes.reduce((text, [position, length, inserted, repeat]) => {
      const at = position % (text.length + 1);
      return (
        text.slice(0, at + (repeat ? length : 0)) +
        inserted.join("") +
        text.slice(at + (repeat ? 0 : length))
      );
    }, page);
    const { pages, diagnostics } = read(text);
    expect(pages.length + diagnostics.length).toBeGreaterThan(0);
    for (const { place, excerpt } of diagnostics) {
      if (excerpt) expect(excerpt.text).toBe(text.split("\n")[place!.line - 1]);
    }
    for (const each of pages) program.checkPage(each);
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});

test("edited text is traced to where it came from", () => {
  const property = fc.property(
    fc.stringMatching(/^[a-c\n]{0,30}$/),
    number,
    number,
    (before, a, b) => {
      const original = {
        text: `${before}!`,
        origins: [0, 5, 3],
        file: "f",
        dialect: "asl0" as const,
      };
      const edited = [a, b].reduce((block, n) => {
        const start = n % block.text.length;
        const end = Math.min(start + (n % 3), block.text.length - 1);
        return edit(block, [{ start, end, text: "x\ny".slice(0, n % 4) }]);
      }, original);
      expect(placeOf(edited, edited.text.indexOf("!"))).toEqual(placeOf(original, before.length));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});
