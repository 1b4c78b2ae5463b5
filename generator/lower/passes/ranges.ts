// Narrows each variable's range to what is assigned to it, so that it can be a number.
import { add, sub } from "../ir/arithmetic.js";
import { narrowed, ONE, ZERO, type Block, type Expr, type Variable } from "../ir/nodes.js";
import {
  between,
  contains,
  exactly,
  fitsNumber,
  greater,
  intersection,
  lesser,
  product,
  sum,
  UNBOUNDED,
  union,
  type Range,
} from "../ir/range.js";
import { rewrite } from "../ir/rebuild.js";
import { blocksOf, mapExpressions } from "../ir/walk.js";

/** How often a range may grow before we stop guessing at it. */
const MAX_GROWTH = 4;

interface Assignment {
  readonly variable: Variable;
  readonly value: Expr;
  /** Set if the value is the variable itself plus this. */
  readonly step?: Expr;
  /** How many rounds each enclosing loop has. Undefined where that is not known. */
  readonly rounds: readonly (Expr | undefined)[];
}

function stepOf(variable: Variable, e: Expr): Expr | undefined {
  if (e.op === "ref") return e.variable === variable ? ZERO : undefined;
  if (e.op !== "add" && e.op !== "sub") return undefined;
  const [a, b] = e.args;
  const left = stepOf(variable, a);
  if (left) return (e.op === "add" ? add : sub)(left, b);
  const right = e.op === "add" ? stepOf(variable, b) : undefined;
  return right && add(a, right);
}

function collect(block: Block, rounds: Assignment["rounds"], into: Assignment[]): Assignment[] {
  for (const s of block) {
    let inner = rounds;
    if (s.kind === "assign" && s.variable.sort === "integer") {
      const step = rounds.includes(undefined) ? undefined : stepOf(s.variable, s.value);
      into.push({ variable: s.variable, value: s.value, step, rounds });
    } else if (s.kind === "for") {
      into.push(...[s.from, s.to].map((value) => ({ variable: s.variable, value, rounds })));
      inner = [...rounds, add(s.descending ? sub(s.from, s.to) : sub(s.to, s.from), ONE)];
    } else if (s.kind === "loop") inner = [...rounds, undefined];
    for (const nested of blocksOf(s)) collect(nested, inner, into);
  }
  return into;
}

/** A guess at every range, widened until each assignment keeps to it. */
class Guess {
  readonly ranges = new Map<Variable, Range>();
  private readonly growth = new Map<Variable, number>();
  private readonly starts = new Map<Variable, Range>();
  private readonly drifts = new Map<Variable, Map<Assignment, Range>>();

  readonly apply = (e: Expr): Expr =>
    rewrite(e, (node) =>
      node.op === "ref" && this.ranges.has(node.variable)
        ? narrowed(node, this.ranges.get(node.variable)!)
        : node,
    );

  /** Whether the guess had to grow. */
  admit(assignment: Assignment): boolean {
    const { variable, value, step, rounds } = assignment;
    const start = this.starts.get(variable);
    if (step && start) {
      const times = rounds.reduce(
        (total, each) => product(total, between(0n, greater(this.apply(each!).range.max, 0n))),
        exactly(1n),
      );
      const { min, max, zeros } = this.apply(step).range;
      const drift = product(between(lesser(min, 0n), greater(max, 0n), zeros), {
        ...times,
        zeros: 0,
      });
      this.drifts.set(
        variable,
        (this.drifts.get(variable) ?? new Map<Assignment, Range>()).set(assignment, drift),
      );
    } else {
      const { range } = this.apply(value);
      this.starts.set(variable, start ? union(start, range) : range);
    }
    const needed = intersection(
      [...(this.drifts.get(variable)?.values() ?? [])].reduce(sum, this.starts.get(variable)!),
      variable.range,
    );
    const current = this.ranges.get(variable);
    if (current && contains(current, needed) && current.zeros <= needed.zeros) return false;
    this.ranges.set(variable, current ? union(current, needed) : needed);
    return true;
  }

  /** After a pass over the code in which the variable's range grew. */
  noteGrowth(variable: Variable): void {
    const times = (this.growth.get(variable) ?? 0) + 1;
    this.growth.set(variable, times);
    if (times > MAX_GROWTH)
      this.ranges.set(
        variable,
        union(this.ranges.get(variable)!, variable.range.zeros ? variable.range : UNBOUNDED),
      );
  }
}

export function narrowRanges(block: Block): Block {
  const assignments = collect(block, [], []);
  if (assignments.every(({ variable }) => fitsNumber(variable.range) && !variable.mutable))
    return block;
  const guess = new Guess();
  for (;;) {
    const grown = new Set(
      assignments.filter((assignment) => guess.admit(assignment)).map(({ variable }) => variable),
    );
    if (grown.size === 0) break;
    // A variable with one assignment only follows the others, and settles when they do.
    for (const variable of grown) if (variable.mutable) guess.noteGrowth(variable);
  }
  for (const [variable, range] of guess.ranges)
    variable.range = intersection(variable.range, range);
  return mapExpressions(block, guess.apply);
}
