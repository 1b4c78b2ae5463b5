// Proofs about offsets and widths that intervals cannot give, such as e * 8 + 8 <= VL.
import { keyOf } from "./identity.js";
import { smallValue, ZERO, type Expr } from "./nodes.js";

export interface Term {
  readonly atom: Expr;
  readonly factor: number;
}

/** A sum of terms. Factors are small multiples of a power of two, so doubles hold them exactly. */
export interface Linear {
  readonly terms: ReadonlyMap<string, Term>;
  readonly constant: number;
}

const LIMIT = 1n << 30n;
const NO_TERMS: Linear["terms"] = new Map();
const cache = new WeakMap<Expr, Linear>();

/** Whether an expression is of the size of an offset, which keeps the arithmetic here exact. */
export const isSmall = (e: Expr): boolean => e.range.min > -LIMIT && e.range.max < LIMIT;

export const linearConstant = (constant: number): Linear => ({ terms: NO_TERMS, constant });

/** `a + factor * b`. */
export function combine(a: Linear, b: Linear, factor: number): Linear {
  const constant = a.constant + factor * b.constant;
  if (b.terms.size === 0) return { terms: a.terms, constant };
  const terms = new Map(a.terms);
  for (const [key, term] of b.terms) {
    const total = (terms.get(key)?.factor ?? 0) + factor * term.factor;
    if (total === 0) terms.delete(key);
    else terms.set(key, { atom: term.atom, factor: total });
  }
  return { terms, constant };
}

export const scale = (a: Linear, factor: number): Linear => combine(linearConstant(0), a, factor);

function expand(e: Expr, inner: (arg: Expr) => Linear): Linear {
  const [a, b] = e.args;
  if (isSmall(e) && e.args.every(isSmall)) {
    const k = b && smallValue(b);
    if (e.op === "const") return linearConstant(Number(e.value));
    if (e.op === "add") return combine(inner(a), inner(b), 1);
    if (e.op === "sub") return combine(inner(a), inner(b), -1);
    if (e.op === "neg") return scale(inner(a), -1);
    if (e.op === "mul" && k !== undefined) return scale(inner(a), k);
    if (e.op === "shl" && k !== undefined && k >= 0) return scale(inner(a), 2 ** k);
    if (e.op === "shr" && k !== undefined && k >= 0 && k <= a.range.zeros)
      return scale(inner(a), 2 ** -k);
  }
  return { terms: new Map([[keyOf(e), { atom: e, factor: 1 }]]), constant: 0 };
}

/** The linear form, seen through the definitions of immutable variables. */
export function linear(e: Expr): Linear {
  if (e.op === "const") return expand(e, linear);
  let form = cache.get(e);
  if (!form) {
    const definition = e.op === "ref" ? e.variable.definition : undefined;
    form = definition && isSmall(definition) ? linear(definition) : expand(e, linear);
    cache.set(e, form);
  }
  return form;
}

/** The linear form in the variables that the expression itself mentions. */
export const shallowLinear = (e: Expr): Linear => expand(e, shallowLinear);

export const difference = (a: Expr, b: Expr): Linear => combine(linear(a), linear(b), -1);

export const constantOf = (form: Linear): number | undefined =>
  form.terms.size === 0 ? form.constant : undefined;

function boundsOf(atom: Expr): readonly [Expr, Expr] | undefined {
  if (atom.op === "within") return [ZERO, atom.args[1]];
  return atom.op === "ref" ? atom.variable.bounds : undefined;
}

const age = (atom: Expr): number => (atom.op === "ref" ? atom.variable.id : Infinity);

function leastValue(form: Linear): number {
  let least = form.constant;
  for (const { atom, factor } of form.terms.values()) {
    if (!isSmall(atom)) return -Infinity;
    least += factor * Number(factor > 0 ? atom.range.min : atom.range.max);
  }
  return least;
}

/** Proves `form >= 0` by putting each loop counter, innermost first, at its worst bound. */
export function isNonNegative(form: Linear): boolean {
  for (;;) {
    if (leastValue(form) >= 0) return true;
    let newest: [string, Term] | undefined;
    for (const entry of form.terms) {
      const { atom } = entry[1];
      if (boundsOf(atom) && (!newest || age(atom) > age(newest[1].atom))) newest = entry;
    }
    if (!newest) return false;
    const [key, { atom, factor }] = newest;
    const terms = new Map(form.terms);
    terms.delete(key);
    const bound = boundsOf(atom)![factor > 0 ? 0 : 1];
    form = combine({ terms, constant: form.constant }, linear(bound), factor);
  }
}

/** Proves `a + slack <= b`. */
export function isAtMost(a: Expr, b: Expr, slack = 0): boolean {
  if (a.range.max + BigInt(slack) <= b.range.min) return true;
  if (!isSmall(a) || !isSmall(b)) return false;
  return isNonNegative(combine(difference(b, a), linearConstant(slack), -1));
}

export const isEqual = (a: Expr, b: Expr): boolean => a === b || constantOf(difference(a, b)) === 0;

/** Proves that `width` bits from `low` up lie inside `total` bits. */
export function isInside(low: Expr, width: Expr, total: Expr): boolean {
  if (low.op === "const" && width.op === "const" && total.op === "const") {
    return low.range.min >= 0n && low.range.min + width.range.min <= total.range.min;
  }
  return isAtMost(ZERO, low) && isNonNegative(combine(difference(total, low), linear(width), -1));
}
