import { describe } from "vitest";
import { samples } from "./samples.js";

const REGISTER = `
  type Nibbles of bits(64) {[3:0] Low, [7:4] High};
  accessor R() <=> value : Nibbles begin
    getter return X{64}(5); end;
    setter X{64}(5) = value; end;
  end;`;

const COUNTER = "func Next() => integer begin X{64}(6) = X{64}(6) + 1; return 5; end;";

const RECORDS = `
  type Point of record {x : integer, y : integer};
  type Table of record {rows : array [[3]] of integer, bytes : array [[3]] of bits(8)};`;

const SUM = `
Sum(bits(8) &total, integer n)
    for i = 0 to n
        total = total + i;`;

describe("ASL1's assignments", () =>
  samples("asl1", [
    [
      "write several slices of an accessor",
      0x21,
      "R() = Zeros{64}; R()[3:0, 7:4] = (a + 11)[7:0]; r = UInt(R());",
      REGISTER,
    ],
    [
      "write several fields of an accessor",
      0x21,
      "R() = Zeros{64}; R().[Low, High] = (a + 11)[7:0]; r = UInt(R());",
      REGISTER,
    ],
    [
      "write several slices of a tuple's element",
      0x21,
      "var t = (Zeros{8}, a); t.item0[3:0, 7:4] = (a + 11)[7:0]; r = UInt(t.item0);",
    ],
    [
      "evaluate an accessor's arguments once",
      1,
      "X{64}(6) = Zeros{64}; X{64}(Next())[0] = '1'; r = UInt(X{64}(6));",
      COUNTER,
    ],
    [
      "read all of a tuple before they write any",
      13,
      "var t = (0, 1); for i = 1 to a do t = (t.item1, t.item0 + t.item1); end; r = t.item0;",
    ],
    [
      "swap slices and fields",
      0x70 - 293,
      `var v = a[7:0]; v[3:0, 7:4] = v;
       var p = Point{y = b, x = a}; p.(x, y) = (p.y, p.x);
       r = UInt(v) + p.x * 100 + p.y;`,
      RECORDS,
    ],
    [
      "copy records and arrays",
      7799,
      `var p : Table; p.rows[[1]] = a; p.bytes[[a - 6]] = a[7:0];
       var q = p; q.rows[[1]] = 9; q.bytes[[1]] = 9[7:0];
       r = 1000 * p.rows[[1]] + 100 * UInt(p.bytes[[1]]) + 10 * q.rows[[1]] + UInt(q.bytes[[1]]);`,
      RECORDS,
    ],
  ]));

describe("ASL0's assignments", () =>
  samples("asl0", [
    [
      "write several slices of an element",
      0x2100,
      "bits(16) v = Zeros(); Elem[v, 1, 8]<3:0, 7:4> = (a + 11)<7:0>; r = UInt(v);",
    ],
    [
      "reach the caller through a procedure's reference",
      8,
      "for i = 0 to a\n    Increment(r);",
      "Increment(integer &x)\n    x = x + 1;",
    ],
    [
      "reach a slice or an element through a reference, in a loop",
      0x1c1c,
      "bits(16) v = Zeros(); Sum(v<7:0>, a); Sum(Elem[v, 1, 8], a); r = UInt(v);",
      SUM,
    ],
    [
      "give a width to a call, beside a name that they declare",
      7,
      "bits(8) v; (v, carry) = Cut(a); r = UInt(v);",
      "(bits(N), bit) Cut(integer x)\n    return (x<N-1:0>, '0');",
    ],
    [
      "give a width to one side of a concatenation",
      0x07ff,
      "bits(8) high = Zeros() : a<2:0>; bits(16) v = high : Ones(); r = UInt(v);",
    ],
  ]));
