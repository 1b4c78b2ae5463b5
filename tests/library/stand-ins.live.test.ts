// The tuned form uses stand-ins and the plain form does not, so the plain form is the release's ASL.
import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { untestedStandIns } from "../../generator/build/untested-stand-ins.js";
import { Program } from "../../generator/check/index.js";
import { ownSpec } from "../../generator/check/own-spec.js";
import type { Call, Subprogram } from "../../generator/check/typed.js";
import type { CodeBlock } from "../../generator/read/model.js";
import { lacks } from "../support/needs.js";
import { releaseFolder } from "../support/releases.js";
import { effort } from "./effort.js";
import { floatProbes, ordinaryArguments } from "./float-probes.js";
import { preludeProbes } from "./prelude-probes.js";
import {
  between,
  bits,
  predicate,
  compileProbes,
  nameOf,
  pageOf,
  trialsOf,
  type Probe,
} from "./probe.js";
import { fingerprintsOf, readLibrary } from "./release-library.js";

// Formatting is half the cost of compiling these hundreds of pages, and changes no result.
vi.mock("prettier", () => ({ format: async (text: string) => text }));

// The release's ASL cannot unpack a number without multiplying reals.
const reals = vi.hoisted(() => ({ products: 0 }));
vi.mock(import("../../runtime/real.js"), async (importOriginal) => {
  const original = await importOriginal();
  const realMultiply: typeof original.realMultiply = (a, b) => {
    reals.products++;
    return original.realMultiply(a, b);
  };
  return { ...original, realMultiply };
});

const releases = ["2022-09", "2025-09"] as const;
const libraries = {} as Record<(typeof releases)[number], readonly CodeBlock[]>;

const allProbes: Probe[] = [
  ...floatProbes,
  ...preludeProbes,
  ...["{PL * 4}(a)", "(a, PL * 4)"].map((args) => ({
    call: `CounterToPredicate${args}[b * PL +: PL]`,
    parameters: [bits(16), between(0, 3), predicate],
    results: [predicate],
    trials: 500,
  })),
  ...[40, 64, 96, 104].map((width) => ({
    call: "Poly32Mod2(a, b)",
    parameters: [bits(width), bits(32)],
    results: [bits(32)],
  })),
];

/** The ids of what a probe calls itself. None if the release has no such signature. */
function callees(program: Program, probe: Probe): string[] {
  const within = (node: unknown): string[] => {
    if (typeof node !== "object" || node === null) return [];
    const own = "callee" in node ? [(node as Call).callee.id] : [];
    const children = Object.entries(node).filter(([key]) => !["span", "callee"].includes(key));
    return [...own, ...children.flatMap(([, child]) => within(child))];
  };
  return within(program.checkPage(pageOf(probe, 0)).classes);
}

