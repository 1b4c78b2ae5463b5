// Text from a page lands in comments, strings, identifiers and file names, and must stay text.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { check as isFormatted, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { escape, xmlLibrary, xmlPage } from "../read/markup-pages.js";
import { buildOf, typeErrors } from "../support/builds.js";
import { readTree } from "../support/tree.js";
import { workspace } from "./inputs.js";

const texts = [
  "A */ globalThis.escaped = 1; /* B",
  "A **// *\\/ */*/ B",
  'A "; globalThis.escaped = 1; " B',
  "A '; globalThis.escaped = 1; ' B",
  "A ` + (globalThis.escaped = 1) + ` ${(globalThis.escaped = 1)} B",
  "A \u2028 globalThis.escaped = 1; \u2029 B \\",
  "A \\u{ \\x $& $' </script> \u202e B",
  "@ts-expect-error",
  "prettier-ignore",
];

const ids = [
  ...["../../escaped", "/escaped", "..\\escaped", "a`b${c}*/", "9lives", "x".repeat(400)],
  ...["class", "default", "await", "eval", "arguments", "undefined", "constructor", "__proto__"],
  ...["index", "pages", "decode", "run", "cpu", "word", "page", "low", "number"],
];

/** Names that ASL allows, and that JavaScript or the generated code has its own use for. */
const names = [
  ...["class", "new", "this", "function", "delete", "null", "void", "await", "yield"],
  ...["eval", "arguments", "static", "export", "undefined", "NaN", "Infinity", "globalThis"],
  ...["constructor", "toString", "__proto__", "Math", "BigInt", "Number", "Machine", "cpu", "word"],
  ...["UndefinedInstruction", "asm", "wordBits", "decode", "Twin", "twin", "TWIN", "index", "page"],
];

const operations = names.map(
  (name) =>
    `integer ${name} = UInt(X[n, 64]);\nfor i = 1 to d\n    ${name} = ${name} + i;\nX[d, 64] = ${name}<63:0>;`,
);
const addOne = "X[d, 64] = X[n, 64] + 1;";

/** Each page adds 1 to Xn. */
const pageSets = {
  "titles, summaries, syntax lines and comments": texts.map((text, opcode) =>
    xmlPage({ opcode, id: `p${opcode}`, title: "TITLE", operation: `// NOTE\n${addOne} // NOTE` })
      .replace(/TITLE|NOTE|Doubles a|Only|16B/g, () => escape(text))
      .replaceAll("TWICE  ", () => `TWICE ${escape(text)} `)
      .replaceAll(`p${opcode}_low`, () => escape(text).replaceAll('"', "&quot;")),
  ),
  "page ids": ids.map((id, opcode) =>
    xmlPage({ opcode, id, title: `P${opcode}`, operation: addOne }),
  ),
  variables: operations.map((operation, opcode) =>
    xmlPage({ opcode, id: `p${opcode}`, title: `P${opcode}`, operation }),
  ),
  functions: names.map((name, opcode) =>
    xmlPage({
      opcode,
      id: `p${opcode}`,
      title: `P${opcode}`,
      operation: `X[d, 64] = ${name}(X[n, 64], 2);`,
    }),
  ),
};

/** They call themselves, so that they are not inlined away. */
const functions = names.map(
  (name) =>
    `bits(64) ${name}(bits(64) x, integer depth)\n    if UInt(x) < depth then return ${name}(x + 1, depth);\n    return x + 1;`,
);

const indexes: string[] = [];

describe.each([true, false])("with optimize: %s", (optimize) => {
  it.each(Object.entries(pageSets))("hostile %s stay text", async (kind, pages) => {
    const { root, input, out } = workspace({
      ...Object.fromEntries(pages.map((text, index) => [`${index}.xml`, text])),
      "library.xml": xmlLibrary(kind === "functions" ? functions.join("\n") : undefined),
    });
    const { decode, Machine, report } = await buildOf([input], { out, optimize });
    expect(report.summary.executes).toBe(pages.length);
    for (const opcode of pages.keys()) {
      const cpu = new Machine();
      cpu.x.set(2, 41n);
      const instruction = decode(0x2a200041 | (opcode << 10))!;
      instruction.execute(cpu);
      expect(cpu.x.get(1), `${String(instruction)}, page ${opcode}`).toBe(42n);
    }
    expect(globalThis).not.toHaveProperty("escaped");
    expect(readdirSync(root)).toEqual(["in", "out"]);

    const style = await resolveConfig(import.meta.filename);
    for (const [filepath, text] of Object.entries(readTree(out))) {
      expect(filepath).toMatch(/^(manifest\.json|((pages|library)\/)?[\w$][\w$.-]{0,200}\.ts)$/);
      expect(await isFormatted(text, { ...style, filepath }), filepath).toBe(true);
    }
    indexes.push(join(out, "index.ts"));
  });
});

it("and all of that is clean under tsc --strict", async () => {
  expect(indexes).not.toEqual([]);
  expect(await typeErrors(indexes)).toBe("");
});
