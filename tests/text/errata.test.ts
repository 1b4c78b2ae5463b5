import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadErrata, withErratum } from "../../generator/read/errata/index.js";
import { readInputs } from "../../generator/read/index.js";
import { parsePage } from "../../generator/check/syntax.js";
import { scratchFolder } from "../support/scratch.js";
import { fixture, meaning, ownPage, ownPages, read, readClean } from "./support.js";

const eor = fixture("two-variants");
const uqsub = ownPage("uqsub_z_zz");
const page = "EOR (three registers)";

function saved(text: string, name = "errata.json"): string {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

const errataFile = (...errata: object[]) =>
  saved(
    JSON.stringify(
      { version: 1, errata: errata.map((each) => ({ page, reason: "Why.", ...each })) },
      null,
      2,
    ),
  );
const errataOf = (...errata: object[]) => loadErrata([errataFile(...errata)], false);

test.each([
  ["a clipped line", eor, "UInt(sf);", "UI", "constant integer width = 32 << UInt(sf);"],
  [
    "joined lines",
    eor,
    "NOT(right);\n",
    "NOT(right); ",
    "if inverted then right = NOT(right);\ncase opc of",
  ],
  ["a mangled link", eor, "UInt(sf)", '<a href="A">B</a>(sf)', "UInt"],
  ["a diagram", uqsub, /^31 30.*\n.*/m, "", "00000100 size:2 1 Zm:5 000111 Zn:5 Zd:5"],
  ["names of fixed bits", eor, /^\topc.*/m, "", "opc@30:29 N@21"],
  ["a table", uqsub, /^ {4}(size|\d\d) +/gm, "", "size <T>\n00 B\n01 H\n10 S\n11 D"],
  ["a condition", eor, "(sf == 1)", "(sf ==", "64-bit (sf == 1)"],
  ["a syntax line", eor, "<Xn>, <Xm>", "<Xn>, <X", "EOR <Xd>, <Xn>, <Xm>"],
])("the printed erratum, filled in, mends %s", (_, good, lost, left, correction) => {
  const damaged = good.replace(lost, left);
  const printed = read(damaged).diagnostics[0].erratum!;
  expect(loadErrata([saved(printed)], false).diagnostics).toMatchObject([
    { message: expect.stringMatching(/to be filled in/) },
  ]);

  const file = JSON.parse(printed);
  Object.assign(file.errata[0], { correction, reason: "Lost." });
  const errata = loadErrata([saved(JSON.stringify(file))], false);
  expect(meaning(readClean(damaged, errata))).toEqual(meaning(readClean(good)));
  expect(read(damaged, errata).repairs[0]).toMatchObject({
    kind: "erratum",
    description: "Lost. (your own)",
  });
  expect([...errata.diagnostics, ...errata.unused()]).toEqual([]);

  const stale = loadErrata([saved(JSON.stringify(file))], false);
  readClean(good, stale);
  expect(stale.unused()).toMatchObject([{ severity: "error", code: "unused-erratum" }]);
});

test("an error from a later phase gets an erratum too", () => {
  const damaged = eor.replace("left AND right", "left AND AND right");
  const [error] = parsePage(readClean(damaged)).diagnostics;
  const [entry] = JSON.parse(withErratum(error, page).erratum!).errata;
  const errata = errataOf({
    ...entry,
    correction: "when '00' result = left AND right;",
    reason: "Twice.",
  });
  expect(meaning(readClean(damaged, errata))).toEqual(meaning(readClean(eor)));
});

test("a match ignores spacing, but not the ends of words", () => {
  const operation = (match: string) =>
    readClean(eor, errataOf({ match, correction: "@" })).operation?.text;
  expect(operation("NOT( right )")).toContain("right = @;");
  expect(operation("OT(right)")).not.toContain("@");
  expect(operation("left OR\n")).not.toContain("@");
});

test("a correction's further lines stay in the block", () => {
  const errata = errataOf({ match: "EOR right;", correction: "EOR right;\nresult = left;" });
  expect(readClean(eor, errata).operation?.text).toContain("right;\n        result = left;\n");
});

test("an erratum for a list of pages must mend each", () => {
  const { title } = readClean(eor);
  const errata = errataOf({ page: [title, "NONE"], match: "EOR right;", correction: "OR right;" });
  expect(readClean(eor, errata).operation?.text).toContain("left OR right;");
  expect(errata.unused()).toMatchObject([{ message: expect.stringContaining("for NONE") }]);
});

test("a match that is found twice must say so", () => {
  const errata = errataOf({ match: "left", correction: "first" });
  expect(readClean(eor, errata).operation?.text).not.toContain("first");
  expect(errata.diagnostics).toMatchObject([
    { code: "bad-erratum", message: expect.stringMatching(/4 times/), place: { line: 5 } },
  ]);
  const all = errataOf({ match: "left", correction: "first", all: true });
  expect(readClean(eor, all).operation?.text).not.toContain("left");
});

test("the user's erratum overrides a diagram that looks whole", () => {
  const correction = "sf 1001010001 Rm 000000 Rn Rd";
  const errata = errataOf(
    { part: "diagram", match: "EOR <Wd>", correction },
    { part: "fields", match: "EOR <Wd>", correction: "opc@30:29 N@21" },
  );
  expect(readClean(eor, errata).classes[0].words.fixed.value).toBe(0x4a200000);
});

test("built-in errata apply by content, and only where their damage is", () => {
  const errata = loadErrata([], true);
  expect(errata.diagnostics).toEqual([]);
  expect(ownPages.flatMap((text) => read(text, errata).repairs)).toEqual([]);
  const usublt = ownPage("usublt_z_zz");
  const damaged = usublt.replace(/^31 30.*\n.*/m, "");
  expect(meaning(readClean(damaged, errata))).toEqual(meaning(readClean(usublt)));
  expect(read(damaged.replaceAll("USUBLT", "USUBLB"), errata).diagnostics).toMatchObject([
    { code: "missing-diagram" },
  ]);
  expect(errata.unused()).toEqual([]);
});

test("errata mend the pages and library blocks of a release", () => {
  const errata = errataOf(
    { match: "32 <<", correction: "16 <<" },
    { page: "shared/Twice", match: "x * 3", correction: "x * 2" },
  );
  const mended = errata.mendPage(readClean(eor));
  expect(mended.page.classes[0].decode.text).toContain("width = 16 << UInt(sf)");
  expect(mended.page.operation?.text).toBe(readClean(eor).operation?.text);
  const block = {
    text: "integer Twice(integer x)\n    return x*3;",
    dialect: "asl0",
    file: "lib.xml",
    origins: [0, 7, 1],
  } as const;
  expect(errata.mendBlock("shared/Other", block).repairs).toEqual([]);
  expect(errata.mendBlock("shared/Twice", block)).toMatchObject({
    block: { text: expect.stringMatching(/return x \* 2;/) },
    repairs: [{ page: "shared/Twice", place: { file: "lib.xml", line: 8, column: 12 } }],
  });
});

test("a file of version 1 keeps its meaning", async () => {
  const errata = saved(
    `\ufeff{"version":1,"errata":[{"page":"${page}","part":"code","match":"32","correction":"16","reason":"r","all":false}]}`,
  );
  const { specification, diagnostics } = await readInputs([saved(eor, "any name.md")], {
    errata: [errata],
  });
  expect(diagnostics).toEqual([]);
  expect(specification.pages[0].classes[0].decode.text).toContain("= 16 <<");
});

test.each([
  ["{", /not JSON/],
  ["[]", /has the form/],
  ['{"version":2,"errata":[]}', /version 1, not 2/],
  ['{"version":1,"errata":[null]}', /not an object/],
  ['{"version":1,"errata":[{"page":"A","match":"a","correction":"b"}]}', /"reason"/],
  [
    '{"version":1,"errata":[{"page":"A","match":" ","correction":"b","reason":"c"}]}',
    /empty "match"/,
  ],
  [
    '{"version":1,"errata":[{"page":"A","match":"a","correction":"b","reason":"c","prat":1}]}',
    /"prat"/,
  ],
  [
    '{"version":1,"errata":[{"page":"A","match":"a","correction":"b","reason":"c","part":"x"}]}',
    /none of/,
  ],
])("the errata file %s is refused", (text, message) => {
  const [diagnostic] = loadErrata([saved(text)], false).diagnostics;
  expect(diagnostic.code).toBe("bad-erratum");
  expect(diagnostic.message).toMatch(message);
});

test("a missing errata file, and a correction that is no diagram, are refused", () => {
  const [missing] = loadErrata([join(scratchFolder(), "none.json")], false).diagnostics;
  expect(missing.message).toMatch(/does not exist/);
  const errata = errataOf({ part: "diagram", match: "EOR", correction: "0101 Rd" });
  read(eor, errata);
  expect(errata.diagnostics[0].message).toMatch(/9 bits, not 32/);
});
