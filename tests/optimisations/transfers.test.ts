// Loops between a vector and memory, some of which may move it as one block.
import { Machine } from "asl2ts/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, edgyBytes, fields, runs } from "./compile.js";

const usually = <T>(usual: T[], odd: T[]) =>
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));

const shapes = fc.record({
  esize: fc.constantFrom(8, 16, 32, 64),
  isLoad: fc.boolean(),
  width: fc.constantFrom("VL", "128"),
  address: usually(
    ["running", "base + offset", "base + (UInt(imm6[1:0]) + e) * size"],
    [
      "base",
      "base + 2 * e * size",
      "base - e * size",
      "base + (e MOD 3) * size",
      "base + UInt(vector[1:0]) + e * size",
    ],
  ),
  step: usually(["size"], ["2 * size", "1 + e"]),
  lane: usually(["e"], ["elements - 1 - e", "e DIVRM 2"]),
  change: usually([""], ["NOT"]),
  guard: usually(
    ["TRUE", "ActivePredicateElement{PL}(mask, e, esize)"],
    ["mask[e] == '1'", "!ActivePredicateElement{PL}(mask, e, esize)", "mask[0] == '1'"],
  ),
  after: usually(
    ["", "Z{W}(d) = vector;"],
    ["vector[7:0] = Zeros{8};", "X{64}(3) = running;", "vector[7:0] = e[7:0];"],
  ),
});

type Shape = typeof shapes extends fc.Arbitrary<infer T> ? T : never;

const consecutive: Shape = {
  esize: 8,
  isLoad: true,
  width: "VL",
  address: "running",
  step: "size",
  lane: "e",
  change: "",
  guard: "ActivePredicateElement{PL}(mask, e, esize)",
  after: "",
};

function operationOf({ esize, isLoad, width, address, step, lane, change, guard, after }: Shape) {
  const element = `vector[(${lane})*:esize]`;
  const access = isLoad
    ? `${element} = ${change} LoadBits(address, esize);`
    : `StoreBits{esize}(address, ${change} ${element});`;
  return `
    let VL : integer{} = CurrentVL();
    let esize : integer{} = ${esize};
    let size : integer{} = esize DIV 8;
    let W : integer{} = ${width};
    let PL : integer{} = VL DIV 8;
    let elements = W DIV esize;
    let mask : bits(PL) = P{PL}(g);
    let base : bits(64) = X{64}(n);
    var vector : bits(W) = Z{W}(d);
    var running : bits(64) = base;
    var offset : bits(64) = Zeros{64};
    for e = 0 to elements-1 do
      let address : bits(64) = ${address};
      if ${guard} then ${access} end;
      ${after}
      running = running + (${step});
      offset = offset + (${step});
    end;
    Z{W}(d) = vector;
    X{64}(m) = running + offset;`;
}

/** Two mappings meet at 4 GB, and the second may be read-only. Beyond them nothing is mapped. */
const BOUNDARY = 1n << 32n;
const HALF = 96;

const states = fc.sample(
  fc.record({
    word: fields,
    vectorLength: fc.constantFrom(128, 256),
    bytes: edgyBytes(2 * HALF),
    start: fc.integer({ min: -HALF - 4, max: HALF }),
    predicate: usually(
      [0xffffffff],
      [0x01010101, 0x55555555, 0x11111111, 0xfeffffff, 0xfffffffe, 0],
    ),
    readOnly: usually([false], [true]),
  }),
  { seed: runs(1).seed, numRuns: 40 },
);

function outcome(form: Awaited<ReturnType<typeof compile>>, state: (typeof states)[number]) {
  const cpu = new Machine({ vectorLength: state.vectorLength });
  const memory = Uint8Array.from(state.bytes);
  cpu.memory.map(BOUNDARY - BigInt(HALF), memory.subarray(0, HALF));
  cpu.memory.map(BOUNDARY, memory.subarray(HALF), { readOnly: state.readOnly });
  // The short cut is taken only in memory that has been touched.
  cpu.memory.read(BOUNDARY - 1n, 2);
  for (const n of [0, 1, 2]) {
    cpu.z.u8.set(state.bytes.slice(n, n + state.vectorLength / 8).reverse(), 256 * n);
    cpu.p.set(n, BigInt.asUintN(state.vectorLength / 8, BigInt(state.predicate)));
    cpu.x.set(n, BOUNDARY + BigInt(state.start));
  }
  let fault;
  try {
    form.execute(cpu, state.word);
  } catch (error) {
    fault = String(error);
  }
  return { fault, memory, registers: [0, 1, 2, 3].map((n) => [cpu.z.get(n), cpu.x.get(n)]) };
}

async function compareForms(shape: Shape) {
  const operation = operationOf(shape);
  const [tuned, plain] = [await compile({ operation }, true), await compile({ operation }, false)];
  for (const state of states) {
    expect(outcome(tuned, state), `${operation}\n${tuned.text}`).toEqual(outcome(plain, state));
  }
  return tuned.text;
}

test.each([8, 16, 32, 64] as const)(
  "consecutive lanes of %i bits move as a block",
  async (esize) => {
    expect(await compareForms({ ...consecutive, esize })).toContain("loadWords(");
    expect(await compareForms({ ...consecutive, esize, isLoad: false })).toContain("storeWords(");
  },
);

test("any such loop leaves the same registers, memory and fault in both forms", async () => {
  await fc.assert(
    fc.asyncProperty(shapes, async (shape) => void (await compareForms(shape))),
    runs(40),
  );
});
