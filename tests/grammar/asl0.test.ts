// Most cases give ASL0 beside ASL1 that spells the same tree out.
import { describe, expect, test } from "vitest";
import { declarations, expression, statements } from "./support.js";

const lines = (...all: string[]) => all.join("\n");

describe("expressions", () => {
  test.each([
    ["a < b && c > d", "(a < b) && (c > d)"],
    ["a<b || c>d", "(a < b) || (c > d)"],
    ["f(a < b, c > d)", "f((a < b), (c > d))"],
    ["f(a < b, c > -1)", "f((a < b), (c > (-1)))"],
    ["f(a < b, c >= d)", "f((a < b), (c >= d))"],
    ["f(a < b, c > (d))", "f((a < b), (c > d))"],
    ["f(a<b,c> - 1)", "f(a[b, c] - 1)"],
    ["a < b >> 1", "a < (b >> 1)"],
    ["a < b<3:0>", "a < b[3:0]"],
    ["a<1> < b<2>", "a[1] < b[2]"],
    ["a<1> > b<2>", "a[1] > b[2]"],
    ["a<b<1:0>>", "a[b[1:0]]"],
    ["a<b<1:0>> - 1", "a[b[1:0]] - 1"],
    ["a<n>>1:0>", "a[(n >> 1):0]"],
    ["a<0>>>1", "a[0] >> 1"],
    ["a<0>=='1'", "a[0] == '1'"],
    ["a < n-1 : 0 >", "a[n-1:0]"],
    ["a<e*8+:8>", "a[(e*8)+:8]"],
    ["a<if c == d then 1 else 0>", "a[if c == d then 1 else 0]"],
    ["if a < b then c else d > e", "if (a < b) then c else (d > e)"],
    ["a<UInt(b:c):0>:d", "a[UInt(b :: c):0] :: d"],
    ["a:b == c:d", "(a :: b) == (c :: d)"],
    ["a:b IN {'0x', '11'}", "(a :: b) IN {'0x', '11'}"],
    ["a + b:'00'", "a + (b :: '00')"],
    ["<a, b>", "a :: b"],
    ["a[n+3 : n]", "a[n+3:n]"],
    ["PSTATE.<N,Z>", "PSTATE.[N, Z]"],
    ["a DIV b", "a DIVRM b"],
    ["a EOR b", "a XOR b"],
    ["-1 MOD 2", "(-1) MOD 2"],
    ["-2^n", "-(2^n)"],
    ["!a IN {1..3}", "!(a IN {1..3})"],
    ["NOT a AND b", "(NOT a) AND b"],
    ["bits(n) UNKNOWN", "ARBITRARY : bits(n)"],
    ["Op UNKNOWN", "ARBITRARY : Op"],
    ["a /* b */ + 0xF_F", "a + 255"],
  ])("%s is %s", (old, spelled) => {
    expect(expression("asl0", old)).toEqual(expression("asl1", spelled));
  });

  test.each([
    ["AArch64.Abort(x)", { kind: "call", name: { text: "AArch64.Abort" } }],
    ["AArch64.Mem[a, 4]", { kind: "index", base: { kind: "field", field: { text: "Mem" } } }],
    ["Mem[a:b, 4]", { kind: "index", args: [{ operator: "::" }, { value: 4n }] }],
    ["SP[]", { kind: "index", args: [] }],
    ["r.type", { kind: "field", field: { text: "type" } }],
    ["a QUOT b REM c", { operator: "REM", left: { operator: "QUOT" } }],
    ['boolean IMPLEMENTATION_DEFINED "why"', { kind: "implementationDefined", text: "why" }],
  ])("%s", (text, tree) => expect(expression("asl0", text)).toMatchObject(tree));
});

