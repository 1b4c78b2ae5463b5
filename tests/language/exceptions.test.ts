import { UnsupportedInstruction } from "asl2ts/runtime";
import { describe, expect, it } from "vitest";
import { answers } from "./evaluate.js";
import { samples } from "./samples.js";

const library = `
  type Negative of exception {size : integer};
  type Zero of exception {-};
  func Check(x : integer) => integer begin
    if x < 0 then throw Negative{size = -x}; elsif x == 0 then throw Zero{-}; end;
    return x;
  end;
  func Twice(x : integer) => integer begin return 2 * Check(x); end;
  func Size(x : integer) => integer begin
    try return Check(x); catch when e : Negative => return e.size; end;
  end;`;

describe("an exception", () => {
  samples("asl1", [
    [
      "leaves calls for the catcher of its type, and keeps what was assigned",
      14 + 300,
      `try r = Twice(a); r = Twice(b);
       catch when Zero => r = -1; when e : Negative => r = r + 100 * e.size; end;`,
      library,
    ],
    [
      "passes a try that does not take it",
      4,
      `try
         try r = Twice(a - 7); catch when Negative => r = 1; end;
         r = 2;
       catch when Negative => r = 3; otherwise => r = 4; end;`,
      library,
    ],
    [
      "goes outward from a catcher",
      2,
      `try
         try r = Check(b); catch when Negative => throw Zero{-}; when Zero => r = 1; end;
       catch when Zero => r = 2; end;`,
      library,
    ],
    [
      "is caught in each round of a loop",
      6 + 28,
      "for i = b to a do if i != 0 then r = r + Size(i); end; end;",
      library,
    ],
  ]);

  it("that nothing catches makes the instruction unsupported", async () => {
    const outcome = answers("asl1", { library, code: "r = Size(a - 7);" });
    await expect(outcome).rejects.toThrow(UnsupportedInstruction);
    await expect(outcome).rejects.toThrow("Check throws Zero");
  });

  it("must be of an exception's type", async () => {
    await expect(answers("asl1", { code: "throw a;" })).rejects.toThrow("integer is no exception");
  });
});
