// Calls of the prelude's functions, each with a model that works on binary digits or plain bigints.
import fc from "fast-check";
import { between, bits, boolean, integer, predicate, type Kind, type Probe } from "./probe.js";

type Result = bigint | number | boolean | string;
type Model = (...args: bigint[]) => Result | Result[] | undefined;

const digits = (x: bigint, width: number) =>
  BigInt.asUintN(width, x).toString(2).padStart(width, "0");
const value = (x: Result) => (typeof x === "string" ? BigInt(`0b0${x}`) : BigInt(x));
const floor = (a: bigint, b: bigint) => (a - (((a % b) + b) % b)) / b;
const ceiling = (a: bigint, b: bigint) => -floor(-a, b);
const clamp = (x: bigint, min: bigint, max: bigint) => (x < min ? min : x > max ? max : x);
const provided = <T>(condition: boolean, result: () => T) => (condition ? result() : undefined);
const reverse = (text: string, size: number) =>
  text
    .match(new RegExp(`.{${size}}`, "g"))!
    .reverse()
    .join("");

/** A model gives a string for binary digits, and undefined where an assertion must fail. */
function probe(call: string, parameters: Kind[], results: Kind | Kind[], model: Model): Probe {
  return {
    call,
    parameters,
    results: [results].flat(),
    model: (args) => {
      const expected = model(...args);
      return expected === undefined ? undefined : [expected].flat().map(value);
    },
  };
}

const whole = integer(160);
const bit = bits(1);

function counts(n: number): Probe[] {
  const of = (name: string, result: Kind, model: (text: string) => Result | undefined) =>
    probe(`${name}(a)`, [bits(n)], result, (a) => model(digits(a, n)));
  const leading = (text: string, digit: string) => text.match(new RegExp(`^${digit}*`))![0].length;
  const highest = (text: string) => n - 1 - leading(text, "0");
  const lowest = (text: string) => leading(reverse(text, 1), "0");
  return [
    of("UInt", whole, (x) => x),
    of("SInt", whole, (x) => value(x) - (BigInt(x[0]) << BigInt(n))),
    of("BitCount", whole, (x) => x.replaceAll("0", "").length),
    of("HighestSetBit", whole, highest),
    of("LowestSetBit", whole, lowest),
    of("HighestSetBitNZ", whole, (x) => provided(x.includes("1"), () => highest(x))),
    of("LowestSetBitNZ", whole, (x) => provided(x.includes("1"), () => lowest(x))),
    of("CountLeadingZeroBits", whole, (x) => leading(x, "0")),
    of("CountLeadingSignBits", whole, (x) => leading(x, x[0]) - 1),
    of("BitReverse", bits(n), (x) => reverse(x, 1)),
    of("IsZero", boolean, (x) => !x.includes("1")),
    of("IsOnes", boolean, (x) => !x.includes("0")),
  ];
}

/** Each model takes one step, and gives the new digits and the one shifted out. */
const shiftSteps: Record<string, (x: string) => string[]> = {
  LSL: (x) => [`${x.slice(1)}0`, x[0]],
  LSR: (x) => [`0${x.slice(0, -1)}`, x.slice(-1)],
  ASR: (x) => [x[0] + x.slice(0, -1), x.slice(-1)],
  ROR: (x) => [x.slice(-1) + x.slice(0, -1), x.slice(-1)],
  ROL: (x) => [x.slice(1) + x[0], x[0]],
};

function shifts(n: number): Probe[] {
  return Object.entries(shiftSteps).flatMap(([name, step]) => {
    const shift = (a: bigint, amount: bigint) => {
      let state = [digits(a, n)];
      for (let i = 0; i < amount; i++) state = step(state[0]);
      return state;
    };
    const parameters = [bits(n), between(-1, n + 3)];
    return [
      probe(`${name}(a, b)`, parameters, bits(n), (a, b) => provided(b >= 0, () => shift(a, b)[0])),
      probe(`${name}_C(a, b)`, parameters, [bits(n), bit], (a, b) =>
        provided(b > 0, () => shift(a, b)),
      ),
    ];
  });
}

