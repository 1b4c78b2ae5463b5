// The condition under which an encoding applies: `size == 00 && !(op1 == '0' || op2 IN {00x, 1x0})`.
import { inputLimits } from "../limits.js";
import type { Field, WordSet } from "../model.js";
import { anyWord, complement, intersect, patternOf, positionsOf } from "./word-sets.js";

/** The words of `within` that meet the condition. `fail` is told why it makes no sense. */
export function wordsWhere(
  condition: string,
  fields: readonly Field[],
  within: WordSet,
  fail: (reason: string) => never,
): WordSet[] {
  if (condition.trim() === "") return [within];
  if (condition.length > inputLimits.conditionLength) {
    fail(`it is longer than ${inputLimits.conditionLength} characters`);
  }
  const tokens = condition.match(/&&|\|\||[=!]=|::|'[01x ]+'|\w+|\S/g) ?? [];
  let next = 0;
  const accept = (...options: string[]): boolean => options.includes(tokens[next]) && ++next > 0;
  const unexpected = (): never =>
    fail(next < tokens.length ? `"${tokens[next]}" is unexpected` : "it ends too soon");
  const expect = (...options: string[]): boolean => accept(...options) || unexpected();

  const bounded = (sets: WordSet[]): WordSet[] => {
    const patterns = sets.reduce((sum, set) => sum + 1 + set.excluded.length, 0);
    if (patterns <= inputLimits.conditionPatterns) return sets;
    return fail(`it needs more than ${inputLimits.conditionPatterns} bit patterns`);
  };
  const not = (sets: WordSet[]): WordSet[] =>
    sets.reduce((rest, set) => bounded(intersect(rest, complement(set))), [anyWord]);

  function disjunction(): WordSet[] {
    let sets = conjunction();
    while (accept("||")) sets = bounded([...sets, ...conjunction()]);
    return sets;
  }

  function conjunction(): WordSet[] {
    let sets = term();
    while (accept("&&")) sets = bounded(intersect(sets, term()));
    return sets;
  }

  function term(): WordSet[] {
    if (accept("!")) return not(term());
    if (accept("(")) {
      const sets = disjunction();
      expect(")");
      return sets;
    }
    const positions = bits();
    while (accept(":", "::")) positions.push(...bits());
    if (accept("==")) return [literal(positions)];
    if (accept("!=")) return not([literal(positions)]);
    expect("IN");
    if (!accept("{")) return [literal(positions)];
    const sets = [literal(positions)];
    while (accept(",")) sets.push(literal(positions));
    expect("}");
    return sets;
  }

  function bits(): number[] {
    const name = tokens[next++] ?? unexpected();
    const field = fields.find((each) => each.name === name);
    if (!field) return fail(`the diagram has no field "${name}"`);
    if (!accept("<", "[")) return positionsOf(field.low, field.width);
    const high = Number(tokens[next++]);
    const low = accept(":") ? Number(tokens[next++]) : high;
    expect(">", "]");
    if (!(low <= high && high < field.width)) fail(`"${name}" has no such bits`);
    return positionsOf(field.low + low, high - low + 1);
  }

  function literal(positions: number[]): WordSet {
    const shouldBe = accept("(");
    const digits = (tokens[next++] ?? unexpected()).replace(/[' ]/g, "");
    if (shouldBe) expect(")");
    if (!/^[01x]+$/.test(digits) || digits.length !== positions.length) {
      fail(`"${digits}" is not a pattern of ${positions.length} bits`);
    }
    return shouldBe ? anyWord : { fixed: patternOf(digits, positions), excluded: [] };
  }

  const sets = disjunction();
  if (next < tokens.length) unexpected();
  const words = intersect([within], sets);
  return words.length > 0 ? words : fail("no word of the diagram meets it");
}
