import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DiagnosticError, placeOf } from "../../generator/diagnostics/diagnostic.js";
import { readInputs } from "../../generator/read/index.js";
import { readMarkup } from "../../generator/read/markup/index.js";
import { code, xhtmlLibrary, xhtmlPage, xmlAlias, xmlLibrary, xmlPage } from "./markup-pages.js";
import { fileOf, folderOf, problem, read, withoutPlaces } from "./support.js";

const forms = [
  { form: "xml", page: xmlPage, library: xmlLibrary, name: "twice_reg.xml" },
  { form: "xhtml", page: xhtmlPage, library: xhtmlLibrary, name: "twice_reg.html" },
] as const;

describe.each(forms)("$form", ({ form, page, library, name }) => {
  const readPage = async (text: string) => (await read(fileOf(text, name))).pages[0];

  test("gives the diagram, the encodings, the symbols and the pseudocode", async () => {
    const excluded = [{ mask: 0x00c00000, value: 0x00800000 }];
    const register = (symbol: string, field: string) => ({
      name: symbol,
      description: `Is the name of a SIMD&FP register, encoded in the "${field}" field.`,
    });
    const table = {
      columns: ["size", "Q"],
      rows: [
        { keys: ["00", "0"], text: "8B" },
        { keys: ["00", "1"], text: "16B" },
        { keys: ["01", "x"], text: "4H" },
        { keys: ["1x", "x"], text: "RESERVED" },
      ],
    };
    const encoding = (label: string, value: number) => ({
      name: `twice_reg_${label}`,
      label,
      words: [{ fixed: { mask: 0xff1ffc00, value }, excluded }],
      syntax: "TWICE <Vd>.<T>, <Vn>",
      symbols: [
        register("<Vd>", "Rd"),
        { name: "<T>", description: "Is an arrangement, encoded in size:Q:", table },
        register("<Vn>", "Rn"),
      ],
    });
    expect(withoutPlaces(await readPage(page({ opcode: 5 })))).toEqual({
      id: "twice_reg",
      title: "TWICE (register)",
      summary: `Doubles a "register"`,
      group: "base",
      classes: [
        {
          name: "",
          fields: [
            { name: "Q", low: 30, width: 1 },
            { name: "U", low: 29, width: 1 },
            { name: "size", low: 22, width: 2 },
            { name: "Rn", low: 5, width: 5 },
            { name: "Rd", low: 0, width: 5 },
          ],
          words: { fixed: { mask: 0xbf1ffc00, value: 0x2a001400 }, excluded },
          shouldBe: { mask: 0x00200000, value: 0x00200000 },
          encodings: [encoding("low", 0x2a001400), encoding("high", 0x6a001400)],
          decode: { text: code.asl0.decode, dialect: "asl0" },
        },
      ],
      operation: { text: code.asl0.operation.replace("’", "'"), dialect: "asl0" },
    });
  });

  test.each(["\n", "\r\n", "\r"])("places every name of the code in the file (%j)", async (end) => {
    const lines = page().split("\n");
    const { classes, operation } = await readPage(lines.join(end));
    for (const block of [classes[0].decode, operation!]) {
      const tokens = [...block.text.matchAll(/\w+|[<&]/g)];
      const found = tokens.map(({ 0: token, index }) => {
        const { line, column } = placeOf(block, index);
        return lines[line - 1].slice(column - 1, column - 1 + token.length);
      });
      expect(found).toEqual(tokens.map(([token]) => token.replace("<", "&")));
    }
  });

  test.each(["asl0", "asl1"] as const)("reads a page and a library in %s", async (dialect) => {
    const files = { [name]: page(code[dialect]), library: library(code[dialect].library) };
    const specification = await read(folderOf(files));
    expect(specification.library).toMatchObject([
      { name: "shared/Twice", text: code[dialect].library, dialect },
    ]);
    expect(specification.pages[0].operation?.dialect).toBe(dialect);
  });

  test("code that fits both dialects takes that of its neighbours", async () => {
    const files = {
      [name]: page({ decode: "", operation: "Hint_Yield();" }),
      library: library(code.asl1.library),
    };
    expect((await read(folderOf(files))).pages[0].operation?.dialect).toBe("asl1");
  });

  test("a cell that lists its values excludes the others", async () => {
    const { classes } = await readPage(page().replace("!= 10", "IN {0x, 11}"));
    expect(classes[0].words.excluded).toEqual([{ mask: 0x00c00000, value: 0x00800000 }]);
  });

  test("reads every page of a file that holds several", async () => {
    const text = page() + page({ id: "thrice", title: "THRICE", opcode: 1 });
    const { pages } = await read(fileOf(text, name));
    expect(pages.map(({ id }) => id)).toEqual(["thrice", "twice_reg"]);
  });

  const second = form === "xml" ? '<pstext section="Extra">' : '<p class="pseudocode">';
  const closed = `${second}x = 1;${form === "xml" ? "</pstext>" : "</p>"}`;
  test.each([
    ["a lost bit", /<(c|td)>0<\/\1>/, "", "markup-layout", /bits|fill/],
    ["a short constraint", "!= 10", "!= 1", "markup-layout", /"!= 1" does not describe 2 bit/],
    ["an unknown field", "Q == 1", "R == 1", "markup-layout", /no field "R"/],
    ["an impossible condition", "Q == 1", "U == 0", "markup-layout", /no word of the diagram/],
    [
      "a block of unknown use",
      /<\/explanations>|<\/table>\n<\/div>/,
      `${closed}$&`,
      "markup-layout",
      /neither a decode block/,
    ],
    ["a raw <", "n &lt; 31", "n<3:0>", "markup-malformed", /does not start a tag/],
    ["a raw slice", "n &lt; 31", "n<d>", "markup-malformed", /<d> is still open/],
    ["its end cut off", /Twice[^]*/, "", "markup-malformed", /cut short/],
    [
      "all but its head cut off",
      /(<instructionsection|<h2)[^]*/,
      "",
      /^markup-/,
      /cut short|missing/,
    ],
    [
      "marked-up changes",
      "31 then",
      "<del>31</del><ins>30</ins> then",
      "markup-changes",
      /changes/,
    ],
  ])("%s is one error with a place", async (_, before, after, expected, message) => {
    const file = fileOf(page().replace(before, after), name);
    const error = await problem(file);
    expect(error).toMatchObject({ severity: "error", place: { file } });
    expect(error.code).toMatch(expected);
    expect(error.message).toMatch(message);
  });

  test.each([
    '<!ENTITY x SYSTEM "other.txt">',
    '<!ENTITY a "aaaa"><!ENTITY x "&a;&a;&a;&a;">',
    '<!ENTITY % x SYSTEM "other.txt">%x;',
  ])("a declared entity is refused: %s", async (declaration) => {
    const text = page().replace('.dtd">', `.dtd" [${declaration}]>`).replace("Doubles", "&x;");
    const folder = folderOf({ [name]: text, "other.txt": "unrelated" });
    expect(await problem(folder)).toMatchObject({ code: "markup-entity", place: { line: 2 } });
  });

  test("the DTD is never opened", async () => {
    const dtd = '<!ENTITY x "from the DTD">';
    const files = {
      [name]: page().replace("Doubles", "&x;"),
      "iform-p.dtd": dtd,
      "xhtml11.dtd": dtd,
    };
    expect((await read(folderOf(files))).pages[0].summary).toBe(`&x; a "register"`);
  });

  test("random damage gives a page or a diagnostic, never a crash", () => {
    const tokens = page().match(/<[^>]*>|[^<]+/g)!;
    const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom("", "<", "9", "-1", "x", "&"));
    const outcomes = new Set<string>();
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      const damaged = [...tokens];
      for (const [at, text] of edits)
        damaged[at] = damaged[at].replace(/\d+|^.*$/s, text).replace(/"\d+"/, `"${text}"`);
      try {
        readMarkup({ file: name, form, bytes: Buffer.from(damaged.join("")) });
        outcomes.add("read");
      } catch (error) {
        expect(error).toBeInstanceOf(DiagnosticError);
        outcomes.add((error as DiagnosticError).diagnostics[0].code);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect([...outcomes].sort()).toEqual(["markup-layout", "markup-malformed", "read"]);
  });
});