/** The call with its width in braces, and with it as the second argument. */
const bothForms = (name: string, n: number, rest = "") => [
  `${name}{${n}}(a${rest})`,
  `${name}(a, ${n}${rest})`,
];

function extensions(from: number, to: number): Probe[] {
  const extend = (a: bigint, unsigned: bigint) =>
    digits(a, from).padStart(to, unsigned ? "0" : digits(a, from)[0]);
  const each = (calls: string[], model: Model) =>
    calls.map((call) => probe(call, [bits(from), boolean], bits(to), model));
  return [
    ...each(bothForms("ZeroExtend", to), (a) => extend(a, 1n)),
    ...each(bothForms("SignExtend", to), (a) => extend(a, 0n)),
    ...each(bothForms("Extend", to, ", b"), extend),
    ...each([`Replicate{${to}}(a)`, `Replicate(a, ${to / from})`], (a) =>
      digits(a, from).repeat(to / from),
    ),
    ...each([`Zeros{${to}}`, `Zeros(${to})`], () => 0),
    ...each([`Ones{${to}}`, `Ones(${to})`], () => "1".repeat(to)),
    ...each([`ReplicateBit{${to}}(b)`], (_, zero) => (zero ? "0" : "1").repeat(to)),
  ];
}

function saturation(n: number): Probe[] {
  const saturate = (a: bigint, unsigned: bigint) => {
    const min = unsigned ? 0n : -(1n << BigInt(n - 1));
    const result = clamp(a, min, min + (1n << BigInt(n)) - 1n);
    return [digits(result, n), result !== a];
  };
  const parameters = [integer(n + 2), boolean];
  return (["Signed", "Unsigned", ""] as const).flatMap((prefix) => {
    const model = (a: bigint, b: bigint) => saturate(a, prefix ? BigInt(prefix === "Unsigned") : b);
    const forms = (name: string) => bothForms(prefix + name, n, prefix ? "" : ", b");
    return [
      ...forms("Sat").map((call) => probe(call, parameters, bits(n), (a, b) => model(a, b)[0])),
      ...forms("SatQ").map((call) => probe(call, parameters, [bits(n), boolean], model)),
    ];
  });
}

function integers(n: number): Probe[] {
  const x = integer(n);
  const log2 = (a: bigint) => a.toString(2).length - 1;
  const isPower = (a: bigint) => /^10*$/.test(a.toString(2));
  const ceilLog2 = (a: bigint) => log2(a) + (isPower(a) ? 0 : 1);
  const positive = (name: string, model: (a: bigint) => Result) =>
    probe(`${name}(a)`, [x], whole, (a) => provided(a > 0, () => model(a)));
  return [
    probe("Min(a, b)", [x, x], whole, (a, b) => (a < b ? a : b)),
    probe("Max(a, b)", [x, x], whole, (a, b) => (a > b ? a : b)),
    probe("Abs(a)", [x], whole, (a) => (a < 0 ? -a : a)),
    probe("IsEven(a)", [x], boolean, (a) => a % 2n === 0n),
    probe("IsOdd(a)", [x], boolean, (a) => a % 2n !== 0n),
    probe("IsPow2(a)", [x], boolean, isPower),
    probe("Log2(a)", [x], whole, (a) => provided(isPower(a), () => log2(a))),
    positive("FloorLog2", log2),
    positive("CeilLog2", ceilLog2),
    positive("FloorPow2", (a) => 1n << BigInt(log2(a))),
    probe("CeilPow2(a)", [x], whole, (a) =>
      provided(a >= 0, () => (a ? 1n << BigInt(ceilLog2(a)) : 1)),
    ),
    probe("RShr(a, b, c)", [x, between(0, n + 2), boolean], whole, (a, b, round) =>
      provided(b > 0, () => floor(2n * a + (round << b), 2n << b)),
    ),
    probe("ShiftSat(a, 8)", [x], whole, (a) => clamp(a, -9n, 9n)),
  ];
}

