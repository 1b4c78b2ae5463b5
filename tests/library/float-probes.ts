// A call of each floating-point function that has a stand-in, in every release's signature.
import fc from "fast-check";
import { bitPattern, float, floatNear, landmark, widths, type Width } from "./floats.js";
import { between, bits, boolean, integer, type Kind, type Probe } from "./probe.js";

const floats = { 16: bits(16, float(16)), 32: bits(32, float(32)), 64: bits(64, float(64)) };
const top = (value: bigint) => value >> 16n;
const bfloat = bits(16, float(32).map(top));
const landmarks = new Map([
  ...widths.map((width) => [floats[width], landmark(width)] as const),
  [bfloat, landmark(32).map(top)],
]);

function rounding(...modes: string[]): Kind {
  const choose = (n: number) =>
    modes.map((mode, i) => `if Z{8}(${n}) == ${i}[7:0] then FPRounding_${mode} else `).join("");
  return {
    ...between(0, modes.length),
    type: "FPRounding",
    read: (n) => `${choose(n)}FPRounding_TIEEVEN`,
  };
}
const directed = ["POSINF", "NEGINF", "ZERO"];
const fractionBits = integer(8, fc.oneof(fc.constant(0n), fc.bigInt(0n, 66n)));

function probe(call: string, parameters: Kind[], result: Kind, values?: Probe["values"]): Probe {
  const usual = values ?? fc.tuple(...parameters.map((kind) => kind.values));
  const special = fc.tuple(...parameters.map((kind) => landmarks.get(kind) ?? kind.values));
  return {
    call: call.replace("fpcr", "FPCR()"),
    parameters,
    results: [result],
    trials: 500,
    values: fc.oneof({ arbitrary: usual, weight: 2 }, special),
  };
}

function ofOneWidth(width: Width): Probe[] {
  const x = floats[width];
  const pair = fc
    .tuple(float(width), floatNear(width), boolean.values)
    .map(([a, near, flag]) => [a, near(a), flag]);
  const binary = (call: string, result = x) => probe(call, [x, x, boolean], result, pair);
  // With a factor near one, an addend near the other factor cancels the product.
  const one = ({ 16: 0x3c00n, 32: 0x3f800000n, 64: 0x3ffn << 52n } as const)[width];
  const triple = fc
    .tuple(floatNear(width), float(width), floatNear(width), boolean.values)
    .map(([addend, a, b, flag]) => [addend(a), a, b(one), flag]);
  const scale = fc.oneof(fc.bigInt(-40n, 40n), fc.bigInt(-2200n, 2200n), fc.bigInt(-5000n, 5000n));
  return [
    ...["Add", "Sub", "Min", "Max"].map((name) => binary(`FP${name}(a, b, fpcr, c)`)),
    ...["Mul", "MulX", "Div", "Min", "Max", "MinNum", "MaxNum", "AbsMin", "AbsMax"].map((name) =>
      binary(`FP${name}(a, b, fpcr)`),
    ),
    ...["Recip", "RSqrt"].flatMap((name) => [
      binary(`FP${name}StepFused(a, b, fpcr)`),
      binary(`FP${name}StepFused(a, b)`),
    ]),
    binary("FPCompare(a, b, c, fpcr)", bits(4)),
    ...["EQ", "NE", "GE", "GT", "UN"].map((name) =>
      binary(`FPCompare${name}(a, b, fpcr)`, boolean),
    ),
    probe("FPSqrt(a, fpcr)", [x], x),
    probe("FPMulAdd(a, b, c, fpcr, d)", [x, x, x, boolean], x, triple),
    probe("FPScale(a, b, fpcr)", [x, integer(16, scale)], x),
    probe("FPRoundInt(a, fpcr, b, c)", [x, rounding(...directed, "TIEAWAY"), boolean], x),
    ...(width === 16 ? [] : [32, 64]).map((size) =>
      probe(`FPRoundIntN(a, fpcr, b, ${size})`, [x, rounding(...directed, "TIEAWAY")], x),
    ),
  ];
}

