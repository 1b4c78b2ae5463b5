// Operands whose encoding the pages name but do not spell out. Each rule matches a whole description.
import type { Description } from "./description.js";
import { type Bits, bitsOf, giveUp, linear, unsigned } from "./fields.js";
import type { Operand } from "./operand.js";
import { systemRegisterName } from "./system-registers.js";

/** `bits` reads a group of the match as a reference, of the given width if there is one. */
type Rule = (groups: string[], bits: (reference: string, width?: number) => Bits) => Operand;

const computed = (code: string): Operand => ({ pieces: [{ code }] });
const signed = (bits: Bits): string => `asSigned(${unsigned(bits)}, ${bits.length})`;
const label = (code: string): Operand => ({ pieces: ["#", { code }] });

const conditionNames = "eq ne hs lo mi pl vs vc hi ls ge lt gt le al nv".split(" ");
const conditions = (names: string[], bits: Bits): Operand =>
  computed(`${JSON.stringify(names)}[${unsigned(bits)}]`);

/** In a pattern, `@` stands for a quoted reference to bits, with the words around it. */
const rules: readonly (readonly [string, Rule])[] = [
  [
    "the program label [a-zA-Z4 ]+\\. Its offset from the (?:page )?address of this instruction, in the range (?:\\+/-\\d+[KMG]B|-\\d+ to \\d+), is encoded (?:as|in) @(?: times (\\d{1,4}))?",
    ([field, scale = "1"], bits) => label(linear(signed(bits(field)), Number(scale), 0)),
  ],
  [
    "the program label [a-z ]+\\. Its negative offset from the address of this instruction, a multiple of 4 in the range -\\d+ to 0, is encoded as an unsigned value in @ as <label>/4",
    ([field], bits) => label(linear(unsigned(bits(field)), -4, 0)),
  ],
  [
    "one of the standard conditions, encoded in @ in the standard way",
    ([field], bits) => conditions(conditionNames, bits(field, 4)),
  ],
  [
    "one of the standard conditions, excluding AL and NV, encoded in @ with its least significant bit inverted",
    ([field], bits) =>
      conditions(
        conditionNames.slice(0, 14).map((_, i) => conditionNames[i ^ 1]),
        bits(field, 4),
      ),
  ],
  [
    "the immediate shift amount, in the range 1 to number of bits per (?:source )?element, encoded in @",
    ([field], bits) => computed(`rightShiftAmount(${unsigned(bits(field))})`),
  ],
  [
    "the immediate shift amount, in the range 0 to number of bits per element minus 1, encoded in @",
    ([field], bits) => computed(`leftShiftAmount(${unsigned(bits(field))})`),
  ],
  [
    "the (?:immediate|element) index, in the range 0 to one less than the number of (?:vector )?elements in (?:\\d+ bits|a 128-bit vector register), encoded in @",
    ([field], bits) => computed(`elementIndex(${unsigned(bits(field))})`),
  ],
  [
    'the bitmask immediate, encoded in "(N:)?imms:immr"(, but excluding values which could be encoded by MOVZ or MOVN)?',
    ([n = "", isMove], bits) => {
      const width = n ? 64 : 32;
      const mask = `bitmaskImmediate(${unsigned(bits(`${n}immr:imms`, n ? 13 : 12))}, ${width})`;
      return computed(isMove ? `signedImmediate(${mask}, ${width})` : `hexImmediate(${mask})`);
    },
  ],
  [
    "a 64, 32, 16 or 8-bit bitmask consisting of replicated 2, 4, 8, 16, 32 or 64 bit fields, each field containing a rotated run of non-zero bits, encoded in @",
    ([field], bits) => computed(`hexImmediate(bitmaskImmediate(${unsigned(bits(field, 13))}))`),
  ],
  [
    'a (32|64)-bit immediate(, the bitwise inverse of)? which can be encoded in "imm16:hw"(?:, but excluding 0x[fF0]+ and 0x[fF0]+)?',
    ([width, inverse], bits) => {
      const shift = `BigInt(${linear(unsigned(bits("hw", 2)), 16, 0)})`;
      const value = `(BigInt(${unsigned(bits("imm16", 16))}) << ${shift})`;
      return computed(`signedImmediate(${inverse ? "~" : ""}${value}, ${width})`);
    },
  ],
  [
    "a 64-bit immediate 'a{8}b{8}c{8}d{8}e{8}f{8}g{8}h{8}', encoded in @",
    ([field], bits) => computed(`byteMaskImmediate(${unsigned(bits(field, 8))})`),
  ],
  [
    'a (?:signed floating-point constant with 3-bit exponent and normalized 4 bits of precision|floating-point immediate value [^"]{1,150} encoding with 1 sign bit, 3-bit exponent, and 4-bit fractional part), encoded in @',
    ([field], bits) => computed(`floatImmediate(${unsigned(bits(field, 8))})`),
  ],
  [
    "a 16-bit unsigned immediate, in the range 0 to 65535, encoded in @",
    ([field], bits) => computed(`hexImmediate(${unsigned(bits(field, 16))})`),
  ],
  [
    "an optional 16-bit unsigned immediate, in the range 0 to 65535, defaulting to 0 and encoded in @",
    ([field], bits) => {
      const value = unsigned(bits(field, 16));
      return { ...computed(`hexImmediate(${value})`), isDefault: `${value} === 0` };
    },
  ],
  [
    "a 16-bit unsigned immediate, in the range 0 to 65535, encoded in @\\. The PE ignores the value of this constant",
    ([field], bits) => computed(unsigned(bits(field, 16))),
  ],
  [
    "a name 'C[nm]', with '[nm]' in the range 0 to 15, encoded in @",
    ([field], bits) => ({ pieces: ["c", { code: unsigned(bits(field, 4)) }] }),
  ],
  [
    "a System register name, encoded in @\\. The System register names are defined in [\\w' ]+",
    ([field], bits) => ({
      ...computed(systemRegisterName(unsigned(bits(`L:${field}`, 16)))),
      isIncomplete: true,
    }),
  ],
  [
    "the index shift amount, it must be #0, encoded in @ as 0 if omitted, or as 1 if present",
    ([field], bits) => ({ pieces: ["#0"], isDefault: `${unsigned(bits(field, 1))} === 0` }),
  ],
  [
    "the destination width specifier, ([BHSDQ])",
    ([letter]) => ({ pieces: [letter.toLowerCase()] }),
  ],
];

const patterns = rules.map(([source]) => {
  const reference = '(?:the )?"([^"]{1,60})"(?: fields?)?';
  return new RegExp(`^[Ii]s ${source.replace("@", reference)}\\.?$`);
});

export function specialOperand(description: Description): Operand | undefined {
  for (const [i, pattern] of patterns.entries()) {
    const groups = description.take(pattern);
    if (!groups) continue;
    return rules[i][1](groups, (reference, width) => {
      const bits = bitsOf(reference, description.fields);
      return width === undefined || bits.length === width ? bits : giveUp();
    });
  }
  return undefined;
}