function alignment(): Probe[] {
  const x = integer(40);
  const units = [
    { suffix: "Size", kind: between(1, 70), size: (b: bigint) => b },
    { suffix: "P2", kind: between(0, 64), size: (b: bigint) => 1n << b },
  ];
  const down = (a: bigint, size: bigint) => floor(a, size) * size;
  const up = (a: bigint, size: bigint) => ceiling(a, size) * size;
  return [
    ...units.flatMap(({ suffix, kind, size }) => [
      ...Object.entries({ AlignDown: down, AlignUp: up }).flatMap(([name, round]) => [
        probe(`${name}${suffix}(a, b)`, [x, kind], whole, (a, b) =>
          provided(a >= 0, () => round(a, size(b))),
        ),
        ...(suffix === "P2" ? [name, `${name}P2`] : [`${name}Size`]).map((each) =>
          probe(`${each}(a, b)`, [bits(64), kind], bits(64), (a, b) =>
            digits(round(a, size(b)), 64),
          ),
        ),
      ]),
      ...[x, bits(64)].map((type) =>
        probe(`IsAligned${suffix}(a, b)`, [type, kind], boolean, (a, b) => a % size(b) === 0n),
      ),
    ]),
    ...[x, bits(64)].flatMap((type) => [
      probe("Align(a, b)", [type, between(1, 70)], type === x ? whole : type, down),
      probe("IsAligned(a, b)", [type, between(1, 70)], boolean, (a, b) => a % b === 0n),
    ]),
  ];
}

function reals(): Probe[] {
  const parameters = [integer(40), between(1, 64)];
  const x = "Real(a) / Real(b)";
  const of = (call: string, model: Model) => probe(call, parameters, whole, model);
  const magnitude = (a: bigint) => (a < 0 ? -a : a);
  return [
    of(`RoundDown(${x})`, floor),
    of(`RoundUp(${x})`, ceiling),
    of(`RoundTowardsZero(${x})`, (a, b) => a / b),
    of(`RoundDown(Abs(${x}))`, (a, b) => magnitude(a) / b),
    of(`RoundDown(Min(${x}, 7.5))`, (a, b) => (floor(a, b) < 7 ? floor(a, b) : 7)),
    of(`RoundDown(Max(${x}, 7.5))`, (a, b) => (floor(a, b) > 7 ? floor(a, b) : 7)),
    of(`ILog2(${x})`, (a, b) =>
      provided(a !== 0n, () => ((magnitude(a) << 8n) / b).toString(2).length - 9),
    ),
    of("RoundDown(Sqrt(Real(a)))", (a) => provided(a >= 0, () => Math.floor(Math.sqrt(Number(a))))),
    // The root of 2 is 1.0110101… in binary, and its last bit here is set for being inexact.
    of("RoundDown(SqrtRounded(2.0, 4) * 16.0)", () => "10111"),
  ];
}

function permutations(n: number): Probe[] {
  const of = (name: string, model: (x: string[], mask: string[]) => string[]) =>
    probe(`${name}(a, b)`, [bits(n), bits(n)], bits(n), (a, b) =>
      model([...digits(a, n)].reverse(), [...digits(b, n)].reverse())
        .reverse()
        .join(""),
    );
  const pick = (x: string[], mask: string[], digit: string) =>
    x.filter((_, i) => mask[i] === digit);
  return [
    of("BitExtract", (x, mask) => pick(x, mask, "1")),
    of("BitGroup", (x, mask) => [...pick(x, mask, "1"), ...pick(x, mask, "0")]),
    of("BitDeposit", (x, mask) => mask.map((digit) => (digit === "1" ? x.shift()! : "0"))),
  ];
}

function polynomials(): Probe[] {
  const product = (a: bigint, b: bigint) =>
    [...a.toString(2)].reduce((sum, digit) => (sum << 1n) ^ (digit === "1" ? b : 0n), 0n);
  return [8, 16, 32, 64, 72].map((n) =>
    probe("PolynomialMult(a, b)", [bits(n), bits(n)], bits(2 * n), product),
  );
}

