import { describe, expect, it } from "vitest";
import { checkSyntax, missingLibrary } from "../../generator/check/index.js";
import type { Diagnostic } from "../../generator/diagnostics/diagnostic.js";
import { asl0, asl1, pageOf, programOf } from "./support.js";

const release = [
  asl1`
    type Box of record { count : integer };
    constant FPCR : bits(8) = '00000000';
    func UInt{N}(x : bits(N)) => integer begin return 0; end;
    func Zeros{N}() => bits(N) begin return 0[:N]; end;
    func Both{N}(a : bits(N), b : bits(N)) begin pass; end;`,
];

function render({ code, message, place, excerpt, help }: Diagnostic) {
  const caret = " ".repeat(excerpt!.start) + "^".repeat(excerpt!.length);
  const lines = [`${place!.line}:${place!.column} ${code}: ${message}`, excerpt!.text, caret];
  return [...lines, ...(help ? [help] : [])].join("\n");
}

describe("diagnostics", () => {
  it.each(
    Object.entries({
      "a clipped name, once and without a cascade": asl0`
        boolean unsigned = TRUE;
        a = uns;
        b = a && uns;
        integer c = if a then 1 else 2;`,
      "a misspelt function": asl0`d = Uint(Rd);`,
      "a misspelt register": asl0`d = FPCX;`,
      "a misspelt field": asl1`var box : Box; box.cuont = 1;`,
      "a misspelt type": asl1`var box : Bax; box.count = 1;`,
      "a lost conversion": asl0`integer d = Rd;`,
      "an operator's operands": asl0`d = size DIV 2;`,
      "a literal of the wrong width": asl0`if size == '1' then UNDEFINED;`,
      "a mask of the wrong width": asl0`if size IN {'1xx'} then UNDEFINED;`,
      "arguments of two widths": asl0`Both(size, Rd);`,
      "arguments that no overload takes": asl0`d = UInt(Rd, 1);`,
      "a width that nothing gives": asl0`d = Zeros();`,
      "an assigned constant": asl1`let d = 1; d = 2;`,
      "an undeclared variable in ASL1": asl1`d = 2;`,
      "an unused result": asl1`UInt(Rd);`,
      "a stray character": asl0`d = 1 § 2;`,
      "a clipped line": asl0`d = UInt(Rd`,
    }),
  )("report %s", (_, code) => {
    const { classes, diagnostics } = programOf({ release }).checkPage(pageOf(code));
    expect(classes).toEqual([]);
    expect(diagnostics.map((each) => each.page)).toEqual(["TEST"]);
    expect(render(diagnostics[0])).toMatchSnapshot();
  });
});

describe("the syntax check", () => {
  it("covers pages and library, and looks up no name", () => {
    const pages = [pageOf(asl0`d = Nowhere(1);`, asl0`d = ;`)];
    const found = checkSyntax({ pages, library: [asl1`func F( begin`], repairs: [] });
    expect(found.map(({ code, page }) => [code, page])).toEqual([
      ["syntax-error", undefined],
      ["syntax-error", "TEST"],
    ]);
  });
});

describe("a missing library", () => {
  const outcome = (count: number, code = asl0`d = FPAdd(Rd);`, library = release.slice(1)) => {
    const pages = Array.from({ length: count }, () => pageOf(code));
    return missingLibrary({ pages, library, repairs: [] }, programOf({ release: library }));
  };

  it("is one message for a whole release", () => {
    expect(outcome(2000)).toMatchObject({
      code: "no-library",
      message: expect.stringMatching(/2000 .*FPAdd/),
    });
  });

  it("is not blamed for a few pages, for damage, or where there is a library", () => {
    expect(outcome(3)).toBeUndefined();
    expect(outcome(2000, asl0`d = uns;`)).toBeUndefined();
    expect(outcome(2000, undefined, release)).toBeUndefined();
  });
});
