import { expect, test } from "vitest";
import { detectDialect } from "../../grammar/index.js";

test.each([
  ["integer d = UInt(Rd);", "asl0"],
  ["constant bits(4) Mask = '0001';", "asl0"],
  ["if size == '11' then UNDEFINED;", "asl0"],
  ["X[d, 64] = x<7:0>;", "asl0"],
  ["integer esize = 8 << UInt(si", "asl0"],
  ["let d : integer = UInt(Rd);", "asl1"],
  ["X{64}(d) = a :: b;", "asl1"],
  ["func F() => integer begin return 1; end;", "asl1"],
  ["if a then f(); end; // integer x, boolean y", "asl1"],
  ['f("let x"); // var y', undefined],
  ["Hint_Yield();", undefined],
])("%s is %s", (text, dialect) => expect(detectDialect(text)).toBe(dialect));
