import { existsSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { describe, expect, it } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { examplesOf, manualPages, pageText, tokensOf } from "./examples.js";

const exists = (path: string) => existsSync(join(packageRoot, path));

function linksOf(page: string) {
  return tokensOf(pageText(page))
    .flatMap((token) => (token.type === "link" && !/^\w+:/.test(token.href) ? [token.href] : []))
    .map((href: string) => {
      const [path, anchor] = href.split("#");
      return { href, anchor, target: path === "" ? page : normalize(join(dirname(page), path)) };
    });
}

const anchorsOf = (page: string) =>
  tokensOf(pageText(page))
    .flatMap((token) => (token.type === "heading" ? [token.text.toLowerCase()] : []))
    .map((heading) => heading.replace(/[^\w\- ]/g, "").replaceAll(" ", "-"));

describe.each(manualPages)("%s", (page) => {
  it("has only examples that some test runs", () => {
    const tests = examplesOf(pageText(page)).flatMap((e) => (e.kind === "elsewhere" ? e.path : []));
    expect(tests.filter((path) => !exists(path))).toEqual([]);
  });

  it("has no broken link", () => {
    const broken = linksOf(page).filter(
      ({ target, anchor }) => !exists(target) || (anchor && !anchorsOf(target).includes(anchor)),
    );
    expect(broken.map(({ href }) => href)).toEqual([]);
  });

  it("names only source files that exist", () => {
    const named = tokensOf(pageText(page))
      .flatMap((token) => (token.type === "codespan" ? [token.text] : []))
      .filter((text) =>
        /^(grammar|generator|runtime|spec|tests|examples|docs)\/[\w./-]*$/.test(text),
      );
    expect(named.filter((path) => !exists(path))).toEqual([]);
  });
});

it("reaches every page from the README", () => {
  const reached = linksOf("README.md").map(({ target }) => target);
  expect(manualPages.filter((page) => page !== "README.md" && !reached.includes(page))).toEqual([]);
});