describe("statements", () => {
  test.each([
    ["integer a, b;", "var a, b : integer;"],
    ["Op op = A;", "var op : Op = A;"],
    ["constant n = 8;", "constant n = 8;"],
    ["constant integer{8, 16} n = 8;", "constant n : integer{8, 16} = 8;"],
    ["constant (a, -) = f();", "constant (a, -) = f();"],
    ["(integer a, Op b) = f();", "var (a, b) : (integer, Op) = f();"],
    ["(bit, Op) pair = f();", "var pair : (bit, Op) = f();"],
    ["(type, -) = f();", "(type, -) = f();"],
    ["<a, b> = x;", "[a, b] = x;"],
    ["a();; b();", "a(); b();"],
    ["a<0>= b;", "a[0] = b;"],
    ["if a then b(); c();\nd();", "if a then b(); c(); end; d();"],
    ["if a then b(); else c();", "if a then b(); else c(); end;"],
    [
      "if a then b();\nelsif c then d();\nelse e();",
      "if a then b(); elsif c then d(); else e(); end;",
    ],
    [
      "if a then\n    if b then c();\nelse\n    d();",
      "if a then if b then c(); end; else d(); end;",
    ],
    ["if a then if b then c();\nelse d();", "if a then if b then c(); end; else d(); end;"],
    [
      "if a then\n    b();\nelse if c then\n    d();\nelse\n    e();",
      "if a then b(); elsif c then d(); else e(); end;",
    ],
    ["if a &&\nb\nthen\n  x = if c then 1\nelse 2;", "if a && b then x = if c then 1 else 2; end;"],
    ["if a then\n    // nothing\nb();", "if a then end; b();"],
    ["if a then // nothing\nelse b();", "if a then else b(); end;"],
    ["for i = 0 to n\n    (a, b) = f();", "for i = 0 to n do (a, b) = f(); end;"],
    ["for i = 0 to n\n    - = f();", "for i = 0 to n do - = f(); end;"],
    ["for i = 0 to n\n    <a, b> = x;", "for i = 0 to n do [a, b] = x; end;"],
    ["for i = n<1:0> downto m\n        - 1\n    f();", "for i = n[1:0] downto m - 1 do f(); end;"],
    ["repeat\n\tf();\n    g();\nuntil a;", "repeat f(); g(); until a;"],
    ["  a();\r\n  b();\r\n", "a(); b();"],
    [
      lines(
        "case a:b of",
        "    when '0x', C (d, e) = f();",
        "    when '10' g(); h();",
        "              i();",
        "    when '11' && j => if k then l(); else m();",
        "    when -1",
        "    otherwise",
        "        UNDEFINED;",
        "n();",
      ),
      lines(
        "case a :: b of",
        "when '0x', C => (d, e) = f();",
        "when '10' => g(); h(); i();",
        "when '11' where j => if k then l(); else m(); end;",
        "when -1 =>",
        "otherwise => UNDEFINED; end; n();",
      ),
    ],
  ])("%j", (old, spelled) => expect(statements("asl0", old)).toEqual(statements("asl1", spelled)));

  test.each([
    ['SEE "MOV (register)";', { kind: "see", page: "MOV (register)" }],
    ["SEE(moves);", { kind: "see", page: "moves" }],
    ["CONSTRAINED_UNPREDICTABLE;", { kind: "unpredictable" }],
    ['IMPLEMENTATION_DEFINED "why";', { kind: "implementationDefined", text: "why" }],
    ["enumeration Op {A, B};", { kind: "type", type: { labels: [{ text: "A" }, { text: "B" }] } }],
    ["array bit a[0..3];", { kind: "declare", type: { kind: "array", index: { kind: "range" } } }],
    [
      "array [0..3] of bit a;",
      { kind: "declare", type: { kind: "array", element: { kind: "bits" } } },
    ],
    ["typeof(a) b = a;", { kind: "declare", type: { kind: "typeof" } }],
    [
      "try\n    f();\ncatch e\n    when g(e) h();\n    otherwise throw e;",
      {
        catchers: [{ name: { text: "e" }, condition: { kind: "call" } }],
        otherwise: [{ kind: "throw" }],
      },
    ],
  ])("%j", (text, tree) => expect(statements("asl0", text)).toMatchObject([tree]));
});

describe("declarations", () => {
  test.each([
    [
      "(bit, Op) F(bits(N) x)\n    return x;",
      "func F(x : bits(N)) => (bit, Op) begin return x; end;",
    ],
    ["F();\nG()\n\nH()\n    // nothing", "func F(); func G(); func H() begin end;"],
    ["bit G[integer n]\n    return n;", "getter G[n : integer] => bit begin return n; end;"],
    ["bit G\n    (a, b) = f();", "getter G => bit begin (a, b) = f(); end;"],
    ["G[] = bit value\n    f();", "setter G[] = value : bit begin f(); end;"],
    ["G = bit value;", "setter G = value : bit;"],
    ["Op x;\nbit y = '1';", "var x : Op; var y : bit = '1';"],
    ["constant integer N = 8;\nconstant M = 4;", "constant N : integer = 8; constant M = 4;"],
    ["array bit A[4];", "var A : array [[4]] of bit;"],
    ["type R is (bit a,\n  Op b)\ntype T;", "type R of record {a : bit, b : Op}; type T;"],
    ["type Size = integer;", "type Size of integer;"],
    ["enumeration Op {A, B,};", "type Op of enumeration {A, B};"],
    ["__register 8 {7:4 high, 0 low} R;", "var R : bits(8) {[7:4] high, [0] low};"],
  ])("%j", (old, spelled) => {
    expect(declarations("asl0", old)).toEqual(declarations("asl1", spelled));
  });

  test("a setter with a dotted name and a parameter by reference", () => {
    expect(
      declarations("asl0", "AArch64.Part[bits(N) &whole] = bit value\n    f();"),
    ).toMatchObject([
      { role: "setter", name: { text: "AArch64.Part" }, parameters: [{ byReference: true }] },
    ]);
  });
});
