// Runs every example in README.md and docs/. examples.ts says how they are marked.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { lacks } from "../support/needs.js";
import { writeTree } from "../support/tree.js";
import { commandsOf, examplesOf, isExcerptOf, isShownBy } from "./examples.js";
import { manualPages, pageText, withAssertions } from "./examples.js";
import { exampleProject } from "./project.js";

const wholeRelease = /asl2ts generate \S+2025-09\.tar\.gz --out a64( --check)?$/m;
const modules: string[] = [];

describe.skipIf(lacks("shared", "qemu", "gcc"))("the examples of", () => {
  it.for(manualPages)("%s", async (page) => {
    const examples = examplesOf(pageText(page)).filter(({ kind }) => kind !== "elsewhere");
    const release =
      examples.some(({ text }) => /\ba64\b/.test(text)) || /from=a64/.test(pageText(page));
    const { folder, shell, node } = await exampleProject({ release });
    const write = (path: string, text: string) => {
      writeTree(folder, { [path]: `${text}\n` });
      if (path.endsWith(".ts")) modules.push(join(folder, path));
    };

    for (const [index, example] of examples.entries()) {
      const { text } = example;
      if (process.env.ASL2TS_REUSE_BUILDS && wholeRelease.test(text)) continue;
      if (example.kind === "file") {
        write(example.path, text);
      } else if (example.kind === "excerpt") {
        const file = [folder, packageRoot].map((root) => join(root, example.path)).find(existsSync);
        const found = file !== undefined && isExcerptOf(text, readFileSync(file, "utf8"));
        expect.soft(found, `${example.path} holds\n${text}`).toBe(true);
      } else if (example.kind === "module") {
        write(`example-${index}.ts`, text);
        writeTree(folder, { "checked.ts": withAssertions(text) });
        const { status, stderr } = await node("checked.ts");
        expect(status, `${text}\n${stderr}`).toBe(0);
      } else if (example.kind === "script") {
        const { status, stdout, stderr } = await shell(text);
        expect(status, `${text}\n${stderr}${stdout}`).toBe(0);
      } else if (example.kind === "session") {
        const commands = commandsOf(text);
        for (const each of commands) {
          const { status, stdout, stderr } = await shell(each.command);
          const printed = stderr + stdout;
          if (!isShownBy(each.output, printed))
            expect.soft(printed, each.command).toBe(each.output);
          const wanted = each === commands.at(-1) ? example.status : 0;
          expect(status, `${each.command}\n${printed}`).toBe(wanted);
        }
      }
    }
    // Every index has the same types, and this one spares the checker a whole release.
    if (release) writeTree(folder, { "a64/index.ts": 'export * from "asl2ts";' });
  });

  afterAll(() => {
    const { config } = ts.readConfigFile(join(packageRoot, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, packageRoot);
    const program = ts.createProgram(modules, options);
    const errors = modules.flatMap((file) => [
      ...program.getSyntacticDiagnostics(program.getSourceFile(file)),
      ...program.getSemanticDiagnostics(program.getSourceFile(file)),
    ]);
    const host = ts.createCompilerHost(options);
    expect(ts.formatDiagnosticsWithColorAndContext(errors, host)).toBe("");
  });
});
