import { describe, expect, test } from "vitest";
import { declarations, expression, statements } from "./support.js";

describe("expressions", () => {
  test.each([
    ["-1 MOD 2", "(-1) MOD 2"],
    ["-2^n", "(-2)^n"],
    ["a + b >> 1", "a + (b >> 1)"],
    ["a :: b + 1", "(a :: b) + 1"],
    ["a + b as T", "(a + b) as T"],
    ["a as {1, 2}", "a as integer{1, 2}"],
    ["a as integer{-}", "a as integer{}"],
    ["a[:n]", "a[0+:n]"],
    ["a[b[[c]]]", "a[(b[[c]])]"],
    ["[a, b, c]", "a :: b :: c"],
    ["Zeros{n}", "Zeros{n}()"],
    ["UNKNOWN : bit", "ARBITRARY : bits(1)"],
    ["a --> b <-> c", "a ==> b <=> c"],
    ["if a then b elsif c then d else e", "if a then b else (if c then d else e)"],
  ])("%s is %s", (text, spelled) => {
    expect(expression("asl1", text)).toEqual(expression("asl1", spelled));
  });

  test.each([
    ["1_000.50", { kind: "real", numerator: 100050n, denominator: 100n }],
    ["'10 01'", { kind: "bits", digits: "1001" }],
    ["'1(01)x'", { kind: "mask", digits: "1xxx" }],
    ['"a\\n\\"b\\" // c"', { kind: "string", value: 'a\n"b" // c' }],
    ["a DIV b", { operator: "DIV" }],
    ["a[e*:8]", { slices: [{ kind: "scaled", index: { name: "e" } }] }],
    ["Zeros{}", { kind: "call", elided: true, parameters: [] }],
    ["f{, m}(x)", { kind: "call", elided: true, parameters: [{ name: "m" }] }],
    ["f{-1}(x)", { kind: "call", elided: false, parameters: [{ kind: "unary" }] }],
    [
      "R {a = 1, b = 2}",
      { kind: "record", fields: [{ name: { text: "a" } }, { name: { text: "b" } }] },
    ],
    ["R {-}", { kind: "record", fields: [] }],
    [
      "x IN !{-, <= 1, >= 2, 3..4, ('1x', -), (5) + 6, !b}",
      {
        pattern: {
          negated: true,
          patterns: [
            { kind: "any" },
            { kind: "range", max: { value: 1n } },
            { kind: "range", min: { value: 2n } },
            { kind: "range", min: { value: 3n }, max: { value: 4n } },
            { kind: "tuple", elements: [{ value: { kind: "mask" } }, { kind: "any" }] },
            { kind: "value", value: { operator: "+" } },
            { kind: "value", value: { operator: "!" } },
          ],
        },
      },
    ],
  ])("%s", (text, tree) => expect(expression("asl1", text)).toMatchObject(tree));
});

describe("statements", () => {
  test.each([
    ["X{64}(d)[7:0] = a;", { target: { kind: "slice", base: { kind: "call" } } }],
    ["r.(a, -) = f();", { target: { kind: "fieldTuple", fields: [{ text: "a" }, { text: "-" }] } }],
    ["Check{64};", { kind: "call", args: [] }],
    [
      "let (a, -) = f();",
      { storage: "let", binding: { elements: [{ name: "a" }, { kind: "discard" }] } },
    ],
    ["var record : Op;", { binding: { name: "record" } }],
    [
      "while a looplimit 4 do pass; end",
      { kind: "while", limit: { value: 4n }, body: [{ kind: "pass" }] },
    ],
    [
      "repeat unreachable; until a looplimit 4;",
      { limit: { value: 4n }, body: [{ kind: "unreachable" }] },
    ],
    ['println "a", 1;', { kind: "print", newline: true, args: [{ value: "a" }, { value: 1n }] }],
    ['print("a", 1);', { kind: "print", newline: false, args: [{ value: "a" }, { value: 1n }] }],
    ["pragma hint 1;", { kind: "pragma", name: { text: "hint" } }],
    [
      "try throw E {-}; catch when e : E => pass; when F => pass; otherwise => throw; end;",
      {
        catchers: [{ name: { text: "e" } }, { type: { name: "F" } }],
        otherwise: [{ kind: "throw" }],
      },
    ],
  ])("%s", (text, tree) => expect(statements("asl1", text)).toMatchObject([tree]));
});

describe("declarations", () => {
  test.each([
    [
      "readonly impdef func F{N : integer{8, 16}, M}() => bits(N) recurselimit 2 begin end;",
      {
        qualifiers: ["readonly", "impdef"],
        widths: [{ type: { kind: "integer" } }, {}],
        recursionLimit: { value: 2n },
      },
    ],
    ["config N : integer = 1;", { kind: "global", storage: "config" }],
    ["var P : collection {a : bit, b : bit;};", { type: { kind: "collection", fields: [{}, {}] } }],
    ["type E of exception {-};", { type: { kind: "exception", fields: [] } }],
    ["type E of exception;", { type: { kind: "exception", fields: [] } }],
    [
      "type S subtypes R with {c : bit};",
      { supertype: { text: "R" }, extraFields: [{ name: { text: "c" } }] },
    ],
    [
      "type R of bits(8) {[7:4, 0] a {[0] b}, [1] c : bit};",
      {
        type: {
          fields: [
            { slices: [{}, {}], fields: [{ name: { text: "b" } }] },
            { type: { kind: "bits" } },
          ],
        },
      },
    ],
  ])("%s", (text, tree) => expect(declarations("asl1", text)).toMatchObject([tree]));

  const getter = "readonly getter return a; end;";
  const setter = "setter a = v; end;";
  test.each([getter + setter, setter + getter])(
    "an accessor gives its getter first: %s",
    (halves) => {
      expect(
        declarations("asl1", `accessor A(n : integer) <=> v : bit begin ${halves} end;`),
      ).toMatchObject([
        {
          role: "getter",
          qualifiers: ["readonly"],
          result: { kind: "bits" },
          body: [{ kind: "return" }],
        },
        {
          role: "setter",
          qualifiers: [],
          newValue: { name: { text: "v" } },
          body: [{ kind: "assign" }],
        },
      ]);
    },
  );
});
