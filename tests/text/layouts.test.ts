import { describe, expect, test } from "vitest";
import { readTextPages } from "../../generator/read/text/index.js";
import { loadErrata } from "../../generator/read/errata/index.js";
import { fixture, meaning, ownPage, ownPages, read, readClean } from "./support.js";

const uqsub = ownPage("uqsub_z_zz");
const shl = fixture("two-classes");
const numbers = Array.from({ length: 32 }, (_, i) => 31 - i);
const withDiagram = (diagram: string) => uqsub.replace(/^31 30.*\n.*/m, () => diagram);

test("our own pages need no repair", () => {
  for (const text of ownPages) expect(read(text)).toMatchObject({ repairs: [], diagnostics: [] });
  expect(ownPages).toHaveLength(11);
});

test("a page gives its bits, fields, syntax and tables", () => {
  const page = readClean(uqsub);
  expect(page).toMatchObject({ title: "UQSUB (vectors, unpredicated)", group: "sve" });
  const [{ words, fields, encodings }] = page.classes;
  expect(words).toEqual({ fixed: { mask: 0xff20fc00, value: 0x04201c00 }, excluded: [] });
  expect(fields).toEqual([
    { name: "size", low: 22, width: 2 },
    { name: "Zm", low: 16, width: 5 },
    { name: "Zn", low: 5, width: 5 },
    { name: "Zd", low: 0, width: 5 },
  ]);
  expect(encodings[0].syntax).toBe("UQSUB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>");
  const { table } = encodings[0].symbols.find(({ name }) => name === "<T>")!;
  expect(table?.columns).toEqual(["size"]);
  expect(table?.rows.map(({ keys, text }) => keys + text)).toEqual(["00B", "01H", "10S", "11D"]);
});

describe("a diagram", () => {
  const cells = "0,0,0,0,0,1,0,0,size,,1,Zm,,,,,0,0,0,1,1,1,Zn,,,,,Zd,,,,".split(",");
  const centred = "0,0,0,0,0,1,0,0,size,,1,,,Zm,,,0,0,0,1,1,1,,,Zn,,,,,Zd,,".split(",");
  test.each([
    ["with a cell for each bit", `${numbers.join("\t")}\n${cells.join("\t")}`],
    ["with its last cells trimmed", `${numbers.join("\t")}\n${cells.join("\t").trimEnd()}`],
    ["with a cell for each box", `${numbers.join("\t")}\n00000100\tsize\t1\tZm\t000111\tZn\tZd`],
    ["with single spaces", `${numbers.join(" ")}\n${cells.filter(Boolean).join(" ")}`],
    ["in Markdown", `|${numbers.join("|")}|\n|${"--|".repeat(32)}\n|${centred.join("|")}|`],
    ["without bit numbers", cells.join("\t")],
    [
      "in LaTeX, run on from the text",
      `More. ${numbers.join(" ")} $\\boxed{0\\ 0\\ 0\\ 0\\ 0\\ 1\\ 0\\ 0\\ \\text{size}\\ 1\\ Zm\\ 000111\\ Zn\\ Zd}$`,
    ],
  ])("%s", (_, diagram) => {
    expect(meaning(readClean(withDiagram(diagram)))).toEqual(meaning(readClean(uqsub)));
  });

  test("keeps should-be bits apart, and takes a width from a name", () => {
    const text = withDiagram(`${numbers.join(" ")}\n00000100 size 1 Zm (0) (1) knob:2 x 1 Zn Zd`);
    const [{ words, shouldBe, fields }] = readClean(text).classes;
    expect(words.fixed).toEqual({ mask: 0xff200400, value: 0x04200400 });
    expect(shouldBe).toEqual({ mask: 0xc000, value: 0x4000 });
    expect(fields).toContainEqual({ name: "knob", low: 12, width: 2 });
  });
});

test("several classes have their own diagrams, constraints and explanations", () => {
  const { classes, sharedDecode } = readClean(shl);
  expect(classes.map(({ name, words }) => [name, words])).toEqual([
    [
      "Scalar",
      { fixed: { mask: 0xff80fc00, value: 0x5f005400 }, excluded: [{ mask: 0x780000, value: 0 }] },
    ],
    [
      "Vector",
      { fixed: { mask: 0xbf80fc00, value: 0x0f005400 }, excluded: [{ mask: 0x780000, value: 0 }] },
    ],
  ]);
  for (const { name, fields, encodings } of classes) {
    expect(fields).toContainEqual({ name: "U", low: 29, width: 1 });
    expect(fields).toContainEqual({ name: "immh", low: 19, width: 4 });
    expect(encodings[0].symbols.at(-1)?.description).toContain(`the ${name.toLowerCase()} variant`);
  }
  expect(sharedDecode?.text).toMatch(/^integer d = /);
});

test.each([
  ["64-bit (sf == 1)"],
  ["64-bit variant\nApplies when sf == 1."],
  ["Encoding for the 64-bit variant\nApplies when (sf == 1)"],
])("a variant is headed %j", (heading) => {
  const [{ encodings, fields }] = readClean(
    fixture("two-variants").replace("64-bit (sf == 1)", heading),
  ).classes;
  expect(encodings.map(({ label, words }) => [label, words[0].fixed.value])).toEqual([
    ["32-bit", 0x4a000000],
    ["64-bit", 0xca000000],
  ]);
  expect(fields).toContainEqual({ name: "opc", low: 29, width: 2 });
});

test("a page in ASL1 needs no indentation", () => {
  const text = uqsub
    .replace(/```asl[^`]*```/, "let d : integer = UInt(Zd);")
    .replace(/```asl[^`]*```/, "for e = 0 to 3 do\nZ{128}(d) = Zeros{128};\nend;");
  const page = readClean(text);
  expect([page.operation?.dialect, meaning(page).errors]).toEqual(["asl1", []]);
});

test.each(["UQSUB */ `${x}` ../..", "class", "../../etc", "C8.2.77 UQSUB (vectors)"])(
  "the title %j is only text",
  (title) => {
    const page = readClean(uqsub.replace(/.*/, () => title));
    expect(page.id).toMatch(/^[a-z]\w*$/);
    expect(page.classes[0].words.fixed.value).toBe(0x04201c00);
  },
);

test("an explanation in unknown words is kept as it is", () => {
  const page = readClean(ownPage("mul_advsimd_vec").replace(/^<Vn> .*/m, "<Vn> whatever"));
  expect(page.classes[0].encodings[0].symbols[2]).toEqual({
    name: "<Vn>",
    description: "whatever",
  });
});

test("the id is the file's name only where that is like Arm's", () => {
  const idOf = (file: string) => readTextPages(file, uqsub, loadErrata([], false)).pages[0].id;
  expect(idOf("a/UQSUB_Z_ZZ.TXT")).toBe("uqsub_z_zz");
  expect(idOf("scan 12.txt")).toBe("uqsub_vectors_unpredicated");
});
