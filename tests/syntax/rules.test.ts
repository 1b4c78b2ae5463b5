import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emitFormat } from "../../generator/emit/syntax/index.js";
import type { Alias, AssemblerSymbol, EncodingClass } from "../../generator/read/model.js";
import { formatOf } from "./formats.js";

const fields = [
  { name: "size", low: 22, width: 2 },
  { name: "imm6", low: 10, width: 6 },
  { name: "Rn", low: 5, width: 5 },
  { name: "Rd", low: 0, width: 5 },
];
const wordOf = (values: Record<string, number>) =>
  fields.reduce((word, { name, low }) => word | ((values[name] ?? 0) << low), 0);
const everyWord = { fixed: { mask: 0, value: 0 }, excluded: [] };

const register = (name: string, clause = 'encoded in the "Rd" field') => ({
  name,
  description: `Is the name of the register, ${clause}.`,
});
const immediate = (clause: string) => ({ name: "<imm>", description: `Is the offset, ${clause}.` });
const table = (name: string, rows: Record<string, string>, description = ""): AssemblerSymbol => ({
  name,
  description,
  table: {
    columns: ["size"],
    rows: Object.entries(rows).map(([key, text]) => ({ keys: [key], text })),
  },
});
const size = table("<T>", { "00": "B", "01": "H", "1x": "RESERVED" });

function encodingOf(syntax: string, symbols: AssemblerSymbol[], decode = "", aliases?: Alias[]) {
  const encoding = { name: "only", label: "", words: [everyWord], syntax, symbols, aliases };
  const encodingClass: EncodingClass = {
    name: "",
    place: { file: "page", line: 1, column: 1 },
    fields,
    words: everyWord,
    shouldBe: everyWord.fixed,
    encodings: [encoding],
    decode: {
      text: decode,
      dialect: decode.includes("end;") ? "asl1" : "asl0",
      file: "page",
      origins: [],
    },
  };
  return [encodingClass, encoding] as const;
}

type Row = [
  syntax: string,
  symbols: AssemblerSymbol[],
  values: Record<string, number>,
  text?: string,
];
const signed = immediate(
  'a multiple of 8 in the range -256 to 248, defaulting to 0 and encoded in the "imm6" field as <imm>/8',
);
const pair = [register("<Zd1>"), register("<Zd2>", 'encoded as "Rd" plus 1 modulo 32')];
const four = [
  register("<Zd1>", 'encoded as "size" times 4'),
  register("<Zd4>", 'encoded as "size" times 4 plus 3'),
];
const option = {
  name: "<option>",
  description:
    "Is the kind. Values are: UP Rises. Encoded as size = 0b01. DOWN Falls. Encoded as size = 0b10.",
};
const plain = immediate('in the range 0 to 3, encoded in the "size" field');

test.each<Row>([
  ["OP <Zd>.<T>", [register("<Zd>"), size], { Rd: 7, size: 1 }, "op z7.h"],
  ["OP <Zd>.<T>", [register("<Zd>"), size], { size: 3 }, undefined],
  ["OP <Xd>", [register("<Xd>")], { Rd: 31 }, "op xzr"],
  ["OP <Wd|WSP>", [register("<Wd|WSP>")], { Rd: 31 }, "op wsp"],
  [
    "OP <Wv>",
    [{ name: "<Wv>", description: 'Is the register W8-W11, encoded in the "size" field.' }],
    { size: 2 },
    "op w10",
  ],
  ["OP <Vd>", [register("<Vd>", 'encoded in "(size :: Rd[2:0])"')], { size: 2, Rd: 9 }, "op v17"],
  ["OP{2} V0", [table("2", { "0x": "[absent]", "1x": "[present]" })], { size: 2 }, "op2 v0"],
  ["OP [SP{, #<imm>}]", [signed], { imm6: 63 }, "op [sp, #-8]"],
  ["OP [SP{, #<imm>}]", [signed], {}, "op [sp]"],
  ["OP [SP{, #<imm>}]!", [signed], {}, "op [sp, #0]!"],
  [
    "OP #<imm>",
    [immediate('in the range 1 to 64, encoded as 64 minus "imm6"')],
    { imm6: 3 },
    "op #61",
  ],
  [
    "OP #<imm>",
    [immediate('in the range 0 to 31, encoded in the "imm6" field')],
    { imm6: 32 },
    undefined,
  ],
  ["OP { <Zd1>.B, <Zd2>.B }", pair, { Rd: 31 }, "op { z31.b, z0.b }"],
  ["OP { <Zd1>.B-<Zd4>.B }", four, { size: 2 }, "op { z8.b - z11.b }"],
  ["OP <option>|#<imm>", [option, plain], { size: 2 }, "op down"],
  ["OP <option>|#<imm>", [option, plain], { size: 3 }, "op #3"],
])("%s (%#)", (syntax, symbols, values, text) => {
  expect(formatOf(...encodingOf(syntax, symbols))!(wordOf(values))).toBe(text);
});

