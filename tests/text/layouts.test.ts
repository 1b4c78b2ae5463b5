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
      "with a name in each of its cells",
      `${numbers.join("\t")}\n${cells.map((_, i) => cells.slice(0, i + 1).findLast(Boolean)).join("\t")}`,
    ],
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

describe("the row of names", () => {
  /** Cells are parted by commas here. */
  function reading(bits: string, names: string, decode: string) {
    const rows = [numbers.join(), bits, names].join("\n").replaceAll(",", "\t");
    const text = withDiagram(rows).replace("```asl\n", `$&${decode}\n`);
    const { pages, diagnostics } = read(text);
    const fields = pages[0]?.classes[0].fields.filter(({ name }) => !/^(Z.|size)$/.test(name));
    return [
      ...(fields ?? []).map(({ name, low, width }) => `${name}@${low + width - 1}:${low}`),
      ...diagnostics.map(({ code }) => code),
    ];
  }
  const perBit = "0,0,0,0,0,1,0,0,size,,1,Zm,,,,,0,0,0,1,1,1,Zn,,,,,Zd,,,,";
  const collapsed = perBit.replace(/,+/g, ",").slice(0, -1);
  const at = (bit: number, name: string) => numbers.map((n) => (n === bit ? name : "")).join();
  const flag = (name: string) => `boolean flag = ${name} == '1';`;

  test.each([
    ["one way to cut the boxes", ",,,,,T,,", "T", ["T@10:10", "unchecked-field"]],
    ["a usual place among several", ",U,,,,,,,", "U", ["U@29:29"]],
    ["several places", ",,,,,T,,,", "T", ["lost-field"]],
  ])("with one cell for each box, and %s", (_, names, name, expected) => {
    expect(reading(collapsed, names, flag(name))).toEqual(expected);
  });

  test("with one cell for each box, is not read by the ruler that the first row happens to fit", () => {
    const text = `RET\n\n${numbers.join("\t")}\n${[..."110101100101111100001011111"].join("\t")}\t!= 11111
\t\t\t\t\t\tRm\n\nRET\n\ninteger m = UInt(Rm);\n\nOperation\n\nX[m, 64] = Zeros(64);`;
    expect(readClean(text).classes[0].fields).toEqual([{ name: "Rm", low: 0, width: 5 }]);
  });

  test("takes a least width from the slices of a name", () => {
    const decode = "bits(2) top = mode<2:1>;";
    expect(reading(perBit, at(12, "mode"), decode)).toEqual(["mode@12:10"]);
  });

  test("is checked, though trimmed, where a lost cell would change nothing", () => {
    const trimmed = (bit: number) => at(bit, "T").replace(/,+$/, "");
    expect(reading(perBit, trimmed(12), flag("T"))).toEqual(["T@12:12"]);
    expect(reading(perBit, trimmed(13), flag("T"))).toEqual(["T@13:13", "unchecked-field"]);
  });

  test("is not needed to share an index between its two halves", () => {
    const bits = "00000100,0,i3h,1,i3l,000,size,0000,Zn,Zd";
    const text = withDiagram(`${numbers.join(" ")}\n${bits.replaceAll(",", " ")}`);
    const { fields } = readClean(text.replace("UInt(Zm)", "UInt(i3h:i3l)")).classes[0];
    expect(fields.slice(0, 2)).toEqual([
      { name: "i3h", low: 22, width: 1 },
      { name: "i3l", low: 19, width: 2 },
    ]);
  });
});

test.each(["two-classes", "two-variants"])("%s needs no bit numbers", (name) => {
  const text = fixture(name);
  expect(meaning(readClean(text.replace(/^31\t30.*\n/gm, "")))).toEqual(meaning(readClean(text)));
});

test("an empty last case is read without a fence below it", () => {
  const text = `${uqsub.replaceAll(/^```.*/gm, "")}case size of\n    when '00' Z[d, VL] = result;\n    otherwise // Nothing.\n`;
  expect(readClean(text).operation?.text).toMatch(/otherwise \/\/ Nothing.$/);
});

test("a value may be wrapped on to a line without indentation", () => {
  const withValue = (gap: string) =>
    shl.replace("= V[d, width];", `= if merging then V[d, width] else${gap}Zeros(width);`);
  expect(meaning(readClean(withValue("\n")))).toEqual(meaning(readClean(withValue(" "))));
});

test("a loop may count to a name that is one less than a count", () => {
  const text = shl.replace("DIV lane_bits;", "DIV lane_bits - 1;").replace("lanes-1", "lanes");
  expect(read(text).diagnostics).toEqual([]);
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
    .replace(
      /```asl[^`]*```/,
      "case size of\notherwise => Undefined();\nend;\nlet e : integer = UInt(Zd);",
    )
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
