import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { allocationOf } from "../bench/measure.js";

// Bundled, so that Vitest does not transform the code.
const { outputFiles } = await build({
  entryPoints: [join(packageRoot, "runtime/float/index.ts")],
  bundle: true,
  write: false,
  format: "iife",
  globalName: "natives",
});
const natives = compileFunction(`${outputFiles[0].text}\nreturn { ...natives };`)();

// About 1.1, about -2.3, 4 and zero.
const singles = [0x3f8ccccd, 0xc0133333 | 0, 0x40800000, 0];
const doubles = [
  [0x9999999a | 0, 0x3ff19999],
  [0x66666666, 0xc0026666 | 0],
  [0, 0x40100000],
  [0, 0],
];

const calls: Record<string, (i: number, j: number) => unknown[]> = {
  addSingles: (i, j) => [singles[i], singles[j]],
  multiplySingles: (i, j) => [singles[i], singles[j]],
  divideSingles: (i, j) => [singles[i], singles[j]],
  sqrtSingle: (i) => [singles[i]],
  multiplyAddSingles: (i, j) => [singles[j], singles[i], singles[j]],
  addDoubles: (i, j) => [...doubles[i], ...doubles[j]],
  multiplyDoubles: (i, j) => [...doubles[i], ...doubles[j]],
  divideDoubles: (i, j) => [...doubles[i], ...doubles[j]],
  sqrtDouble: (i) => doubles[i],
  multiplyAddDoubles: (i, j) => [...doubles[j], ...doubles[i], ...doubles[j]],
  convertFloat: (i) => [false, true, ...doubles[i]],
  roundToIntegral: (i) => [true, ...doubles[i]],
  floatToFixed: (i) => [64, true, ...doubles[i], 0, false],
  fixedToFloat: (i) => [true, ...doubles[i], 0, false],
};

test.each(Object.entries(calls))("%s allocates nothing, once V8 has optimised it", (name, args) => {
  const cpu = { fpsrBits: 0, highWord: 0 };
  const cases = Array.from({ length: 32 }, (_, n) => {
    const roundUp = (n >> 4) << 22;
    return [cpu, ...args(n & 3, (n >> 2) & 3), roundUp];
  });
  const loop = (rounds: number) => {
    for (let round = 0; round < rounds; round++) {
      if (round % 7 === 0) cpu.fpsrBits = 0;
      Reflect.apply(natives[name], undefined, cases[round & 31]);
    }
  };
  expect(allocationOf(loop, 10_000, 500)).toBeLessThan(1);
});
