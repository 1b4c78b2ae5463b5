// Compiles ASL1 that a test has made up, as the one page of a build.
import { Machine } from "asl2ts/runtime";
import fc from "fast-check";
import { loadModules } from "../../generator/build/load.js";
import { Program } from "../../generator/check/index.js";
import { compileIndex, Compiler } from "../../generator/compiler.js";
import type { Page } from "../../generator/read/model.js";

/** `ASL2TS_SOAK=20` runs twenty times the cases, from another seed. */
const soak = Number(process.env.ASL2TS_SOAK ?? 1);
export const runs = (count: number) => ({ seed: soak, numRuns: count * soak });

export interface Source {
  library?: string;
  decode?: string;
  operation: string;
}

const FIELDS = { Rd: [0, 5], Rn: [5, 5], Rm: [10, 5], Pg: [15, 3], imm6: [18, 6], size: [24, 2] };
export type Fields = Record<keyof typeof FIELDS, number>;

const REGISTERS = "let d = UInt(Rd); let n = UInt(Rn); let m = UInt(Rm); let g = UInt(Pg);";

/** Few registers, so that they often coincide. */
export const fields: fc.Arbitrary<Fields> = fc.record({
  Rd: fc.nat(2),
  Rn: fc.nat(2),
  Rm: fc.nat(2),
  Pg: fc.nat(1),
  imm6: fc.nat(63),
  size: fc.nat(3),
});

export const wordOf = (values: Fields) =>
  Object.entries(FIELDS).reduce(
    (word, [name, [low]]) => word | (values[name as keyof Fields] << low),
    0,
  );

const block = (text: string) => ({
  text,
  dialect: "asl1" as const,
  file: "test.asl",
  origins: [0, 1, 1],
});

function pageOf({ decode = "", operation }: Source): Page {
  const place = { file: "test.asl", line: 1, column: 1 };
  const words = { fixed: { mask: 0xfc000000, value: 0 }, excluded: [] };
  const encodingClass = {
    name: "",
    place,
    fields: Object.entries(FIELDS).map(([name, [low, width]]) => ({ name, low, width })),
    words,
    shouldBe: { mask: 0, value: 0 },
    encodings: [{ name: "test", label: "", words: [words], syntax: "TEST", symbols: [] }],
    decode: block(REGISTERS + decode),
  };
  return {
    id: "test",
    title: "TEST",
    summary: "",
    group: "base",
    place,
    classes: [encodingClass],
    operation: block(operation),
  };
}

const compilers = new Map<string, Compiler>();

function compilerFor(library: string, optimize: boolean) {
  const key = `${optimize} ${library}`;
  if (!compilers.has(key)) {
    compilers.set(
      key,
      new Compiler(new Program(library ? [block(library)] : []), { optimize, features: {} }),
    );
  }
  return compilers.get(key)!;
}

export const compilePage = (source: Source, optimize = true) =>
  compilerFor(source.library ?? "", optimize).compilePage(pageOf(source));

const libraryModules = new WeakMap<Compiler, Map<string, ReturnType<Compiler["compileLibrary"]>>>();

export async function compile(source: Source, optimize: boolean) {
  const compiler = compilerFor(source.library ?? "", optimize);
  const page = await compilePage(source, optimize);
  if (page.status === "failed") throw new Error(`${page.reason}\n${source.operation}`);
  const known = libraryModules.get(compiler) ?? new Map();
  libraryModules.set(compiler, known);
  const modules = [page.module, await compileIndex(["test"])];
  const needs = new Set(page.module.needs);
  for (const key of needs) {
    if (!known.has(key)) known.set(key, compiler.compileLibrary(key));
    modules.push(await known.get(key));
    modules.at(-1)!.needs.forEach((need) => needs.add(need));
  }
  const { decode } = await loadModules(new Map(modules.map(({ path, text }) => [path, text])));
  return {
    text: page.module.text,
    execute: (cpu: Machine, values: Fields) => decode(wordOf(values))!.execute(cpu),
  };
}

/** Bytes that often lie at the edges of a lane's range. */
export const edgyBytes = (length: number) =>
  fc.array(fc.oneof(fc.constantFrom(0, 0, 0xff, 0xff, 1, 0x7f, 0x80), fc.nat(255)), {
    minLength: length,
    maxLength: length,
  });