test("a table may name its fields as ASL1 does", async () => {
  const text = xmlPage({ ...code.asl1, encodedIn: "(size :: Q)" }).replace(
    ">size</entry>",
    ">(size[1] :: size[0])</entry>",
  );
  const { pages } = await read(fileOf(text));
  expect(pages[0].classes[0].encodings[0].symbols[1].table?.columns).toEqual([
    "size<1>:size<0>",
    "Q",
  ]);
});

test.each([
  ["twice_reg.html", "twice_reg"],
  ["TWICE_REG.HTML", "twice_reg"],
  ["Copy of twice_reg (1).htm", "twice_reg"],
  ["page 7.html", "twice_reg"],
  ["twice_other.html", "twice_other"],
])("an XHTML page saved as %s has the id %s", async (name, id) => {
  expect((await read(fileOf(xhtmlPage(), name))).pages[0].id).toBe(id);
});

test("an encoding that no symbol lists takes those that its syntax line links to", async () => {
  const text = xmlPage()
    .replaceAll(", twice_reg_high", "")
    .replace(/<(a|symbol)>&lt;(\w+)/g, '<$1 link="$2">&lt;$2');
  const [low, high] = (await read(fileOf(text))).pages[0].classes[0].encodings;
  expect(low.symbols).toHaveLength(3);
  expect(high.symbols).toEqual(low.symbols);
});

test("an id cannot name another folder", async () => {
  const { pages } = await read(fileOf(xmlPage().replace("TWICE_REG", "../../1 */")));
  expect(pages[0].id).toBe("page_1");
});

describe("an alias page", () => {
  test("is attached to its encoding, and is no page", async () => {
    const { pages } = await read(folderOf({ "a.xml": xmlAlias(), "b.xml": xmlPage() }));
    expect(pages).toHaveLength(1);
    const [low, high] = pages[0].classes[0].encodings;
    expect(low.aliases).toMatchObject([{ syntax: "DBL <Vd>.<T>, <Vn>", preferred: "Rn == Rd" }]);
    expect(high.aliases).toBeUndefined();
  });

  test("that makes no sense costs a warning", async () => {
    const files = { "a.xml": xmlAlias().replace("!= 10", "?"), "b.xml": xmlPage() };
    const { specification, diagnostics } = await readInputs([folderOf(files)]);
    expect(specification.pages).toHaveLength(1);
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "markup-layout" }]);
  });
});
