import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { xhtmlLibrary, xhtmlPage, xmlLibrary, xmlPage } from "./markup-pages.js";
import { archiveOf, fileOf, folderOf, read, withoutPlaces } from "./support.js";

const textPage = readFileSync(join(packageRoot, "spec/pages/uqsub_z_zz.txt"), "utf8");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const high = { "“": "\x93", "”": "\x94", "’": "\x92", "—": "\x97" } as Record<string, string>;

const savings: [string, (text: string) => string | Buffer][] = [
  ["CRLF", crlf],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16 LE and CRLF", (text) => utf16(`\ufeff${crlf(text)}`)],
  ["UTF-16 BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 LE and no mark", utf16],
  ["UTF-16 BE and no mark", (text) => utf16(text).swap16()],
  [
    "Windows-1252",
    (text) =>
      Buffer.from(
        crlf(text).replace(/[“”’—]/g, (found) => high[found]),
        "latin1",
      ),
  ],
  ["no-break spaces", (text) => text.replaceAll("    ", "\u00a0".repeat(4))],
  [
    "curly quotes",
    (text) => text.replace(/'([01]+)'/g, "‘$1’").replace(/"(\w+)" field/g, "“$1” field"),
  ],
  ["blank lines around it", (text) => `\n\n${text}\n\n`],
];
const markupSavings: typeof savings = [
  ["numeric entities", (text) => text.replaceAll("&lt;", "&#60;").replaceAll("&gt;", "&#x3e;")],
  [
    "named entities",
    (text) => text.replaceAll("    ", "&nbsp;".repeat(4)).replaceAll("'", "&apos;"),
  ],
  ["a title and a fence", (text) => `My notes\n\n\`\`\`xml\n${text}\`\`\`\n`],
];

describe.each([
  ["twice_reg.xml", xmlPage()],
  ["twice_reg.html", xhtmlPage()],
  ["library.xml", xmlLibrary()],
  ["library.html", xhtmlLibrary()],
  ["uqsub_z_zz.txt", textPage.replace("stops at zero", "“stops” at zero")],
])("%s", (name, text) => {
  const contentOf = async (input: string) => {
    const { pages, library } = withoutPlaces(await read(input));
    expect(pages.length + library.length).toBe(1);
    return { pages, library };
  };

  test.each(name.endsWith(".txt") ? savings : [...savings, ...markupSavings])(
    "with %s reads the same",
    async (_, save) => {
      expect(await contentOf(fileOf(save(text), name))).toEqual(
        await contentOf(fileOf(text, name)),
      );
    },
  );

  test("reads the same in upper case, under a path with spaces", async () => {
    const files = { [`My Pages (new)/${name.toUpperCase()}`]: text };
    const clean = await contentOf(fileOf(text, name));
    expect(await contentOf(folderOf(files))).toEqual(clean);
    expect(await contentOf(archiveOf(files))).toEqual(clean);
  });
});

test("XHTML reads the same after a browser has nested it in its empty elements", async () => {
  const saved = xhtmlPage()
    .replace(/<div class="ps"><h3>Operation/, '<div class="syntax-notes"><a id="execute">$&')
    .replace("</body>", "</a></div>$&")
    .replace(/(?<=<h4 class="encoding">)\w+/g, '<a id="earlier">$&</a>');
  const pagesOf = async (text: string) =>
    withoutPlaces(await read(fileOf(text, "twice_reg.html"))).pages;
  expect(await pagesOf(saved)).toEqual(await pagesOf(xhtmlPage()));
});
