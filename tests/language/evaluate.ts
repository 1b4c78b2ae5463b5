// Runs a few statements of either dialect by every route through the compiler.
import { Machine } from "asl2ts/runtime";
import { compileSpecification } from "../../generator/build/compile.js";
import { loadModules } from "../../generator/build/load.js";
import type { Page } from "../../generator/read/model.js";
import type { Dialect } from "../../grammar/span.js";

/** The statements leave their answer in the integer `r`. They may read `a` = 7 and `b` = -3. */
export interface Sample {
  readonly library?: string;
  /** Statements before `code`, for the page's decode block. `a` and `b` then come from the word. */
  readonly decode?: string;
  readonly code: string;
}

/** The statements stand in the page, in a function, and in a call that has constant arguments. */
const frames = {
  asl0: {
    start: (a: string, b: string) =>
      `integer a = SInt(${a}); integer b = SInt(${b}); integer r = 0;`,
    registers: ["X[1, 64]", "X[2, 64]"],
    wrap: (code: string) =>
      `integer Sample(integer a, integer b)\n${`integer r = 0;\n${code}\nreturn r;`.replace(/^/gm, "    ")}`,
    finish: `V[0, 128] = r<127:0>;
V[1, 128] = Sample(SInt(X[1, 64]), SInt(X[2, 64]))<127:0>;
V[2, 128] = Sample(7, -3)<127:0>;`,
  },
  asl1: {
    start: (a: string, b: string) => `let a = SInt(${a}); let b = SInt(${b}); var r : integer = 0;`,
    registers: ["X{64}(1)", "X{64}(2)"],
    wrap: (code: string) =>
      `func Sample(a : integer, b : integer) => integer begin var r : integer = 0;\n${code}\nreturn r; end;`,
    finish: `V{128}(0) = r[127:0];
      V{128}(1) = Sample(SInt(X{64}(1)), SInt(X{64}(2)))[127:0];
      V{128}(2) = Sample(7, -3)[127:0];`,
  },
};

const FIELDS = [
  { name: "imma", low: 8, width: 4 },
  { name: "immb", low: 12, width: 4 },
];
const WORD = 0xd700;

async function build(dialect: Dialect, { library = "", decode, code }: Sample, optimize: boolean) {
  const block = (text: string) => ({ text, dialect, file: "sample.asl", origins: [0, 1, 1] });
  const { start, registers, wrap, finish } = frames[dialect];
  const early = decode ? `${start("imma", "immb")}\n${decode}` : "";
  const late = `${decode ? "" : start(registers[0], registers[1])}\n${code}\n${finish}`;
  const place = { file: "sample.asl", line: 1, column: 1 };
  const words = { fixed: { mask: 0xff, value: 0 }, excluded: [] };
  const encodings = [{ name: "sample", label: "", words: [words], syntax: "SAMPLE", symbols: [] }];
  const shouldBe = { mask: 0, value: 0 };
  const page: Page = {
    id: "sample",
    title: "SAMPLE",
    summary: "",
    group: "base",
    place,
    classes: [
      { name: "", place, fields: FIELDS, words, shouldBe, encodings, decode: block(early) },
    ],
    operation: block(late),
  };
  const { files, diagnostics } = await compileSpecification(
    { pages: [page], library: [block(library), block(wrap(`${decode ?? ""}\n${code}`))] },
    { optimize, features: {} },
  );
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return loadModules(files);
}

/** The different answers of the tuned and the plain form, so one if all is well. */
export async function answers(dialect: Dialect, sample: Sample): Promise<bigint[]> {
  const found = new Set<bigint>();
  for (const optimize of [true, false]) {
    const { decode } = await build(dialect, sample, optimize);
    const cpu = new Machine({ vectorLength: 256 });
    cpu.x.set(1, 7n);
    cpu.x.set(2, BigInt.asUintN(64, -3n));
    decode(WORD)!.execute(cpu);
    for (const n of [0, 1, 2]) found.add(BigInt.asIntN(128, cpu.v.get(n)));
  }
  return [...found];
}
