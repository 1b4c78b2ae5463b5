import type { Dialect } from "../../grammar/span.js";
import { Program } from "../../generator/check/index.js";
import type { Call, Fault, Statement, Subprogram } from "../../generator/check/typed.js";
import type { CodeBlock, Page } from "../../generator/read/model.js";
import { showStatements } from "./show.js";

function block(dialect: Dialect) {
  return (strings: TemplateStringsArray, ...values: unknown[]): CodeBlock => {
    const lines = String.raw(strings, ...values)
      .replace(/^\n/, "")
      .trimEnd()
      .split("\n");
    const margin = lines[0].search(/\S|$/);
    const text = lines.map((line) => `${line.slice(margin)}\n`).join("");
    return { text, dialect, file: "test.asl", origins: [0, 1, 1] };
  };
}

export const asl0 = block("asl0");
export const asl1 = block("asl1");

export interface Layers {
  release?: CodeBlock[];
  environment?: CodeBlock[];
  prelude?: CodeBlock[];
  standIns?: CodeBlock[];
  fingerprints?: Record<string, string[]>;
}

/** A program that knows nothing of spec/. */
export function programOf({ release = [], ...own }: Layers = {}) {
  return new Program(release, {
    environment: [],
    prelude: [],
    standIns: [],
    fingerprints: {},
    ...own,
  });
}

/** A page with the fields `size` (2 bits) and `Rd` (5 bits). */
export function pageOf(decode: CodeBlock, operation?: CodeBlock): Page {
  const place = { file: "test.asl", line: 1, column: 1 };
  const none = { mask: 0, value: 0 };
  const fields = [
    { name: "size", low: 22, width: 2 },
    { name: "Rd", low: 0, width: 5 },
  ];
  const words = { fixed: none, excluded: [] };
  const classes = [{ name: "", place, fields, words, shouldBe: none, encodings: [], decode }];
  return { id: "test", title: "TEST", summary: "", group: "base", place, classes, operation };
}

/** The checked tree of a decode block, as text. */
export function tree(decode: CodeBlock, layers?: Layers) {
  const program = programOf(layers);
  const { classes, diagnostics } = program.checkPage(pageOf(decode));
  const problems = [...program.diagnostics, ...diagnostics];
  if (problems.length > 0) throw new Error(problems.map((each) => each.message).join("\n"));
  return showStatements(classes[0].decode).join("\n");
}

/** Every fault in these statements and in all that they call, whether or not it can run. */
export function faultsReached(statements: readonly Statement[], seen = new Set<Subprogram>()) {
  const faults = new Set<Fault>();
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    if ("fault" in node) return void faults.add(node.fault as Fault);
    if ("callee" in node && !seen.has((node as Call).callee)) {
      seen.add((node as Call).callee);
      pending.push((node as Call).callee.body());
    }
    for (const [key, child] of Object.entries(node)) {
      if (!["span", "type", "local", "callee"].includes(key)) visit(child);
    }
  };
  const pending: unknown[] = [statements];
  while (pending.length > 0) visit(pending.pop());
  return [...faults];
}
