// Pages as people save them give the same result as clean ones.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readInputs } from "../../generator/read/index.js";
import { scratchFolder } from "../support/scratch.js";
import { fixture, meaning, ownPage, ownPages, read, readClean } from "./support.js";

const pages = [...ownPages, fixture("two-classes"), fixture("two-variants")];
const unfenced = (text: string) => text.replace(/^```.*\n/gm, "");
const curly = (text: string) =>
  text.replace(/'([^'\n]*)'/g, "‘$1’").replace(/"([^"\n]*)"/g, "“$1”");
const escaped = (text: string) =>
  text.replace(
    /[&<>"']/g,
    (c) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[c] ?? "&#39;",
  );
const inCode = (text: string, change: (code: string) => string) =>
  text.replace(/(?<=^```.*\n)[^`]*;\n(?=```)/gm, change);

const ways: Record<string, (text: string) => string | Buffer> = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) =>
    Buffer.from(
      curly(text)
        .replace(/[‘’“”]/g, (c) => String.fromCharCode(0x91 + "‘’“”".indexOf(c)))
        .replaceAll("  ", "\xa0 "),
      "latin1",
    ),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "tabs for four spaces": (text) => inCode(text, (code) => code.replaceAll("    ", "\t")),
  "tabs for eight spaces": (text) => inCode(text, (code) => code.replaceAll(" ".repeat(8), "\t")),
  "tabs on some lines": (text) => text.replace(/^ {4}(?=integer)/gm, "\t"),
  "tabs for every run of spaces": (text) => text.replace(/(?<=\S) {2,}/g, "\t"),
  "four spaces for each tab": (text) => text.replaceAll("\t", "    "),
  "curly quotes": curly,
  "dashes for minus signs": (text) => text.replaceAll(" - ", " – "),
  "HTML entities": escaped,
  "HTML entities twice over": (text) => escaped(escaped(text)),
  "numeric entities and &nbsp;": (text) =>
    text.replaceAll("<", "&#x3C;").replaceAll("  ", "&nbsp; "),
  "other fence tags": (text) => text.replace(/^```\w*\n(?=[^`]*;\n```)/gm, "``` c++\n"),
  "fences with attributes": (text) =>
    text.replace(/^```\w*\n(?=[^`]*;\n```)/gm, '```asl title="a b"\n'),
  "an entity for each space and backtick": (text) =>
    text.replaceAll(" ", "&nbsp;").replaceAll("`", "&#96;"),
  "tabs expanded to stops of four": (text) =>
    text.replace(/([^\t\n]*)\t/g, (_, cell: string) => cell + " ".repeat(4 - (cell.length % 4))),
  "tilde fences": (text) => text.replaceAll("```", "~~~~"),
  "no fences": unfenced,
  "one fence round the page": (text) => `\`\`\`text\n${unfenced(text)}\`\`\`\n`,
  "pre elements": (text) => text.replace(/```\w*\n([^`]*;)\n```/g, "<pre><code>$1</code></pre>"),
  "indented code": (text) => unfenced(inCode(text, (code) => code.replace(/^(?=.)/gm, "    "))),
  "a margin": (text) => text.replace(/^(?=.)/gm, "  "),
  "double spacing": (text) => text.replaceAll("\n", "\n\n"),
  "no blank lines or fences": (text) => unfenced(text).replace(/\n+/g, "\n"),
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "no last newline": (text) => text.trimEnd(),
  "a title above the page": (text) =>
    `# My notes on A64\n\nARM ISA\n=======\nSaved 2024-01-02\n\n${text}`,
  "Markdown headings": (text) =>
    `# ${text}`.replace(/^(Operation|Assembler Symbols)$/gm, "## **$1**"),
  "a page break in the code": (text) =>
    text.replace(/^(CheckSVEEnabled\(\);)$/m, "$1\n```\n\nPage 12\n\fCopyright © Someone\n\n```"),
  "a terminal's colours": (text) => text.replace(/UNDEFINED;/g, "\x1b[1;31m$&\x1b[0m"),
  "look-alike letters": (text) => text.replace(/ H$/gm, " Н").replaceAll("Elem", "Еlem"),
  "stray spaces": (text) => text.replaceAll("UInt(", "UInt (").replace(/<(\w+-1:0)>/g, " < $1 >"),
  "links and underlines": (text) =>
    text
      .replace(/\bUInt\b/g, '<a href="lib.html#impl-shared.UInt.1">UInt</a>')
      .replace(/\bElem\b/g, "[<u>Elem</u>](#)"),
};

