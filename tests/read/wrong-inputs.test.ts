import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { xhtmlLibrary, xhtmlPage, xmlLibrary, xmlPage } from "./markup-pages.js";
import { archiveOf, fileOf, folderOf, membersOf, problem, tarOf } from "./support.js";

const tar = tarOf(...membersOf({ "a.xml": xmlPage(), "b.xml": xmlLibrary() }));
const archive = gzipSync(tar);
const flipped = (bytes: Buffer, at: number) =>
  Buffer.from(bytes.map((byte, i) => (i === at ? ~byte : byte)));
const aarch32 = xmlPage().replace('isa="A64"', 'isa="T32"');
const register = '<?xml version="1.0"?><register_page><registers/></register_page>';
const registerHtml = '<html><body><h1 class="register-section">FPCR</h1></body></html>';

test.each([
  ["a missing path", () => join(folderOf({}), "none"), "input-unreadable", /none does not exist/],
  ["an empty folder", () => folderOf({}), "input-empty", /is empty/],
  ["an empty file", () => fileOf(" \n"), "input-empty", /is empty/],
  ["an empty archive", () => archiveOf({}), "input-empty", /is empty/],
  [
    "a folder of other things",
    () => folderOf({ a: "hello" }),
    "input-empty",
    /no instruction pages/,
  ],
  ["a binary file", () => fileOf(Buffer.of(1, 0, 0, 0, 2)), "input-empty", /NUL bytes/],
  ["a folder of archives", () => folderOf({ "a.tgz": archive }), "input-empty", /holds an archive/],
  ["a PDF", () => fileOf("%PDF-1.7\n", "page.txt"), "input-pdf", /is a PDF/],
  ["a PDF after a blank line", () => fileOf("\r\n%PDF-1.4\n"), "input-pdf", /is a PDF/],
  [
    "an AArch32 page as text",
    () => fileOf("ADD\n\nOperation\n\nEncodingSpecificOperations();\n"),
    "input-aarch32",
    /AArch32/,
  ],
  [
    "a system register page as text",
    () => fileOf("FPCR\n\nThe FPCR characteristics are:\n\n31 30 29 28\n"),
    "input-system-registers",
    /system registers/,
  ],
  ["a folder of PDFs", () => folderOf({ a: "%PDF-", b: "%PDF-" }), "input-pdf", /only as PDF/],
  ["a ZIP", () => fileOf("PK\x03\x04"), "input-format", /not a \.tar\.gz/],
  ["a compressed page", () => fileOf(gzipSync(xmlPage())), "input-format", /not a tar archive/],
  ["an AArch32 page", () => fileOf(aarch32), "input-aarch32", /AArch32/],
  [
    "an AArch32 release",
    () => archiveOf({ a: aarch32, b: aarch32, c: xmlLibrary() }),
    "input-aarch32",
    /AArch32/,
  ],
  [
    "an AArch32 release in XHTML",
    () => folderOf({ a: xhtmlPage().replace("-- A64", "-- AArch32"), b: xhtmlLibrary() }),
    "input-aarch32",
    /AArch32/,
  ],
  [
    "a system register release",
    () => archiveOf({ a: register, b: register, c: registerHtml }),
    "input-system-registers",
    /system registers/,
  ],
  [
    "a system register page in XHTML",
    () => fileOf(registerHtml),
    "input-system-registers",
    /system registers/,
  ],
  [
    "a bad checksum",
    () => fileOf(flipped(archive, archive.length - 6)),
    "archive-damaged",
    /corrupt/,
  ],
  ["a bad tar header", () => fileOf(flipped(tar, 20)), "archive-damaged", /corrupt/],
])("%s gets one message", async (_, make, code, message) => {
  const error = await problem(make());
  expect(error).toMatchObject({ severity: "error", code });
  expect(error.message).toMatch(message);
});

test("an archive cut short anywhere gets one message", async () => {
  const betweenMembers = membersOf({ "a.xml": xmlPage() })[0].length;
  const cuts = [
    ...[2, 9, 40, archive.length >> 1, archive.length - 8, archive.length - 1].map((end) =>
      archive.subarray(0, end),
    ),
    ...[300, 600, betweenMembers, betweenMembers + 100].map((end) => tar.subarray(0, end)),
    gzipSync(tar.subarray(0, betweenMembers)),
  ];
  for (const bytes of cuts) {
    const file = fileOf(bytes, "release.tar.gz");
    expect(await problem(file)).toMatchObject({
      code: "archive-damaged",
      message: `${file} is a truncated archive: its end is missing.`,
    });
  }
});
