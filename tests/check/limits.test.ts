import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Program } from "../../generator/check/index.js";
import { checkLimits } from "../../generator/check/limits.js";
import { ownSpec } from "../../generator/check/own-spec.js";
import type { CodeBlock } from "../../generator/read/model.js";
import { asl0, asl1, pageOf, programOf } from "./support.js";

const times = (count: number, line: (n: number) => string, between = "\n") =>
  Array.from({ length: count }, (_, n) => line(n)).join(between);
const nest = (count: number, wrap: (inner: string) => string, core: string) =>
  Array.from({ length: count }).reduce<string>(wrap, core);

function codesOf(code: CodeBlock, ...release: CodeBlock[]) {
  const program = programOf({ release });
  const { diagnostics } = program.checkPage(pageOf(code));
  return [...new Set([...program.diagnostics, ...diagnostics].map((each) => each.code))];
}

describe("what would make a deep or huge tree", () => {
  const many = 5000;

  it.each(
    Object.entries({
      alternatives: asl1`case 1 of ${times(many, (n) => `when ${n} => pass;`)} end;`,
      slices: asl1`var n = 1; let a = Rd[${times(many, () => "0+:n", ",")}];`,
      "parts of a target": asl0`bit a; <${times(many, () => "a", ",")}> = Rd;`,
      "a doubling tuple": asl1`let t0 = 1; ${times(60, (n) => `let t${n + 1} = (t${n}, t${n});`)}`,
      "a deepening tuple": asl1`let t0 = 1; ${times(many, (n) => `let t${n + 1} = (t${n}, 1);`)}`,
    }),
  )("is refused: %s", (_, code) => {
    expect(codesOf(code)).toEqual(["check-limit"]);
  });

  it("is refused where deep constants are defined by each other", () => {
    const sum = (n: number) => `constant C${n} = C${n + 1}${" + 1".repeat(400)};`;
    const release = asl1`${times(90, sum)} constant C90 = 0;`;
    expect(codesOf(asl1`let a = C0;`, release)).toEqual(["check-limit"]);
  });

  it("is accepted just below the limit", () => {
    const count = checkLimits.depth - 10;
    const release = asl1`func F(n : integer) => integer begin return n; end;`;
    expect(codesOf(asl1`let a = 0${" + 1".repeat(count)};`)).toEqual([]);
    expect(codesOf(asl1`let a = ${nest(90, (inner) => `F(${inner})`, "0")};`, release)).toEqual([]);
    expect(codesOf(asl1`case 1 of ${times(count, (n) => `when ${n} => pass;`)} end;`)).toEqual([]);
    expect(codesOf(asl1`let a = 1 IN {${times(many, (n) => `!{${n}}`, ",")}};`)).toEqual([]);
  });
});

it("does not check each level twice where every level lacks a width", () => {
  const release = asl1`
    func Widen{N}(n : integer) => bits(N) begin return n[:N]; end;
    func Count(x : bits(8)) => integer begin return 0; end;`;
  const code = asl1`let a = ${nest(40, (inner) => `Count(Widen(${inner}))`, "0")};`;
  expect(codesOf(code, release)).toEqual([]);
});

it("stops reporting a page's errors", () => {
  const page = pageOf(asl1`${times(2000, (n) => `let a${n} = b${n};`)}`);
  expect(programOf().checkPage(page).diagnostics).toHaveLength(checkLimits.errorsInPage);
});

it("gives a tree or a fault for any rearranged library, and never throws", () => {
  const { environment, prelude } = ownSpec();
  const operand = /\b[A-Za-z]\w*|\b\d+\b|'[01]*'/g;
  const swaps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
  let parsed = 0;
  fc.assert(
    fc.property(fc.constantFrom(...environment, ...prelude), swaps, (block, pairs) => {
      const code = block.text.replace(/\/\/.*/g, "");
      const words = code.match(operand)!;
      for (const [to, from] of pairs) words[to % words.length] = words[from % words.length];
      const text = code.replace(operand, () => words.shift()!);
      const program = new Program([{ ...block, text }], { ...ownSpec(), environment: [] });
      if (program.diagnostics.length > 0) return;
      parsed++;
      for (const id of program.subprogramIds()) program.subprogram(id)?.body();
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(parsed).toBeGreaterThan(20);
});