describe.each(Object.entries(ways))("with %s", (_, save) => {
  test("every page means the same", async () => {
    const folder = scratchFolder();
    pages.forEach((text, i) => writeFileSync(join(folder, `my page ${i + 10}.TXT`), save(text)));
    const { specification, diagnostics } = await readInputs([folder]);
    expect(diagnostics).toEqual([]);
    const inOrder = [...specification.pages].sort((a, b) =>
      a.place.file.localeCompare(b.place.file),
    );
    expect(inOrder.map(meaning)).toEqual(expected);
  });
});

const expected = pages.map((text) => meaning(readClean(text)));

test.each([
  ["nothing", ""],
  ["a form feed", "\f"],
  ["a banner", "\n==> next file.txt <==\n"],
  [
    "a footer",
    "\nOperational information\n\nIt takes no time:\n- at all.\n\nSME\nInstructions\n\n",
  ],
])("several pages in one file, with %s between them", (_, separator) => {
  for (const save of [(text: string) => text, unfenced]) {
    const { pages: found, diagnostics } = read(pages.map(save).join(separator));
    expect(diagnostics).toEqual([]);
    expect(found.map(meaning)).toEqual(expected);
  }
});

test.each(["", "\nSh Pseu## ", "\nThis document is Non-Confidential."])(
  "a title may run on from the page before, which ends in %j",
  (footer) => {
    const { pages: found, diagnostics } = read(pages.map((text) => text.trimEnd()).join(footer));
    expect(diagnostics).toEqual([]);
    expect(found.map(meaning)).toEqual(expected);
  },
);

test("trimmed line ends change nothing, but leave a name with no usual place unchecked", () => {
  const { pages: found, diagnostics } = read(pages.join("").replace(/[ \t]+$/gm, ""));
  expect(found.map(meaning)).toEqual(expected);
  expect(diagnostics.map(({ code }) => code)).toEqual(["unchecked-field"]);
});

test("pages that share a title are told apart by their bits", async () => {
  const file = join(scratchFolder(), "both.txt");
  const sve = ownPage("uqsub_z_zz");
  writeFileSync(file, sve + sve.replace(/^ 0 {2}0/m, " 0  1"));
  const { specification, diagnostics } = await readInputs([file]);
  expect(diagnostics).toEqual([]);
  expect(specification.pages.map(({ id }) => id)).toEqual([
    "uqsub_vectors_unpredicated_04201c00",
    "uqsub_vectors_unpredicated_44201c00",
  ]);
});

test("each kind of cleaning is listed once, with its lines", () => {
  const text = ownPage("uqsub_z_zz")
    .replace(/UInt\(Z([dn])/g, "UInt (Z$1")
    .replace("01    H", "0.1    Н");
  const lineOf = (part: string) => text.slice(0, text.indexOf(part)).split("\n").length;
  expect(
    read(text).repairs.map(({ kind, place, description }) => [kind, place.line, description]),
  ).toEqual([
    [
      "cleaning",
      lineOf("(Zd"),
      `Removed stray spaces from pseudocode (lines ${lineOf("(Zd")}, ${lineOf("(Zn")}).`,
    ],
    ["cleaning", lineOf("0.1"), "Replaced Cyrillic and Greek look-alikes of Latin letters."],
    ["cleaning", lineOf("0.1"), "Removed stray characters from a table key."],
  ]);
});
