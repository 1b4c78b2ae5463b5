// A register's file comes from the symbol's name, and its number from the description.
import type { Description, Formula } from "./description.js";
import { bitsOf, giveUp, linear, unsigned, valuesOf } from "./fields.js";
import type { Operand } from "./operand.js";

const registerName = /^<(ZA|PN|[WXZPVBHSDQ]|)([a-z]+\d?(?:\+\d)?|\([a-z]\+1\))(\|W?SP)?>$/;
const span = /\b(?:ZA|PN|[WZPV])(\d\d?)(?:-| to )(?:ZA|PN|[WZPV])(\d\d?)/.source;

export function isRegister(name: string, description: Description): boolean {
  if (!registerName.test(name)) return false;
  return /^<[A-Z]/.test(name)
    ? description.has(/\b(register|tile|SIMD&FP)\b/)
    : description.has(/the number (\[0-3[01]\] )?of the .*register/);
}

/** `other` gives the description of another symbol of the same line. */
export function registerOperand(
  name: string,
  description: Description,
  other: (name: string) => Description,
): Operand {
  const [, file, role, stackPointer] = registerName.exec(name) ?? giveUp();
  const condition = description.take(/^When (\S+) is set to ([01]),/);
  const when =
    condition && `${unsigned(bitsOf(condition[0], description.fields))} === ${condition[1]}`;
  const defaultNumber = takeDefault(description);
  const zeroRegister = description.take(/or (?:the name )?ZR \(31\)/);
  if (stackPointer) description.take(/or the name SP \(31\)/);
  description.take(/\[0-3[01]\]/);
  const excludesZr = description.take(/excluding XZR/);
  description.take(/, with predicate-as-counter encoding/);
  const spans = description.take(`(?:in the range )?${span}(?: or ${span})?`);
  const staysZr = description.take(/ Defaults to '11111' if "\w+" = '11111'\./);

  // `<X(s+1)>` is described only as the second of a pair.
  const formula = role.startsWith("(")
    ? { ...other(`<${file}${role[1]}>`).takeFormula(), offset: 1 }
    : description.takeFormula();
  description.finish();

  const { base, offset } = spans ? numberWithin(formula, spans) : plainNumber(formula);
  let code = linear(base, 1, offset);
  if (formula.modulus) code = `(${code} % ${formula.modulus})`;
  if (staysZr) code = `Math.min(${code}, 31)`;
  const common = {
    ...(when && { when }),
    ...(defaultNumber !== undefined && { isDefault: `${code} === ${defaultNumber}` }),
  };
  const joinedBy = stackPointer ? "registerOrSp" : "registerOrZr";
  if (file === "" && (stackPointer || zeroRegister)) return { pieces: [{ code }], joinedBy };
  const prefix = file.toLowerCase();
  if ((file === "W" || file === "X") && !spans) {
    const text = `${joinedBy}("${prefix}", ${code})`;
    const pieces = [{ code: excludesZr ? `(${code} === 31 ? undefined : ${text})` : text }];
    return { pieces, ...common };
  }
  return { pieces: [prefix, { code }], register: { base, offset }, ...common };
}

function takeDefault(description: Description): number | undefined {
  const [name] =
    description.take(/defaulting to (XZR|'11111')/) ??
    description.take(/ Defaults to (XZR|X\d\d?) if absent\./) ??
    [];
  return name === undefined ? undefined : /^X\d/.test(name) ? Number(name.slice(1)) : 31;
}

function plainNumber({ bits, scale, offset }: Formula): { base: string; offset: number } {
  if (scale < 1 || scale * 2 ** bits.length > 32) giveUp();
  return { base: linear(unsigned(bits), scale, 0), offset };
}

/** `W12-W15` in two bits counts from 12. `Z20-Z23 or Z28-Z31` in three lists its registers. */
function numberWithin(formula: Formula, spans: string[]): { base: string; offset: number } {
  const [first, last, secondFirst = 0, secondLast = -1] = spans.filter(Boolean).map(Number);
  const allowed = [...Array(32).keys()].filter(
    (n) => (n >= first && n <= last) || (n >= secondFirst && n <= secondLast),
  );
  const values = valuesOf(formula.bits).map((value) => value * formula.scale + formula.offset);
  if (values.every((value) => allowed.includes(value))) return plainNumber(formula);
  if (formula.explicit) giveUp();
  const base = unsigned(formula.bits);
  if (values.length !== allowed.length)
    return first === 0 && secondLast < 0 ? { base, offset: 0 } : giveUp();
  return secondLast < 0
    ? { base, offset: first }
    : { base: `[${allowed.join(", ")}][${base}]`, offset: 0 };
}
