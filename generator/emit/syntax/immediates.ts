// Immediates that are a field, scaled and offset. The stated range is checked against the bits.
import type { Description } from "./description.js";
import { giveUp, linear, unsigned } from "./fields.js";
import type { Operand } from "./operand.js";

/** With neither a range nor a formula, only these are known to be the plain value of their bits. */
const plainValues =
  /^Is (the element index|a \d+-bit element indexed|a rotation right|an 8-bit immediate|a five bit unsigned \(positive\) immediate)\b/i;

export function immediateOperand(description: Description): Operand {
  const implicit =
    description.take(/with implicit value (\d{1,4})/) ??
    description.take(/(?<=index offset) (0)(?=\.)/);
  if (implicit) {
    description.finish();
    return { pieces: [implicit[0]] };
  }
  const isPlain = description.has(plainValues);
  const isSigned = description.has(/\bsigned\b/);
  description.take(
    / out of <\w+>|(?<=to be applied) after extension|(?<=of bits) after(?= the binary)/,
  );
  const countsFromOne = description.take(/(?<=immediate) multiplier/);
  const countsDown = description.has(/immediate shift amount/);
  const [multiple] = description.take(/a multiple of (\d{1,4})/) ?? [];
  const choices = description.take(/either 0 \(the default\)(?:, \d+)* or (\d{1,4})/);
  const range = description.takeRange() ?? (choices && [0, Number(choices[0])]);
  const [usual] =
    description.take(/defaulting to (\d{1,4})(?: when omitted)?/) ?? (choices ? ["0"] : []);
  const formula = description.takeFormula();
  description.finish();

  const { bits, explicit } = formula;
  const count = 2 ** bits.length;
  let { scale, offset } = formula;
  if (formula.modulus || (!range && (isSigned || !(explicit || isPlain)))) giveUp();
  if (multiple !== undefined)
    scale = explicit && scale !== Number(multiple) ? giveUp() : Number(multiple);
  if (!explicit && range?.[0] === 1 && range[1] === count) {
    [scale, offset] = countsFromOne ? [1, 1] : countsDown ? [-1, count] : giveUp();
  }

  const signed = range !== undefined && range[0] < 0;
  const raw = signed ? `asSigned(${unsigned(bits)}, ${bits.length})` : unsigned(bits);
  const value = linear(raw, scale, offset);
  let code = value;
  if (range) {
    const ends = (signed ? [-count / 2, count / 2 - 1] : [0, count - 1]).map(
      (n) => n * scale + offset,
    );
    const [min, max] = ends.sort((a, b) => a - b);
    if (range[0] < min || range[1] > max) giveUp();
    if (range[0] !== min || range[1] !== max) {
      // The rest of the values are reserved. A range that is cut elsewhere hides some other rule.
      if (signed || (!explicit && range[0] !== 0)) giveUp();
      code = `ifWithin(${value}, ${range[0]}, ${range[1]})`;
    }
  }
  return {
    pieces: [{ code }],
    ...(usual !== undefined && { isDefault: `${value} === ${Number(usual)}` }),
  };
}
