// What is known of each variable at one point of the code.
import { make, member } from "../ir/aggregates.js";
import { isStable, same } from "../ir/identity.js";
import { isComparison, MIRRORED, OPPOSITE } from "../ir/logic.js";
import {
  bool,
  int,
  ref,
  type Aggregate,
  type Comparison,
  type Expr,
  type Variable,
} from "../ir/nodes.js";
import { between, intersection, UNBOUNDED, union, type Range } from "../ir/range.js";

/** What to use for a read of the variable: a constant, a copy, or itself with a narrower range. */
export type Facts = Map<Variable, Expr>;

function joinValues(whole: () => Expr, a: Expr, b: Expr): Expr | undefined {
  if (a === b || (a.op === "const" && same(a, b))) return a;
  if (a.op === "make" && b.op === "make") {
    const members = a.args.map((arg, i) =>
      same(arg, b.args[i]) && (arg === b.args[i] || arg.op === "const") ? arg : undefined,
    );
    // Members that differ are read from the variable itself.
    return make(
      a.sort as Aggregate,
      members.map((known, i) => known ?? member(whole(), int(i))),
    );
  }
  return undefined;
}

/** What holds after either of two paths. */
export function joinFacts(a: Facts, b: Facts): Facts {
  const joined: Facts = new Map();
  for (const [variable, left] of a) {
    const right = b.get(variable);
    if (!right) continue;
    const common = joinValues(() => ref(variable), left, right);
    if (common) joined.set(variable, common);
    else if (variable.sort === "integer")
      joined.set(variable, ref(variable, union(left.range, right.range)));
  }
  return joined;
}

function allowedBy(op: Comparison, own: Range, other: Range): Range {
  switch (op) {
    case "eq":
      return other;
    case "ne": {
      const excluded = other.min === other.max ? other.min : undefined;
      return between(
        own.min === excluded ? own.min + 1n : own.min,
        own.max === excluded ? own.max - 1n : own.max,
      );
    }
    case "lt":
      return between(UNBOUNDED.min, other.max === UNBOUNDED.max ? other.max : other.max - 1n);
    case "le":
      return between(UNBOUNDED.min, other.max);
    case "gt":
      return between(other.min === UNBOUNDED.min ? other.min : other.min + 1n, UNBOUNDED.max);
    case "ge":
      return between(other.min, UNBOUNDED.max);
  }
}

function assumeComparison(
  facts: Facts,
  op: Comparison,
  subject: Expr,
  other: Expr,
  useRanges: boolean,
): void {
  if (subject.op !== "ref") return;
  const { variable } = subject;
  if (op === "eq" && other.op === "const") facts.set(variable, other);
  else if (useRanges && subject.sort === "integer") {
    const own = intersection(subject.range, facts.get(variable)?.range ?? UNBOUNDED);
    facts.set(variable, ref(variable, intersection(own, allowedBy(op, own, other.range))));
  }
}

/** Adds what follows from the condition having the given truth. */
export function assume(facts: Facts, condition: Expr, truth: boolean, useRanges: boolean): void {
  const [a, b] = condition.args;
  if (condition.op === "not") assume(facts, a, !truth, useRanges);
  else if (condition.op === (truth ? "all" : "any")) {
    assume(facts, a, truth, useRanges);
    assume(facts, b, truth, useRanges);
  } else if (isComparison(condition.op)) {
    const op = truth ? condition.op : OPPOSITE[condition.op];
    assumeComparison(facts, op, a, b, useRanges);
    assumeComparison(facts, MIRRORED[op], b, a, useRanges);
  } else if (condition.op === "ref") {
    const { variable } = condition;
    facts.set(variable, bool(truth));
    if (variable.definition && isStable(condition))
      assume(facts, variable.definition, truth, useRanges);
  }
}
