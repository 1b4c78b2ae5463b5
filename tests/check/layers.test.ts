import { describe, expect, it } from "vitest";
import { Program } from "../../generator/check/index.js";
import { showStatements } from "./show.js";
import { asl0, asl1, faultsReached, pageOf, programOf, tree } from "./support.js";

const lines = (...each: string[]) => each.join("\n");

describe("lookup", () => {
  it("prefers the environment, then a release's body, then the prelude", () => {
    const program = programOf({
      environment: [asl1`func AArch64_A() begin pass; end;`],
      release: [
        asl0`
          AArch64.A()
              return;
          B()
              return;
          C();`,
      ],
      prelude: [asl1`func B() begin pass; end; func C() begin pass; end;`],
    });
    const page = pageOf(asl0`AArch64.A(); B(); C(); Prelude_B();`);
    const { decode } = program.checkPage(page).classes[0];
    expect(decode.map((each) => each.kind === "call" && each.call.callee.origin)).toEqual([
      "environment",
      "release",
      "prelude",
      "prelude",
    ]);
  });

  it("gives each dialect's caller its own form of an accessor", () => {
    const environment = [
      asl1`
        accessor X{w}(low : integer, high : integer) <=> value : bits(w) begin
            getter return 0[:w]; end; setter pass; end;
        end;
        accessor X(n : integer, w : integer) <=> value : bits(w) begin
            getter return 0[:w]; end; setter pass; end;
        end;`,
    ];
    expect(tree(asl0`X[1, 64] = X[2, 64];`, { environment })).toBe(
      "X_set_2_2(1, 64) = X_2_2(2, 64)",
    );
    expect(tree(asl1`X{128}(1, 2) = X{128}(3, 4);`, { environment })).toBe(
      "X_set_2{128}(1, 2) = X_2{128}(3, 4)",
    );
  });

  it("sends a register and its fields to the environment's accessors", () => {
    const accessor = (name: string, type: string) => asl1`
      accessor ${name}() <=> value : ${type} begin
          getter return ARBITRARY : ${type}; end; setter pass; end;
      end;`;
    const environment = [
      asl1`type Status of bits(8) { [3] QC }; var cpu_flags : bits(4);`,
      accessor("FPSR", "Status"),
      accessor("PSTATE_N", "bit"),
      accessor("PSTATE_Z", "bit"),
      accessor("PSTATE_N_Z", "bits(2)"),
    ];
    const release = [
      asl0`
        type State is (bit N, bit Z, bit D)
        State PSTATE;
        bits(8) FPSR;`,
    ];
    const code = asl0`
      FPSR.QC = FPSR[].QC AND FPSR().QC;
      PSTATE.<N,Z> = PSTATE.<Z,N>;
      PSTATE.<Z,N> = cpu_flags<1:0>;
      PSTATE.D = '1';`;
    expect(tree(code, { environment, release })).toBe(
      lines(
        "FPSR()~FPSR_set()[3+:1] = bitAnd(FPSR()[3+:1], FPSR()[3+:1])",
        "PSTATE_N_Z_set() = concat(PSTATE_Z(), PSTATE_N())",
        "<PSTATE_Z_set():1, PSTATE_N_set():1> = cpu.flags[0+:2]",
        "<unsupported>",
      ),
    );
  });

  it("gives ids that differ even if case is ignored", () => {
    const define = (name: string) => asl1`func ${name}() begin pass; end;`;
    const release = ["Mul", "MUL", "Mul_2", "mul_prelude"].map(define);
    const ids = programOf({ release, prelude: [define("Mul")] }).subprogramIds();
    expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(5);
  });
});

describe("faults", () => {
  it("stay inside the branch or operand that has them", () => {
    const release = [
      asl0`
        integer Elsewhere();
        integer F(boolean a)
            SCTLRType unused;
            b = if a then SCTLR_EL1.EE else '0';
            if a && HCR_EL2.TGE == '1' then
                c = Elsewhere();
            else
                c = 1;
            if a then Misspelt();
            return c;`,
    ];
    expect(showStatements(programOf({ release }).subprogram("F")!.body()!)).toEqual([
      "let b: bits(1) = (a ? <unsupported> : '0')",
      "if and(a, <unsupported>) {<unsupported>} else {c = 1}",
      "if a {<error>} else {}",
      "return c",
    ]);
  });

  it("come from a write to a system register, which declares no local", () => {
    expect(tree(asl0`TPIDR_EL2 = Rd; EDSCR = Rd; VL = 128;`)).toBe(
      lines("<unsupported>", "<unsupported>", "let VL: integer = 128"),
    );
  });

  it("end a cycle of definitions", () => {
    const release = [asl1`constant A = B; constant B = A; type T of array [[2]] of T;`];
    const { diagnostics } = programOf({ release }).checkPage(pageOf(asl1`let a = A; var t : T;`));
    expect(diagnostics.map((each) => each.code)).toEqual(Array(2).fill("circular-definition"));
  });

  it("are absent from the prelude, which needs no release", () => {
    const program = new Program([]);
    expect(program.diagnostics).toEqual([]);
    const errors = program
      .subprogramIds()
      .map((id) => program.subprogram(id))
      .filter((each) => each?.origin === "prelude")
      .flatMap((each) => faultsReached(each?.body() ?? []))
      .map(({ diagnostic }) => `${diagnostic.place?.file}: ${diagnostic.message}`);
    expect(errors).toEqual([]);
  });
});
