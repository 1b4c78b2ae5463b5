import { readdirSync, readFileSync } from "node:fs";
import { parsePage } from "../../generator/check/syntax.js";
import { renderDiagnostics } from "../../generator/diagnostics/render.js";
import { specPath } from "../../generator/installation.js";
import { loadErrata } from "../../generator/read/errata/index.js";
import type { Page } from "../../generator/read/model.js";
import { readTextPages } from "../../generator/read/text/index.js";

const noErrata = loadErrata([], false);

export const read = (text: string, errata = noErrata) => readTextPages("page.txt", text, errata);

export const ownPage = (id: string) => readFileSync(specPath("pages", `${id}.txt`), "utf8");

export const ownPages = readdirSync(specPath("pages")).map((file) => ownPage(file.slice(0, -4)));

/** Our own pages with several classes, conditions, a second row of names and nested blocks. */
export const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8");

const withoutSpans = (key: string, value: unknown) =>
  /span$|^comments?$/i.test(key) ? undefined : typeof value === "bigint" ? String(value) : value;

/** All that decides which words a page takes and what they do. */
export function behaviour(page: Page) {
  const { diagnostics, decodes, ...rest } = parsePage(page);
  return {
    errors: diagnostics.map(({ message }) => message),
    classes: page.classes.map(({ fields, shouldBe, encodings }, i) => {
      const code = JSON.stringify([decodes[i], rest], withoutSpans);
      const read = fields.filter(({ name }) => code.includes(`"${name}"`));
      return { code, fields: read, shouldBe, words: encodings.map(({ words }) => words) };
    }),
  };
}

/** Behaviour, and all that assembler text is made from. */
export function meaning(page: Page) {
  const syntax = page.classes.flatMap(({ encodings }) =>
    encodings.map(({ syntax, symbols }) => ({ syntax, symbols })),
  );
  return { title: page.title, ...behaviour(page), syntax };
}

/** The one page of a text that must give no diagnostic. */
export function readClean(text: string, errata = noErrata): Page {
  const { pages, diagnostics } = read(text, errata);
  if (diagnostics.length > 0) throw new Error(renderDiagnostics(diagnostics));
  if (pages.length !== 1) throw new Error(`${pages.length} pages were read.`);
  return pages[0];
}
