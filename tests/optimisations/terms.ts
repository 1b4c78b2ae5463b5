// Random ASL expressions, each with its value by the language's definition.
import fc from "fast-check";

export type Values = Record<string, bigint>;
export interface Term<T = bigint> {
  text: string;
  value(values: Values): T;
}

const term = <T>(text: string, value: (values: Values) => T): Term<T> => ({ text, value });
export const named = (text: string, value: (values: Values) => bigint) => term(text, value);
const literal = (value: bigint) => term(value < 0n ? `(${value})` : `${value}`, () => value);

const modulo = (a: bigint, b: bigint) => ((a % b) + b) % b;
const size = (a: bigint) => (a < 0n ? -a : a);
const { asUintN, asIntN } = BigInt;

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};
const BITWISE: typeof ARITHMETIC = {
  AND: (a, b) => a & b,
  OR: (a, b) => a | b,
  XOR: (a, b) => a ^ b,
};
const ORDERS: Record<string, (a: bigint, b: bigint) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};
const keyOf = (table: object) => fc.constantFrom(...Object.keys(table));

/** Around each size at which the cheapest exact form changes. */
export const WIDTHS = [1, 3, 5, 6, 7, 8, 16, 31, 32, 33, 48, 52, 53, 63, 64, 65, 96, 128];

const edgeOf = (widths: readonly number[]) =>
  fc
    .tuple(
      fc.constantFrom(0, ...widths),
      fc.constantFrom(-1n, 0n, 1n),
      fc.constantFrom(1n, 1n, -1n),
    )
    .map(([bits, off, sign]) => literal(sign * (1n << BigInt(bits)) + off));

export function integerTerms(leaves: readonly Term[], widths = WIDTHS, maxDepth = 4) {
  const width = fc.constantFrom(...widths);
  const leaf = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...leaves) }, edgeOf(widths));
  const integer: fc.Memo<Term> = fc.memo((depth) => {
    if (depth <= 1) return leaf;
    const a = integer();
    const amount = fc.oneof(
      fc.constantFrom(0, 1, ...widths).map((bits) => literal(BigInt(bits))),
      fc
        .tuple(a, fc.integer({ min: 1, max: 7 }))
        .map(([x, bits]) =>
          term(`UInt(${x.text}[${bits - 1}:0])`, (v) => asUintN(bits, x.value(v))),
        ),
    );
    const two = fc.tuple(a, a);
    return fc.oneof(
      leaf,
      {
        weight: 4,
        arbitrary: fc
          .tuple(two, keyOf(ARITHMETIC))
          .map(([[x, y], op]) =>
            term(`(${x.text} ${op} ${y.text})`, (v) => ARITHMETIC[op](x.value(v), y.value(v))),
          ),
      },
      fc
        .tuple(two, keyOf(BITWISE), width)
        .map(([[x, y], op, w]) =>
          term(`UInt(${x.text}[${w - 1}:0] ${op} NOT ${y.text}[${w - 1}:0])`, (v) =>
            asUintN(w, BITWISE[op](x.value(v), ~y.value(v))),
          ),
        ),
      fc
        .tuple(a, amount)
        .map(([x, by]) => term(`(${x.text} << ${by.text})`, (v) => x.value(v) << by.value(v))),
      fc
        .tuple(a, amount)
        .map(([x, by]) => term(`(${x.text} >> ${by.text})`, (v) => x.value(v) >> by.value(v))),
      {
        weight: 3,
        arbitrary: fc
          .tuple(a, amount, width, fc.boolean())
          .map(([x, low, w, signed]) =>
            term(`${signed ? "SInt" : "UInt"}(${x.text}[${low.text} +: ${w}])`, (v) =>
              (signed ? asIntN : asUintN)(w, x.value(v) >> low.value(v)),
            ),
          ),
      },
      fc
        .tuple(a, amount, fc.boolean())
        .map(([x, top, signed]) =>
          term(`${signed ? "SInt" : "UInt"}(${x.text}[${top.text}:0])`, (v) =>
            (signed ? asIntN : asUintN)(Number(top.value(v)) + 1, x.value(v)),
          ),
        ),
      fc
        .tuple(two, width, width)
        .map(([[x, y], high, low]) =>
          term(
            `UInt(${x.text}[${high - 1}:0] :: ${y.text}[${low - 1}:0])`,
            (v) => (asUintN(high, x.value(v)) << BigInt(low)) | asUintN(low, y.value(v)),
          ),
        ),
      fc
        .tuple(two, fc.boolean())
        .map(([[x, y], least]) =>
          term(`${least ? "Min" : "Max"}(${x.text}, ${y.text})`, (v) =>
            (x.value(v) < y.value(v) === least ? x : y).value(v),
          ),
        ),
      a.map((x) => term(`Abs(${x.text})`, (v) => size(x.value(v)))),
      a.map((x) => term(`(-${x.text})`, (v) => -x.value(v))),
      fc.tuple(two, fc.boolean()).map(([[x, y], rest]) =>
        term(`(${x.text} ${rest ? "MOD" : "DIVRM"} Max(${y.text}, 1))`, (v) => {
          const [dividend, divisor] = [x.value(v), y.value(v) > 1n ? y.value(v) : 1n];
          return rest
            ? modulo(dividend, divisor)
            : (dividend - modulo(dividend, divisor)) / divisor;
        }),
      ),
      {
        weight: 2,
        arbitrary: fc
          .tuple(conditions(a), two)
          .map(([test, [x, y]]) =>
            term(`(if ${test.text} then ${x.text} else ${y.text})`, (v) =>
              (test.value(v) ? x : y).value(v),
            ),
          ),
      },
    );
  });
  return integer(maxDepth);
}

export function conditions(integer: fc.Arbitrary<Term>): fc.Arbitrary<Term<boolean>> {
  return fc
    .tuple(integer, keyOf(ORDERS), integer)
    .map(([x, op, y]) =>
      term(`${x.text} ${op} ${y.text}`, (v) => ORDERS[op](x.value(v), y.value(v))),
    );
}