/** The result's width goes in braces in ASL1 releases, and last in ASL0 releases. */
function conversions(from: Width, to: Width): Probe[] {
  const both = (name: string, args: string, parameters: Kind[]) => [
    probe(`${name}{${to}, ${from}}(${args})`, parameters, bits(to)),
    probe(`${name}(${args}, ${to})`, parameters, bits(to)),
  ];
  const fixed = "a, b, c, fpcr, d";
  const whole = bits(from, bitPattern(from));
  return [
    ...(from === to
      ? []
      : both("FPConvert", "a, fpcr, b", [floats[from], rounding(...directed, "ODD")])),
    ...both("FPToFixed", fixed, [
      floats[from],
      fractionBits,
      boolean,
      rounding(...directed, "TIEAWAY"),
    ]),
    ...both("FixedToFP", fixed, [whole, fractionBits, boolean, rounding(...directed)]),
  ];
}

function reduction(operation: string, width: Width, length: number): Probe[] {
  const lanes = fc.array(fc.oneof({ arbitrary: float(width), weight: 8 }, landmark(width)), {
    minLength: length / width,
    maxLength: length / width,
  });
  const vector = bits(
    length,
    lanes.map((each) => each.reduce((all, lane) => (all << BigInt(width)) | lane)),
  );
  return [
    `FPReduce{${width}, ${length}}(ReduceOp_${operation}, a, fpcr)`,
    `Reduce(ReduceOp_${operation}, a, ${width}, b)`,
  ].map((call) => ({ ...probe(call, [vector, boolean], floats[width]), trials: 100 }));
}

const [half, single] = [floats[16], floats[32]];

export const floatProbes: Probe[] = [
  ...widths.flatMap(ofOneWidth),
  ...widths.flatMap((from) => widths.flatMap((to) => conversions(from, to))),
  ...reduction("FADD", 32, 256),
  ...reduction("FMIN", 16, 128),
  ...reduction("FMAX", 32, 64),
  ...reduction("FMINNUM", 64, 256),
  ...reduction("FMAXNUM", 16, 64),
  probe("FPToFixed{8, 16}(a, 0, b, fpcr, c)", [half, boolean, rounding("ZERO")], bits(8)),
  probe("FPMulAddH(a, b, c, fpcr, d)", [single, half, half, boolean], single),
  probe("FPDot(a, b, c, d, fpcr, FALSE, e)", [half, half, half, half, boolean], single),
  probe("FPDot(a, b, c, d, fpcr, TRUE, e)", [bfloat, bfloat, bfloat, bfloat, boolean], single),
  ...["Add", "Sub", "Mul"].map((name) =>
    probe(`BF${name}(a, b, fpcr, c)`, [bfloat, bfloat, boolean], bfloat),
  ),
  ...["Min", "Max", "MinNum", "MaxNum"].map((name) =>
    probe(`BF${name}(a, b, fpcr)`, [bfloat, bfloat], bfloat),
  ),
  probe("BFMulAdd(a, b, c, fpcr, d)", [bfloat, bfloat, bfloat, boolean], bfloat),
  probe("FPConvertBF(a, fpcr, b)", [single, rounding(...directed)], bfloat),
  ...["a, b, fpcr", "a, b"].flatMap((args) => [
    probe(`BFMulH(${args})`, [bfloat, bfloat], single),
    probe(`FPAdd_BF16(${args})`, [single, single], single),
  ]),
];

// About 1.1, about -2.3, and 4.
const ordinary = new Map([
  [half, [0x3c66n, 0xc09an, 0x4400n]],
  [bfloat, [0x3f8dn, 0xc013n, 0x4080n]],
  [single, [0x3f8ccccdn, 0xc0133333n, 0x40800000n]],
  [floats[64], [0x3ff199999999999an, 0xc002666666666666n, 0x4010000000000000n]],
]);

/** Arguments that give an inexact result, an exact one, and a zero operand. */
export function ordinaryArguments({ parameters }: Probe): bigint[][] {
  const choose = (pick: (values: bigint[], i: number) => bigint) =>
    parameters.map((kind, i) => (ordinary.has(kind) ? pick(ordinary.get(kind)!, i) : 1n));
  return [
    choose((values, i) => values[i % 2]),
    choose((values) => values[2]),
    choose((values, i) => (i === 0 ? 0n : values[1])),
  ];
}
