import { describe, expect, it } from "vitest";
import { answers } from "./evaluate.js";
import { samples } from "./samples.js";

describe("ASL1", () =>
  samples("asl1", [
    [
      "rounds DIVRM, MOD and >> down",
      -1 + 40 - 200 - 21000,
      "r = (b DIVRM a) + 10 * (b MOD a) + 100 * (b >> 1) + 1000 * ((a * b * 2) DIV 2);",
    ],
    [
      "keeps large integers and shifts exact",
      (-3n << 107n) - 1n + 7n ** 30n,
      "r = (b << (a + 100)) + (b >> (a * 1000)) + (a >> (a + 25)) + a ^ 30;",
    ],
    [
      "starts an integer at the allowed value nearest to zero",
      3 - 20 + 2000 + 160000,
      `var x : integer{3..5}; var y : integer{-9..-2}; var z : integer{-1..1};
       var w : integer{-2, 2, 9};
       r = x + 10 * y + 100 * z + 1000 * w + 10000 * (ARBITRARY : integer{16..a * 9});`,
    ],
    [
      "counts down, and reads a loop's bound once",
      0o76543 + 28,
      `for i = a downto -b do r = r * 8 + i; end;
       var n = a; for i = 1 to n do n = n - 1; r = r + i; end;`,
    ],
    [
      "passes over an alternative whose guard fails",
      3,
      `case a of
         when 1..6, 8 => r = 1; when 7 where b > 0 => r = 2; when >= 7 where b < 0 => r = 3;
       end;`,
    ],
    [
      "prefers an implementation to the impdef before it",
      2,
      "r = Choice();",
      `impdef func Choice() => integer begin return 1; end;
       implementation func Choice() => integer begin return 2; end;`,
    ],
    ["joins literal strings", 1, `r = if ("a" ++ "b") == "ab" then 1 else 0;`],
    ["has Unreachable without a library", 7, "if a == 0 then Unreachable(); end; r = a;"],
  ]));

describe("ASL0", () =>
  samples("asl0", [
    [
      "rounds DIV down, and QUOT toward zero",
      -1 + 40 - 300 - 2000 - 300000,
      `r = (b DIV a) + 10 * (b MOD a) + 100 * (a DIV b) + 1000 * (a MOD b)
    + 10000 * (b QUOT a) + 100000 * (b REM a);`,
    ],
    ["shifts the other way by a negative amount", -1 + 5600, "r = (b << b) + 100 * (a >> b);"],
    [
      "reads an accessor that shares its name with a bit",
      8,
      "bits(1) X = '1'; r = UInt(X[1, 64]) + UInt(X);",
    ],
    ["divides integers to a real", -2, "r = RoundTowardsZero(a / b);"],
    ["negates after a power, and before a division", -49 - 400, "r = -a ^ 2 + 100 * (-a DIV 2);"],
  ]));

it("carries records, tuples, arrays and reals from decode to the operation", async () => {
  const library = "type Pair of record {x : integer, ys : array [[2]] of integer};";
  const decode = `var p : Pair; p.ys[[1]] = a; let half = Real(a) / 2.0;
    var t = (a, b); if b < 0 then t = (t.item1, t.item0); end;`;
  const code =
    "p.x = p.x + 1; r = p.x + 10 * p.ys[[1]] + 100 * t.item1 + RoundDown(half * 2000.0);";
  expect(await answers("asl1", { library, decode, code })).toEqual([7771n]);
});
