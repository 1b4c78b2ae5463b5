// The words that a decode block calls UNDEFINED on every machine. They are no instruction, so any
// text for them would be wrong: SDIV with a reserved size would pass for SDIV with a valid one.
import type { Expression, Pattern, Statement } from "../../../grammar/ast.js";
import { parseStatements } from "../../../grammar/index.js";
import { anyWord, complement, intersect } from "../../read/markup/word-sets.js";
import type { Encoding, EncodingClass, Field, WordSet } from "../../read/model.js";
import { attempt, type Bits, bitsOf, giveUp, valuesOf, wordsWith } from "./fields.js";

/** A condition that needs more patterns than this is treated as unknown. */
const MAX_SETS = 64;

export function reservedWords({ decode, fields }: EncodingClass, encoding: Encoding): WordSet[] {
  // Most blocks only test for features, and are not worth parsing.
  const rest = decode.text.replace(
    /^if [!\w()&|\s]{1,300} then\s+(UNDEFINED|EndOfDecode\(\w+\));/gm,
    "",
  );
  if (!/undef/i.test(rest)) return [];
  const search = new Search(fields);
  search.visit(parseStatements(decode, decode.dialect).statements, encoding.words);
  return search.found;
}

const relations: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  "==": (left, right) => left === right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

const both = (left: readonly WordSet[], right: readonly WordSet[]): WordSet[] =>
  left.length * right.length > MAX_SETS ? giveUp() : intersect(left, right);
const others = (sets: readonly WordSet[]): WordSet[] =>
  sets.reduce((rest, set) => both(rest, complement(set)), [anyWord]);

class Search {
  readonly found: WordSet[] = [];
  /** Locals that hold bits of the word, as `integer n = UInt(Rn)` does. */
  private readonly locals = new Map<string, Bits>();

  constructor(private readonly fields: readonly Field[]) {}

  /** `words` are certain to reach the statements. */
  visit(statements: readonly Statement[], words: readonly WordSet[]): void {
    const narrowed = (sets: () => WordSet[]): WordSet[] => attempt(() => both(words, sets())) ?? [];
    for (const statement of statements) {
      if (isUndefined(statement)) {
        if (this.found.length < MAX_SETS) this.found.push(...words);
      } else if (statement.kind === "if") {
        this.visit(
          statement.whenTrue,
          narrowed(() => this.where(statement.condition, true)),
        );
        this.visit(
          statement.whenFalse,
          narrowed(() => this.where(statement.condition, false)),
        );
      } else if (statement.kind === "case") {
        let rest = words;
        for (const { patterns, guard, body } of statement.alternatives) {
          const split = attempt(() => {
            const sets = guard ? giveUp() : this.matching(statement.subject, patterns);
            return [both(rest, sets), both(rest, others(sets))];
          });
          this.visit(body, split?.[0] ?? []);
          rest = split?.[1] ?? [];
        }
        this.visit(statement.otherwise ?? [], rest);
      } else if (statement.kind === "declare" && statement.binding.kind === "name") {
        const bits = attempt(() => this.bits(statement.value ?? giveUp()));
        if (bits) this.locals.set(statement.binding.name, bits);
        else this.locals.delete(statement.binding.name);
      } else if (statement.kind === "assign" && statement.target.kind === "name") {
        this.locals.delete(statement.target.name);
      }
    }
  }

  /** The words for which the condition is certain to have this value. */
  private where(condition: Expression, truth: boolean): WordSet[] {
    if (condition.kind === "unary" && condition.operator === "!") {
      return this.where(condition.operand, !truth);
    }
    if (condition.kind === "binary" && ["&&", "||"].includes(condition.operator)) {
      const [left, right] = [this.where(condition.left, truth), this.where(condition.right, truth)];
      return (condition.operator === "&&") === truth ? both(left, right) : [...left, ...right];
    }
    const negated = condition.kind === "binary" && condition.operator === "!=";
    const sets = (): WordSet[] =>
      truth === negated ? others(this.comparison(condition)) : this.comparison(condition);
    return attempt(sets) ?? [];
  }

  /** `!=` is read as `==`. */
  private comparison(condition: Expression): WordSet[] {
    if (condition.kind === "in") return this.matching(condition.subject, [condition.pattern]);
    if (condition.kind !== "binary") giveUp();
    const operator = condition.operator === "!=" ? "==" : condition.operator;
    const { left, right } = condition;
    if (operator === "==" && (right.kind === "bits" || right.kind === "mask")) {
      return wordsWith(this.bits(left), right.digits);
    }
    const holds = relations[operator] ?? giveUp();
    const rightBits = right.kind === "integer" ? [] : this.bits(right);
    const bits = [...this.bits(left), ...rightBits];
    const size = 2 ** rightBits.length;
    return valuesOf(bits)
      .filter((value) =>
        holds(
          Math.floor(value / size),
          right.kind === "integer" ? Number(right.value) : value % size,
        ),
      )
      .flatMap((value) => wordsWith(bits, value.toString(2).padStart(bits.length, "0")));
  }

  private matching(subject: Expression, patterns: readonly Pattern[]): WordSet[] {
    return patterns.flatMap((pattern) => {
      if (pattern.kind === "set" && !pattern.negated)
        return this.matching(subject, pattern.patterns);
      const right = pattern.kind === "value" ? pattern.value : giveUp();
      return this.comparison({
        kind: "binary",
        operator: "==",
        left: subject,
        right,
        span: right.span,
      });
    });
  }

  private bits(value: Expression): Bits {
    if (value.kind === "name")
      return this.locals.get(value.name) ?? bitsOf(value.name, this.fields);
    if (value.kind === "call" && value.name.text === "UInt")
      return this.bits(value.args[0] ?? giveUp());
    if (value.kind === "binary" && value.operator === "::") {
      const bits = [...this.bits(value.left), ...this.bits(value.right)];
      return bits.length <= 32 ? bits : giveUp();
    }
    const [slice, second] = value.kind === "slice" ? value.slices : giveUp();
    if (value.kind !== "slice" || !slice || second) giveUp();
    const ends =
      slice.kind === "bit"
        ? [slice.index]
        : slice.kind === "range"
          ? [slice.high, slice.low]
          : giveUp();
    const [high, low = high] = ends.map((end) =>
      end.kind === "integer" ? Number(end.value) : giveUp(),
    );
    const base = this.bits(value.base);
    return high < base.length ? base.slice(base.length - 1 - high, base.length - low) : giveUp();
  }
}

function isUndefined(statement: Statement): boolean {
  if (statement.kind !== "call") return statement.kind === "undefined";
  const [reason] = statement.args;
  return (
    statement.name.text === "Undefined" ||
    (reason?.kind === "name" && reason.name === "Decode_UNDEF")
  );
}