function predicates(esize: number): Probe[] {
  type Scan = (active: number[], x: (e: number) => number) => Result;
  const scan = (call: string, result: Kind, model: Scan): Probe => ({
    call: call.replace("esize", String(esize)),
    parameters: [predicate, predicate, between(0, 128 / esize - 1)],
    results: [result],
    model: ([mask, x, e], vectorLength) => {
      const element = (of: bigint) => (e: number) => Number((of >> BigInt((e * esize) / 8)) & 1n);
      const all = Array.from({ length: vectorLength / esize }, (_, e) => e);
      const active = call.includes(", c,") ? [Number(e)] : all.filter(element(mask));
      return [value(model(active, element(x)))];
    },
  });
  const first: Scan = (active, x) => active.length && x(active[0]);
  const last: Scan = (active, x) => active.length && x(active.at(-1)!);
  const none: Scan = (active, x) => Number(!active.some(x));
  return [
    scan("PredicateElement(b, c, esize)", bit, first),
    scan("ActivePredicateElement(b, c, esize)", boolean, first),
    scan("AnyActiveElement(a, esize)", boolean, (active) => active.length > 0),
    scan("LastActiveElement(a, esize)", integer(16), (active) => active.at(-1) ?? -1),
    scan("FirstActive(a, b, esize)", bit, first),
    scan("LastActive(a, b, esize)", bit, last),
    scan("NoneActive(a, b, esize)", bit, none),
    scan(
      "PredTest(a, b, esize)",
      bits(4),
      (...args) => `${first(...args)}${none(...args)}${Number(!last(...args))}0`,
    ),
  ];
}

function elements(size: number): Probe[] {
  const parameters = [bits(128), between(0, 128 / size - 1), bits(size)];
  const groups = (a: bigint, width: number) =>
    digits(a, 128)
      .match(new RegExp(`.{${width}}`, "g"))!
      .reverse();
  const replace = (a: bigint, e: bigint, part: bigint, width: number) =>
    groups(a, width).with(Number(e), digits(part, width)).reverse().join("");
  const setter = (before: string, model: Model) => ({
    ...probe("a", parameters, bits(128), model),
    before,
  });
  return [
    probe(`Elem(a, b, ${size})`, parameters, bits(size), (a, e) => groups(a, size)[Number(e)]),
    probe(`ElemP(a, b, ${size})`, parameters, bit, (a, e) =>
      groups(a, size / 8)[Number(e)].slice(-1),
    ),
    setter(`Elem(a, b, ${size}) = c;`, (a, e, c) => replace(a, e, c, size)),
    setter(`ElemP(a, b, ${size}) = c[0];`, (a, e, c) => replace(a, e, c & 1n, size / 8)),
  ];
}

const conditions = ["z", "c", "n", "v", "hi", "ge", "gt", "always"] as const;

const conditionHolds: Probe = {
  ...probe("ConditionHolds(a)", [bits(4), bits(4)], boolean, (code, flags) => {
    const [n, z, c, v] = [...digits(flags, 4)].map((digit) => digit === "1");
    const tests = { n, z, c, v, hi: c && !z, ge: n === v, gt: n === v && !z, always: true };
    return tests[conditions[Number(code >> 1n)]] !== (code % 2n === 1n && code !== 15n);
  }),
  before: "PSTATE.[N,Z,C,V] = b;",
  values: fc.noBias(fc.tuple(fc.bigInt(0n, 15n), fc.bigInt(0n, 15n))),
  trials: 2000,
};

export const preludeProbes: Probe[] = [
  ...[8, 64, 128].flatMap(counts),
  ...[8, 64].flatMap(shifts),
  ...shifts(128).filter(({ results }) => results.length === 1),
  ...extensions(8, 32),
  ...extensions(32, 128),
  ...[8, 64].flatMap(saturation),
  ...[16, 80].flatMap(integers),
  ...alignment(),
  ...reals(),
  conditionHolds,
  ...polynomials(),
  ...[16, 64].flatMap(permutations),
  ...[8, 64].flatMap(elements),
  ...[8, 32].flatMap(predicates),
  ...predicates(128).slice(-1),
  probe("Len(a)", [bits(24)], whole, () => 24),
  probe("IsZeroBit(a)", [bits(64)], bit, (a) => a === 0n),
  probe("Int(a, b)", [bits(64), boolean], whole, (a, b) => (b ? a : BigInt.asIntN(64, a))),
  ...[8, 16, 32].map((size) =>
    probe(`Reverse(a, ${size})`, [bits(64)], bits(64), (a) => reverse(digits(a, 64), size)),
  ),
];
