// Calls library functions from tests. Each call becomes a page that takes the arguments from
// registers and leaves the results there, so it is compiled as an instruction's call would be.
import fc from "fast-check";
import { compileSpecification } from "../../generator/build/compile.js";
import { loadModules } from "../../generator/build/load.js";
import type { CodeBlock, Page } from "../../generator/read/model.js";
import { Machine } from "../../runtime/index.js";
import { bitPattern } from "./floats.js";

/** A type of ASL, whose values all appear here as bigints. */
export interface Kind {
  type: string;
  /** ASL that gives the value in a register. */
  read: (register: number) => string;
  /** ASL that turns a value into bits, and how many. */
  write: (value: string) => [string, number | string];
  signed?: boolean;
  values: fc.Arbitrary<bigint>;
}

export interface Probe {
  /** ASL1, with the arguments named `a`, `b`, `c`… */
  call: string;
  /** A statement that runs first, such as the call of a setter. */
  before?: string;
  parameters: Kind[];
  results: Kind[];
  /** For arguments that depend on each other. */
  values?: fc.Arbitrary<bigint[]>;
  /** How many it takes to reach its corners, where that is more than usual. */
  trials?: number;
  /** The results, or undefined where an assertion must fail. */
  model?: (args: bigint[], vectorLength: number) => bigint[] | undefined;
}

export const bits = (width: number, values = bitPattern(width)): Kind => ({
  type: `bits(${width})`,
  read: (n) => `Z{${width}}(${n})`,
  write: (value) => [value, width],
  values,
});

/** It is read from `width` bits, which is all that the optimiser knows of its range. */
export const integer = (
  width: number,
  values = bitPattern(width).map((value) => BigInt.asIntN(width, value)),
): Kind => ({
  type: "integer",
  read: (n) => `Builtin_SInt(Z{${width}}(${n}))`,
  write: (value) => [`${value}[${width - 1}:0]`, width],
  signed: true,
  values,
});

export const between = (min: number, max: number) =>
  integer(16, fc.noBias(fc.bigInt(BigInt(min), BigInt(max))));

export const boolean: Kind = {
  type: "boolean",
  read: (n) => `Z{8}(${n})[0] == '1'`,
  write: (value) => [`(if ${value} then '00000001' else '00000000')`, 8],
  values: fc.noBias(fc.bigInt(0n, 1n)),
};

/** As wide as the machine's predicates. */
export const predicate: Kind = {
  type: "bits(PL)",
  read: (n) => `P{PL}(${n})`,
  write: (value) => [value, "PL"],
  values: fc.oneof(bitPattern(16), bitPattern(64), bitPattern(256)),
};

const FIRST_RESULT = 16;

export function pageOf({ call, before = "", parameters, results }: Probe, index: number): Page {
  const names = results.map((_, i) => `result${i}`);
  const types = results.map(({ type }) => type);
  const list = (items: string[]) => (items.length > 1 ? `(${items.join(", ")})` : items[0]);
  const lines = [
    "let PL : integer = CurrentVL() DIV 8;",
    ...parameters.map(({ type, read }, i) => `var ${"abcdefgh"[i]} : ${type} = ${read(i)};`),
    before,
    `let ${list(names)} : ${list(types)} = ${call};`,
    ...results.map(({ write }, i) => {
      const [value, width] = write(names[i]);
      return `Z{${width}}(${FIRST_RESULT + i}) = ${value};`;
    }),
  ];
  const place = { file: call, line: 1, column: 1 };
  const words = { fixed: { mask: 0xffffffff, value: index }, excluded: [] };
  const encodings = [
    { name: `probe_${index}`, label: "", words: [words], syntax: "", symbols: [] },
  ];
  const shouldBe = { mask: 0, value: 0 };
  return {
    id: `probe_${index}`,
    title: call,
    summary: "",
    group: "base",
    place,
    classes: [{ name: "", place, fields: [], words, shouldBe, encodings, decode: block("pass;") }],
    operation: { ...block(lines.join("\n")), file: call },
  };
}

export function block(text: string): CodeBlock {
  return { text: `${text}\n`, dialect: "asl1", file: "test.asl", origins: [0, 1, 1] };
}

export interface Trial {
  args: bigint[];
  vectorLength: number;
  fpcr: number;
  fpsr: number;
}

const vectorLengths = [128, 256, 512, 1024, 2048] as const;
const machines = new Map<number, Machine>(
  vectorLengths.map((vectorLength) => [vectorLength, new Machine({ vectorLength })]),
);

// FIZ, AH, FZ16, the rounding mode, FZ, DN and AHP.
const fpcrBits = fc.noBias(fc.nat(0x7ffffff)).map((value) => value & 0x7c80003);
const fpcr = fc.oneof(
  fc.constant(0),
  fpcrBits,
  fpcrBits.map((value) => value & 0xc00000),
);

export function trialsOf({ parameters, values }: Probe): fc.Arbitrary<Trial> {
  const scalable = parameters.includes(predicate);
  return fc
    .tuple(
      values ?? fc.tuple(...parameters.map((kind) => kind.values)),
      fc.noBias(fc.constantFrom(...(scalable ? vectorLengths : [256]))),
      fpcr,
      fc.noBias(fc.constantFrom(0, 0x10)),
    )
    .map(([args, vectorLength, fpcr, fpsr]) => ({
      args: args.map((arg, i) =>
        parameters[i] === predicate ? BigInt.asUintN(vectorLength / 8, arg) : arg,
      ),
      vectorLength,
      fpcr,
      fpsr,
    }));
}

/** The function that it gives runs a probe. `results` is undefined if an assertion failed. */
export async function compileProbes(
  probes: Probe[],
  library: readonly CodeBlock[],
  optimize: boolean,
) {
  const { files, diagnostics } = await compileSpecification(
    { pages: probes.map(pageOf), library },
    { optimize, features: {}, jobs: 1 },
  );
  const problems = diagnostics
    .filter(({ code }) => code !== "slower-library")
    .map(({ place, message }) => `${place?.file}: ${message}`);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  const { decode } = await loadModules(files);
  const instructions = new Map(probes.map((probe, index) => [probe, decode(index)!]));

  return (probe: Probe, { args, vectorLength, fpcr, fpsr }: Trial) => {
    const cpu = machines.get(vectorLength)!;
    Object.assign(cpu, { fpcr, fpsr });
    args.forEach((arg, i) => {
      if (probe.parameters[i] === predicate) cpu.p.set(i, arg);
      else cpu.z.set(i, BigInt.asUintN(vectorLength, arg));
    });
    probe.results.forEach((_, i) => cpu.z.set(FIRST_RESULT + i, 0n));
    try {
      instructions.get(probe)!.execute(cpu);
    } catch (error) {
      if ((error as Error).name === "AssertionFailure") return { results: undefined };
      throw error;
    }
    const results = probe.results.map(({ signed, write }, i) => {
      const value = cpu.z.get(FIRST_RESULT + i);
      return signed ? BigInt.asIntN(Number(write("")[1]), value) : value;
    });
    return { results, fpsr: cpu.fpsr };
  };
}

export const nameOf = ({ before, call, parameters }: Probe) =>
  `${before ?? call} of ${parameters.map(({ type }) => type).join(", ")}`;
