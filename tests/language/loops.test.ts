import { describe } from "vitest";
import { samples } from "./samples.js";

describe("a loop's counter", () =>
  samples("asl1", [
    [
      "outlives the loop as a function's only result",
      3,
      "r = Root(a);",
      `func Root(n : integer) => integer begin
         for i = 0 to n do if i * i > n then return i; end; end;
         unreachable;
       end;`,
    ],
    [
      "outlives the loop in an exception",
      3,
      `try for i = 0 to a do if i * i > a then throw Found{at = i}; end; end;
       catch when e : Found => r = e.at; end;`,
      "type Found of exception {at : integer};",
    ],
  ]));
