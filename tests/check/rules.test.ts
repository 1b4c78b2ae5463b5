import { describe, expect, it } from "vitest";
import type { Statement } from "../../generator/check/typed.js";
import { showStatements } from "./show.js";
import { asl0, asl1, pageOf, programOf, tree } from "./support.js";

const lines = (...each: string[]) => each.join("\n");

const prelude = [
  asl1`
    func UInt{N}(x : bits(N)) => integer begin return 0; end;
    func Real(x : integer) => real begin return 0.0; end;
    func Zeros{N}() => bits(N) begin return 0[N-1:0]; end;
    func Widen{N, M}(x : bits(M)) => bits(N) begin return Zeros{N}; end;
    func Halve{N}(x : bits(2 * N)) => bits(N) begin return x[:N]; end;
    func Pair{N}() => (bits(N), boolean) begin return (Zeros{N}, TRUE); end;`,
  asl0`
    bits(size) Elem[bits(N) vector, integer e, integer size]
        return vector<e*size +: size>;
    Elem[bits(N) &vector, integer e, integer size] = bits(size) value
        vector<e*size +: size> = value;
    Clear(bits(N) &x)
        x = Zeros();`,
];

describe("width parameters", () => {
  it("takes ASL1's from braces, then arguments, then the declared type", () => {
    const code = asl1`
      let n = UInt(size);
      let a : bits(n) = Widen{}(Rd);
      let b = Widen{64}(a);
      let c = Halve(b);
      let d : bits(8) = Zeros{};`;
    expect(tree(code, { prelude })).toBe(
      lines(
        "let n: integer = UInt{2}(size)",
        "let a: bits = Widen{n, 5}(Rd)",
        "let b: bits(64) = Widen{64, #0}(a)",
        "let c: bits(32) = Halve{32}(b)",
        "let d: bits(8) = Zeros{8}()",
      ),
    );
  });

  it("takes ASL0's from a target, a neighbour, a branch or a parameter", () => {
    const code = asl0`
      n = UInt(size);
      bits(n) a;
      a = Zeros();
      a<3:0> = Widen(size);
      same = Zeros() == a;
      b = if same then Zeros() else Rd;
      (a, -) = Pair();
      Elem[a, 0, 8] = Zeros();`;
    expect(tree(code, { prelude }).split("\n").slice(2)).toEqual([
      "a = Zeros{#a}()",
      "a[0+:4] = Widen{4, 2}(size)",
      "let same: boolean = equal(Zeros{#a}(), a)",
      "let b: bits(5) = (same ? Zeros{5}() : Rd)",
      "(a, -) = Pair{#a}()",
      "Elem_set{#0}(a, 0, 8)&a = Zeros{8}()",
    ]);
  });

  it("uses one local for a width that is also a parameter", () => {
    const { widths, parameters, result } = programOf({ prelude }).subprogram("Elem")!;
    expect(widths.map((width) => width.name)).toEqual(["N"]);
    const width = result?.kind === "bits" && result.width?.kind === "local" && result.width.local;
    expect(width).toBe(parameters[2].local);
  });
});

describe("locals", () => {
  it("shares an implicit local between branches only if it is read after them", () => {
    const code = asl0`
      if size == '00' then
          kept = 1;
          temporary = '0';
      else
          kept = 2;
          temporary = TRUE;
      d = kept;`;
    expect(tree(code)).toBe(
      lines(
        "if equal(size, '00') {kept = 1; let temporary: bits(1) = '0'} else {kept = 2; let temporary: boolean = true}",
        "let d: integer = kept",
      ),
    );
    const [branch] = programOf().checkPage(pageOf(code)).classes[0].decode;
    const { whenTrue, whenFalse } = branch as Extract<Statement, { kind: "if" }>;
    const [a, b] = [whenTrue[0], whenFalse[0]].map(
      (each) => each.kind === "assign" && each.target.kind === "local" && each.target.local,
    );
    expect(a).toBe(b);
  });

  it("lets a page assign a field or shadow it", () => {
    const page = pageOf(asl0`size = '01';`, asl0`integer Rd = UInt(Rd);`);
    const [{ fields, operation }] = programOf({ prelude }).checkPage(page).classes;
    expect(fields.map((field) => field.reassigned)).toEqual([true, false]);
    expect(showStatements(operation)).toEqual(["let Rd: integer = UInt{5}(Rd)"]);
  });

  it("counts an argument passed by reference as assigned", () => {
    const code = asl0`
      bits(8) a;
      bits(8) b;
      Clear(a);
      c = Elem[b, 0, 4];`;
    expect(tree(code, { prelude })).toMatch(/^var a: .*\nlet b: /);
  });

  it("does not pass a constraint on to a variable that is declared by its value", () => {
    const code = asl1`let a : integer{8, 16, 40} = 8; var b = a;`;
    const { decode } = programOf().checkPage(pageOf(code)).classes[0];
    expect(decode.map((each) => each.kind === "declare" && each.local.type)).toEqual([
      { kind: "integer", constraint: { min: 8n, max: 40n, multipleOf: 8n }, initial: 8n },
      { kind: "integer" },
    ]);
  });
});

describe("sugar", () => {
  it("turns case into a chain that evaluates its subject once", () => {
    const code = asl1`
      case size :: Rd[0] of
          when '1x1', '000' where Rd != 'xx000' => See("OTHER");
          when !{'010'} => pass;
      end;`;
    expect(tree(code)).toBe(
      lines(
        "let subject: bits(3) = concat(size, Rd[0+:1])",
        "if and(subject in {5/5, '000'}, not(Rd in {0/7})) {see OTHER} else {if not(subject in {'010'}) {} else {unreachable}}",
      ),
    );
  });

  it("tells the dialects' DIV apart", () => {
    expect(tree(asl0`a = 7 DIV 2;`)).toContain("divideFloor(7, 2)");
    expect(tree(asl1`let a = 8 DIV 2;`)).toContain("divideExact(8, 2)");
  });

  it("spells out implication, equivalence and mixed arithmetic", () => {
    expect(tree(asl1`let a = TRUE ==> FALSE;`)).toContain("or(not(true), false)");
    expect(tree(asl1`let a = TRUE <=> FALSE;`)).toContain("equal(true, false)");
    expect(tree(asl1`let a = UInt(size) * 0.5;`, { prelude })).toContain(
      "multiply(Real(UInt{2}(size)), 5/10)",
    );
  });

  it("counts every array from zero", () => {
    const release = [asl0`enumeration Side {Left, Right};`];
    const code = asl0`
      array [2..5] of integer a;
      array [Side] of integer b;
      Side s = Left;
      a[UInt(size)] = b[Right] + b[s];`;
    expect(tree(code, { release, prelude }).split("\n").pop()).toBe(
      'a[[subtract(UInt{2}(size), 2)]] = add(b[[1]], b[[(s in {"Left"} ? 0 : 1)]])',
    );
  });

  it("reads and writes bitfields as slices, and records by member", () => {
    const release = [
      asl1`
        type Control of bits(8) { [7:6] Mode { [1] High }, [0, 2] Split };
        type Box of record { control : Control, count : integer };`,
    ];
    const code = asl1`
      var box = Box { count = 1, control = '00000000' };
      box.control.[Mode, Split] = box.control.High :: '000';`;
    expect(tree(code, { release })).toBe(
      lines(
        "var box: Box = {'00000000', 1}",
        "<box.control[6+:2]:2, box.control[0+:1, 2+:1]:2> = concat(box.control[7+:1], '000')",
      ),
    );
  });
});