describe.skipIf(lacks("shared"))("stand-ins", () => {
  beforeAll(async () => {
    for (const release of releases) {
      const folder = await releaseFolder(release);
      libraries[release] = await readLibrary(join(folder, "shared_pseudocode.html"));
    }
  });

  test("the recorded fingerprints are those of the releases tested here", () => {
    expect(ownSpec().fingerprints).toEqual(fingerprintsOf(Object.values(libraries)));
  });

  test("each stand-in replaces something", () => {
    const [all, used] = [new Set<string>(), new Set<string>()];
    const place = ({ span }: Subprogram) => `${(span.source as CodeBlock).file} ${span.start}`;
    for (const library of Object.values(libraries)) {
      const program = new Program(library);
      for (const id of program.subprogramIds()) {
        const subprogram = program.subprogram(id);
        if (subprogram?.origin === "stand-in") all.add(`${subprogram.name} ${place(subprogram)}`);
        const standIn = subprogram && program.standIn(subprogram);
        if (standIn) used.add(`${standIn.name} ${place(standIn)}`);
      }
    }
    expect([...used].sort()).toEqual([...all].sort());
  });

  describe.each(releases)("on %s", (release) => {
    const untested = new Set<string>();
    let probes: Probe[];
    let tuned: Awaited<ReturnType<typeof compileProbes>>;
    beforeAll(async () => {
      const program = new Program(libraries[release]);
      const replaced = program.standInFingerprints();
      for (const id of replaced.keys()) untested.add(id);
      probes = allProbes.filter((probe) => {
        const ids = callees(program, probe).filter((id) => replaced.has(id));
        for (const id of ids) untested.delete(id);
        return ids.length > 0;
      });
      tuned = await compileProbes(probes, libraries[release], true);
    });

    test("every replaced function has a probe", () => expect([...untested]).toEqual([]));

    test("each equals the ASL in results and FPSR", async () => {
      const plain = await compileProbes(probes, libraries[release], false);
      for (const probe of probes) {
        const property = fc.property(trialsOf(probe), (trial) => {
          deepStrictEqual(tuned(probe, trial), plain(probe, trial));
        });
        const details = fc.check(property, { seed: 5, numRuns: (probe.trials ?? 100) * effort });
        const failure = `${fc.stringify(details.counterexample)}\n${details.errorInstance}`;
        expect.soft(details.failed, `${nameOf(probe)}: ${failure}`).toBe(false);
      }
    });

    test("ordinary operands, zeros and exact results stay on the host", () => {
      const usesReals = (probe: Probe, args: bigint[]) => {
        reals.products = 0;
        tuned(probe, { args, vectorLength: 256, fpcr: 0, fpsr: 0 });
        return reals.products > 0;
      };
      const scalar = floatProbes.filter(
        (each) => probes.includes(each) && !/Reduce/.test(each.call),
      );
      const declined = scalar.filter((probe) =>
        ordinaryArguments(probe).some((args) => usesReals(probe, args)),
      );
      expect(declined.map(nameOf)).toEqual([]);
      const subnormals = [1n, 1n, 1n];
      expect(usesReals(scalar[0], subnormals)).toBe(true);
    });
  });

  describe("after an edit to the release", () => {
    const add = floatProbes.find(
      ({ call, results }) => /^FPAdd\(/.test(call) && results[0].type === "bits(32)",
    )!;
    const edit = (pattern: RegExp, replacement: string) => {
      const library = libraries["2025-09"];
      expect(library.filter(({ text }) => pattern.test(text))).toHaveLength(1);
      return library.map((block) =>
        pattern.test(block.text)
          ? { ...block, text: block.text.replace(pattern, replacement) }
          : block,
      );
    };
    const inForce = (library: readonly CodeBlock[], id: string) => {
      const program = new Program(library);
      return program.standIn(program.subprogram(id)!) !== undefined;
    };
    /** 3 + 1, which a stand-in would take. */
    const sum = async (library: readonly CodeBlock[]) => {
      const run = await compileProbes([add], library, true);
      const args = [0x40400000n, 0x3f800000n, 1n];
      return run(add, { args, vectorLength: 128, fpcr: 0, fpsr: 0 }).results;
    };
    const theSum = /(func FPAdd\{[^]*?value1) \+ (value2;)/;

    test("an edited function runs as edited, and other stand-ins stay", async () => {
      const library = edit(theSum, "$1 - $2");
      expect(await sum(library)).toEqual([0x40000000n]);
      expect(inForce(library, "FPMul")).toBe(true);
    });

    test("so does an edited callee, however deep", async () => {
      const library = edit(/(func NormalizeReal[^]*return \(mantissa, exponent)/, "$1 + 1");
      expect(await sum(library)).toEqual([0x41000000n]);
      expect(inForce(library, "FPMul")).toBe(false);
      expect(inForce(library, "FPCompare")).toBe(true);
    });

    test("the user is told which stand-ins gave way, and of none in a known release", () => {
      expect(untestedStandIns(new Program(edit(theSum, "$1 - $2")))).toMatchObject([
        {
          severity: "warning",
          code: "slower-library",
          message: expect.stringMatching(/: .*FPAdd\b/),
        },
      ]);
      for (const library of Object.values(libraries))
        expect(untestedStandIns(new Program(library))).toEqual([]);
    });

    test("comments and spacing change nothing", () => {
      expect(inForce(edit(theSum, "$1 /* plus */ +\n  $2"), "FPAdd_4")).toBe(true);
    });
  });
});
