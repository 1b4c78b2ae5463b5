import { describe, expect, test } from "vitest";
import { Asl0Parser } from "../../grammar/asl0/declarations.js";
import { Asl0Scanner } from "../../grammar/asl0/lexer.js";
import { Asl1Parser } from "../../grammar/asl1/declarations.js";
import { createAsl1Scanner } from "../../grammar/asl1/lexer.js";
import { parseStatements } from "../../grammar/index.js";
import {
  MAX_LITERAL_LENGTH,
  MAX_NESTING,
  MAX_TEXT_LENGTH,
  MAX_TREE_HEIGHT,
} from "../../grammar/limits.js";
import type { Dialect } from "../../grammar/span.js";

type Shape = [name: string, dialect: Dialect, text: (size: number) => string];

const kinds = (dialect: Dialect, text: string) =>
  parseStatements({ text }, dialect).errors.map(({ kind }) => kind);
const wrap = (open: string, core: string, close: string) => (n: number) =>
  open.repeat(n) + core + close.repeat(n);
const assigned = (value: (n: number) => string) => (n: number) => `x = ${value(n)};`;

describe.each<Shape>([
  ["brackets", "asl0", assigned(wrap("(", "a", ")"))],
  ["calls", "asl1", assigned(wrap("f(", "a", ")"))],
  ["slices", "asl0", assigned(wrap("a<", "0", ">"))],
  ["prefix operators", "asl0", assigned(wrap("NOT ", "a", ""))],
  ["conditionals", "asl1", assigned(wrap("if c then ", "a", " else b"))],
  ["patterns", "asl1", assigned((n) => `a IN ${wrap("{", "1", "}")(n)}`)],
  ["targets", "asl0", (n) => `${wrap("(a, ", "b", ")")(n)} = x;`],
  ["bindings", "asl1", (n) => `let ${wrap("(a, ", "b", ")")(n)} = x;`],
  ["types", "asl1", (n) => `var x : ${wrap("array [[2]] of ", "bit", "")(n)};`],
  ["types", "asl0", (n) => `${wrap("(bit, ", "bit", ")")(n)} x;`],
  ["bit fields", "asl1", (n) => `var x : bits(1) ${wrap("{[0] a ", "", "}")(n)};`],
  ["blocks", "asl0", wrap("if c then ", "x = 1;", "")],
  ["blocks", "asl1", wrap("while c do ", "x = 1;", " end;")],
])("nested %s in %s", (_, dialect, text) => {
  test("pass below the limit", () => expect(kinds(dialect, text(MAX_NESTING - 5))).toEqual([]));
  test("are refused above it", () => expect(kinds(dialect, text(20_000))).toEqual(["limit"]));
});

describe.each<Shape>([
  ["operators", "asl0", assigned(wrap("", "a", " + a"))],
  ["concatenations", "asl0", assigned((n) => `<${wrap("", "a", ", a")(n)}>`)],
  ["assertions", "asl1", assigned(wrap("", "a", " as integer"))],
  ["conditionals", "asl1", assigned(wrap("if c then a else ", "b", ""))],
  ["suffixes", "asl1", assigned(wrap("", "a", ".b"))],
  [
    "elsif expressions",
    "asl1",
    assigned((n) => `if c then a ${"elsif c then a ".repeat(n)} else b`),
  ],
  ["elsif statements", "asl0", wrap("", "if c then f();\n", "elsif c then f();\n")],
  ["elsif statements", "asl1", (n) => `if c then f(); ${"elsif c then f(); ".repeat(n)} end;`],
])("chains of %s in %s", (_, dialect, text) => {
  test("pass below the limit", () =>
    expect(kinds(dialect, text(MAX_TREE_HEIGHT - 10))).toEqual([]));
  test("are refused above it", () =>
    expect(kinds(dialect, text(MAX_TREE_HEIGHT + 1))).toEqual(["limit"]));
});

test("chains count together where one stands on another, and apart where they stand side by side", () => {
  const chain = " + a".repeat(MAX_TREE_HEIGHT * 0.6);
  expect(kinds("asl1", `x = (a${chain})${chain};`)).toEqual(["limit"]);
  expect(kinds("asl1", `x = f(a${chain}, a${chain}); y = a${chain};`)).toEqual([]);
});

test.each([
  ["number", (n: number) => "9".repeat(n)],
  ["bit string", (n: number) => `'${"1".repeat(n - 2)}'`],
  ["string", (n: number) => `"${"\\n".repeat(n / 2 - 1)}"`],
  ["name", (n: number) => "a".repeat(n)],
])("a long %s is refused", (_, token) => {
  expect(kinds("asl1", `x = ${token(MAX_LITERAL_LENGTH)};`)).toEqual([]);
  expect(kinds("asl1", `x = ${token(MAX_LITERAL_LENGTH + 2)};`)).toEqual(["limit"]);
  expect(kinds("asl0", `x = ${token(MAX_TEXT_LENGTH - 10)};`)).toEqual(["limit"]);
});

test("a block that is too long is refused unread", () => {
  expect(kinds("asl0", "(".repeat(MAX_TEXT_LENGTH + 1))).toEqual(["limit"]);
});

test.each<Shape>([
  ["statements", "asl0", wrap("", "", "(a, b) = f(x<3:0>, y < z);\n")],
  ["statements", "asl1", wrap("", "", "let a : bits(4) = f{4}(x[3:0]);\n")],
  ["comparisons that might open slices", "asl0", assigned((n) => `f(${"a < b, ".repeat(n)}c)`)],
  ["alternatives", "asl0", wrap("", "case x of\n", "    when (1, 2) (a, b) = f();\n")],
  ["patterns in brackets", "asl1", assigned((n) => `a IN {${"(1), ".repeat(n)}2}`)],
  ["names in a declaration", "asl0", (n) => `integer a${", b".repeat(n)};`],
])("ten times the %s take ten times the looks at a token in %s", (_, dialect, text) => {
  const [scanner, parser] =
    dialect === "asl0"
      ? [new Asl0Scanner(), new Asl0Parser()]
      : [createAsl1Scanner(), new Asl1Parser()];
  const looks = (size: number) => {
    const source = { text: text(size) };
    let count = 0;
    const tokens = new Proxy(scanner.scan(source), {
      get: (all, key) => (count++, Reflect.get(all, key)),
    });
    parser.parse(parser.statements, source, tokens);
    return count;
  };
  const growth = looks(1000) / looks(100);
  expect(growth).toBeGreaterThan(9);
  expect(growth).toBeLessThan(10.1);
});

test.each([Asl0Parser, Asl1Parser])("Chevrotain finds no ambiguity in %o", (Parser) => {
  expect(() => new Parser({ validate: true })).not.toThrow();
});

test("statements that follow each other add nothing to the height", () => {
  expect(kinds("asl0", "if a then x = 1;\n".repeat(2 * MAX_TREE_HEIGHT))).toEqual([]);
  expect(kinds("asl1", "if a then x = 1; end;\n".repeat(2 * MAX_TREE_HEIGHT))).toEqual([]);
});
