// Finds the examples in a page of the manual. A fence's info string says how to test it:
//
//   ts               a module to type-check and run; see `withAssertions`
//   ts continued     more of the module before it
//   sh               commands that must succeed
//   console          `$ command` lines, each with its output; `status=N` for the last one's status
//   LANG file=NAME   a file for later examples to use
//   LANG from=PATH   an excerpt of a file
//   sh tested-by=PATH  commands that another test runs, such as `npm test`
//   text             no example: a diagram or a synopsis
//
// In output and in excerpts, `...` stands for any text and, alone on a line, for any lines.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";
import { packageRoot } from "../../generator/installation.js";

export type Example =
  | { kind: "module" | "script"; text: string }
  | { kind: "session"; text: string; status: number }
  | { kind: "file" | "excerpt" | "elsewhere"; text: string; path: string };

export const manualPages = [
  "README.md",
  ...readdirSync(join(packageRoot, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const pageText = (page: string) => readFileSync(join(packageRoot, page), "utf8");

export function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

export function examplesOf(markdown: string): Example[] {
  const examples: Example[] = [];
  for (const token of tokensOf(markdown)) {
    if (token.type !== "code" || token.lang === "text") continue;
    const { lang: info = "", text } = token;
    const [, key, value] = /^\w+ (file|from|tested-by|status)=(\S+)$/.exec(info) ?? [];
    const earlier = examples.findLast(({ kind }) => kind === "module");
    if (info === "ts") examples.push({ kind: "module", text });
    else if (info === "ts continued" && earlier) earlier.text += `\n${text}`;
    else if (info === "sh") examples.push({ kind: "script", text });
    else if (info === "console") examples.push({ kind: "session", text, status: 0 });
    else if (key === "status") examples.push({ kind: "session", text, status: Number(value) });
    else if (key === "file") examples.push({ kind: "file", text, path: value });
    else if (key === "from") examples.push({ kind: "excerpt", text, path: value });
    else if (key === "tested-by") examples.push({ kind: "elsewhere", text, path: value });
    else throw new Error(`No test runs a block marked '${info}':\n${text}`);
  }
  return examples;
}

/** Makes `EXPRESSION; // => VALUE` and `STATEMENT; // throws NAME` fail when they are untrue. */
export function withAssertions(module: string): string {
  const checked = module
    .replace(/^( *)(?:const|let) (\w+) = .*; \/\/ => (.*)$/gm, "$&\n$1$2; // => $3")
    .replace(/^( *(?:const|let) .*;) \/\/ => .*$/gm, "$1")
    .replace(/^( *)(.+); \/\/ => (.*)$/gm, "$1nodeAssert.deepStrictEqual(($2), ($3));")
    .replace(
      /^( *)(.+;) \/\/ throws (\w+).*$/gm,
      '$1await nodeAssert.rejects(async () => { $2 }, { name: "$3" });',
    );
  const missed = /^.*\/\/ (=>|throws [A-Z]).*$/m.exec(checked);
  if (missed) throw new Error(`This claim is not in a form that can be checked:\n${missed[0]}`);
  return `import nodeAssert from "node:assert";${checked}`;
}

export function commandsOf(session: string): { command: string; output: string }[] {
  const [before, ...parts] = session.split(/^\$ /m);
  if (before !== "") throw new Error(`A session starts with "$ ":\n${session}`);
  return parts.map((part) => {
    const [, command, output] = /^((?:.*\\\n)*.*)\n?([^]*)$/.exec(part)!;
    return { command, output };
  });
}

/** Whether `actual` is what the manual shows. Space at the end of a line does not count. */
export function isShownBy(shown: string, actual: string): boolean {
  const linesOf = (text: string) => text.trimEnd().split("\n");
  const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = linesOf(shown).map((line) =>
    line.trim() === "..."
      ? "(?:.*\n)*?"
      : `${line.trimEnd().split("...").map(escape).join(".*")}\n`,
  );
  const lines = linesOf(actual).map((line) => `${line.trimEnd()}\n`);
  return new RegExp(`^${pattern.join("")}$`).test(lines.join(""));
}

export function isExcerptOf(excerpt: string, file: string): boolean {
  const flush = (text: string) => text.replace(/^[ \t]+/gm, "");
  return isShownBy(`...\n${flush(excerpt)}\n...`, flush(file));
}