test.each<[string, AssemblerSymbol[]]>([
  ["OP <Zd>", []],
  ["OP <Zd>", [register("<Zd>"), register("<Zd>", 'encoded in the "Rn" field')]],
  ["OP <Zd>", [register("<Zd>", "chosen at random")]],
  ["OP <Zd>", [register("<Zd>", 'encoded in the "Rx" field')]],
  ["OP <Zd>", [register("<Zd>", 'encoded in the "imm6" field')]],
  ["OP <Zd>", [register("<Zd>", 'encoded in the "Rd" field in Gray code')]],
  ["OP <Zd>", [register("<Zd>", 'encoded in the "Rd" field. It counts from the top')]],
  ["OP <Zd>", [register("<Zd>", 'that mirrors the one encoded in the "Rd" field')]],
  ["OP <Zd>", [register("<Zd>", 'less one, encoded in the "Rd" field')]],
  ["OP #<imm>", [immediate('encoded in the "imm6" field')]],
  ["OP #<imm>", [immediate('in the range 0 to 126, encoded in the "imm6" field')]],
  ["OP #<imm>", [immediate('in the range 1 to 64, encoded in the "imm6" field')]],
  ["OP <T>", [table("<T>", { "0x": "B", "00": "H" })]],
  ["OP <T>", [table("<T>", { "0": "B" })]],
  ["OP {, <Zd>}", [register("<Zd>")]],
  ["OP { <Zd>", [register("<Zd>")]],
])("%s is not understood (%#)", (syntax, symbols) => {
  expect(emitFormat(...encodingOf(syntax, symbols))).toBeUndefined();
});

describe("words that the decode block calls UNDEFINED have no text", () => {
  test.each([
    ["if size == '11' then UNDEFINED;", [3]],
    ["if size != '01' then EndOfDecode(Decode_UNDEF); end;", [0, 2, 3]],
    ["if !HaveSVE() || size IN {'0x'} then UNDEFINED;", [0, 1]],
    ["if !HaveSVE() && size == '11' then UNDEFINED;", []],
    ["if size<1>:Rd<0> == '11' then UNDEFINED;", [2, 3]],
    ["if size<0> == Rd<0> then UNDEFINED;", [1, 3]],
    ["integer s = UInt(size);\nif s > 1 then UNDEFINED;", [2, 3]],
    ["integer s = UInt(size);\ns = s - 1;\nif s > 1 then UNDEFINED;", []],
    [
      "case size of\n    when '00' UNDEFINED;\n    when '1x' x = 1;\n    otherwise UNDEFINED;",
      [0, 1],
    ],
    ["if size<1> == '1' then\n    x = 1;\nelse\n    if size<0> == '1' then UNDEFINED;", [1]],
    ["UNDEFINED;", []],
  ])("%j", (decode, reserved) => {
    const format = formatOf(...encodingOf("OP <Zd>", [register("<Zd>")], decode))!;
    expect([0, 1, 2, 3].filter((size) => !format(wordOf({ size, Rd: 1 })))).toEqual(reserved);
  });

  test("with no test of their own where a table already lacks them", () => {
    const emit = (decode: string) => emitFormat(...encodingOf("OP <T>", [size], decode));
    expect(emit("if size == '11' then UNDEFINED;")).toEqual(emit(""));
  });
});

test("an alias is used where it is preferred", () => {
  const symbols = [register("<Xd>"), register("<Xn>", 'encoded in the "Rn" field')];
  const alias = (syntax: string, preferred: string, mask = 0): Alias => {
    const words = [{ fixed: { mask, value: mask }, excluded: [] }];
    return { words, syntax, symbols, fields, equivalent: "OP <Xd>, <Xn>", preferred };
  };
  const aliases = [
    alias("SELF <Xd>", "Rn == Rd"),
    alias("DROP <Xn>", "Unconditionally", 31),
    alias("NO <Xn>", "Never"),
    alias("ODD <Xn>", "Unknown(Rn)"),
  ];
  const format = formatOf(...encodingOf("OP <Xd>, <Xn>", symbols, "", aliases))!;
  const words = [
    { Rd: 1, Rn: 2 },
    { Rd: 2, Rn: 2 },
    { Rd: 31, Rn: 31 },
  ].map(wordOf);
  expect(words.map(format)).toEqual(["op x1, x2", "self x2", "drop xzr"]);
});

test("text from the page stays text", () => {
  const pieces = ["`", "${word}", '"', "\\", "*/", "\n", "'", "{", "}", "X", "#1", " ", ",", "["];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 3 })
    .map((parts) => parts.join(""));
  const name = fc.constantFrom("class", "word", "asm", "Map", "undefined", "__proto__", "a-b", "T");
  const bare = (spelled: string) => spelled.toLowerCase().replace(/\s/g, "");
  let printed = 0;
  const property = fc.property(text, text, name, (inLine, inCell, name) => {
    const symbol = table(`<${name}>`, { xx: `B${inCell}` });
    const result = formatOf(...encodingOf(`OP <${name}>${inLine}`, [symbol]))?.(0);
    if (result === undefined) return;
    printed++;
    expect(bare(result)).toBe(bare(`op b${inCell}${inLine}`));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(printed).toBeGreaterThan(50);
});
