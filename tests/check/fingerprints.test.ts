import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { asl0, asl1, pageOf, programOf, type Layers } from "./support.js";

const library = ({ limit = 1, step = 1, other = 1, width = 8, gap = " " } = {}) => [
  asl1`
    constant Limit${gap}=${gap}${limit};
    type Word of bits(${width});
    func Even(n : integer) => boolean begin return n == Limit ||${gap}Odd(n - 1); end;
    func Odd(n : integer) => boolean begin var w : Word;${gap}return Even(n - ${step}); end;
    func Odd(b : boolean) => integer begin return ${other}; end;`,
];
const page = pageOf(asl1`let a = Even(4);`);
const fingerprint = (layers: Layers) => programOf(layers).pageFingerprint(page);
const original = fingerprint({ release: library() });

describe("a page's fingerprint", () => {
  it("ignores spacing and comments", () => {
    const gaps = fc.array(fc.constantFrom(" ", "\t", "/* c */"), { minLength: 1 });
    fc.assert(
      fc.property(gaps, (gap) => {
        expect(fingerprint({ release: library({ gap: gap.join("") }) })).toBe(original);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it.each([{ limit: 2 }, { step: 2 }, { width: 9 }])("follows what it reaches: %o", (change) => {
    expect(fingerprint({ release: library(change) })).not.toBe(original);
  });

  it("ignores an overload that it does not call", () => {
    expect(fingerprint({ release: library({ other: 2 }) })).toBe(original);
  });

  it("ignores what the environment replaces", () => {
    const environment = [asl1`func Odd(n : integer) => boolean begin return TRUE; end;`];
    const replaced = fingerprint({ environment, release: library() });
    expect(replaced).not.toBe(original);
    expect(fingerprint({ environment, release: library({ step: 2 }) })).toBe(replaced);
  });

  it("does not depend on what was checked before", () => {
    const program = programOf({ release: library() });
    for (const id of program.subprogramIds().reverse()) program.subprogramFingerprint(id);
    expect(program.pageFingerprint(page)).toBe(original);
  });

  it("changes with a block that does not parse", () => {
    const [a, b] = [asl0`a = ;`, asl0`b = ;`].map((code) =>
      programOf().pageFingerprint(pageOf(code)),
    );
    expect(a).not.toBe(b);
  });
});

describe("a stand-in", () => {
  const standIn = (result: string) => [
    asl1`func Even(count : integer) => boolean begin return ${result}; end;`,
  ];
  const standIns = standIn("TRUE");
  const recorded = programOf({ release: library(), standIns }).standInFingerprints();
  const fingerprints = { Even: [recorded.get("Even")!] };
  const originOf = (layers: Layers) => {
    const program = programOf({ fingerprints, standIns, ...layers });
    return program.standIn(program.subprogram("Even")!)?.origin;
  };

  it("holds while the release's ASL is the recorded one", () => {
    expect(originOf({ release: library({ other: 2 }) })).toBe("stand-in");
  });

  it("gives way when a callee changes", () => {
    expect(originOf({ release: library({ step: 2 }) })).toBeUndefined();
  });

  it("needs the same signature", () => {
    const other = [asl1`func Even(n : real) => boolean begin return TRUE; end;`];
    expect(originOf({ release: library(), standIns: other })).toBeUndefined();
  });

  it("is part of a page's fingerprint only while it holds", () => {
    const release = library();
    expect(fingerprint({ release, standIns })).toBe(original);
    const holding = fingerprint({ release, standIns, fingerprints });
    expect(holding).not.toBe(original);
    expect(fingerprint({ release, standIns: standIn("FALSE"), fingerprints })).not.toBe(holding);
  });
});
