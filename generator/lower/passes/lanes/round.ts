// Sums up one round of a loop as the values that it writes to its own lane.
import { add, mul, sub } from "../../ir/arithmetic.js";
import { load } from "../../ir/bitwise.js";
import { mayFail } from "../../ir/effects.js";
import { keyOf, same } from "../../ir/identity.js";
import { linear } from "../../ir/linear.js";
import { select } from "../../ir/logic.js";
import {
  int,
  narrowed,
  ref,
  smallValue,
  ZERO,
  type Bank,
  type Block,
  type Expr,
  type For,
  type If,
  type Store,
  type Variable,
} from "../../ir/nodes.js";
import { rewrite } from "../../ir/rebuild.js";
import { eachStatement, someNode } from "../../ir/walk.js";

/** Thrown to leave a loop as it is. One object: it is thrown often. */
export const NOT_LANE_WISE = new Error("the loop does not treat its lanes alike and apart");

/** A part of the lane, in bits. */
export interface Write {
  readonly low: number;
  readonly width: number;
  readonly value: Expr;
}

export interface Round {
  readonly counter: Variable;
  readonly bank: Bank;
  /** Where lane 0 starts, on a word. */
  readonly base: Expr;
  readonly stride: number;
  /** In terms of loads from before the round, and of variables from outside the loop. */
  readonly writes: readonly Write[];
  /** What the pseudocode calls some of the values. */
  readonly names: ReadonlyMap<Expr, string>;
}

/** How many bits one round handles. A predicate may be only a halfword long. */
export const unitFor = (stride: number): number => (stride === 1 ? 16 : 32);

export const mentions = (e: Expr, counter: Variable): boolean =>
  someNode(e, (node) => node.op === "ref" && node.variable === counter);

/** An offset as `base + counter * stride + low`, where `base` is a multiple of `unit`. */
export function locate(
  offset: Expr,
  counter: Variable,
  givenUnit?: number,
): { base: Expr; stride: number; low: number } {
  const { terms, constant } = linear(offset);
  const key = keyOf(ref(counter));
  const stride = terms.get(key)?.factor ?? 0;
  const unit = givenUnit ?? unitFor(stride);
  const low = constant % unit;
  const base = sub(
    rewrite(offset, (e) => (e.op === "ref" && e.variable === counter ? ZERO : e)),
    int(low),
  );
  const isLinear = [...terms].every(([each, { atom }]) => each === key || !mentions(atom, counter));
  if (
    !isLinear ||
    low < 0 ||
    2 ** base.range.zeros < unit ||
    someNode(base, (e) => e.op === "load")
  )
    throw NOT_LANE_WISE;
  return { base, stride, low };
}

interface State {
  readonly values: Map<Variable, Expr>;
  writes: Write[];
}

const overlap = (a: Omit<Write, "value">, b: Omit<Write, "value">): boolean =>
  a.low < b.low + b.width && b.low < a.low + a.width;

class Summary {
  target?: { bank: Bank; base: Expr; stride: number };
  readonly names = new Map<Expr, string>();
  private readonly assigned = new Set<Variable>();

  constructor(private readonly loop: For) {
    eachStatement(loop.body, (s) => s.kind === "assign" && this.assigned.add(s.variable));
  }

  private value(e: Expr, { values, writes }: State): Expr {
    if (mayFail(e)) throw NOT_LANE_WISE;
    return rewrite(e, (node) => {
      if (node.op === "load" && node.bank === this.target?.bank) {
        const read = {
          low: locate(node.args[0], this.loop.variable).low,
          width: Number(node.args[1].range.max),
        };
        if (writes.some((write) => overlap(write, read))) throw NOT_LANE_WISE;
      }
      if (node.op !== "ref" || !this.assigned.has(node.variable)) return node;
      const known = values.get(node.variable);
      if (!known) throw NOT_LANE_WISE;
      return narrowed(known, node.range);
    });
  }

  private store(s: Store, state: State): void {
    const { base, stride, low } = locate(this.value(s.offset, state), this.loop.variable);
    const write = {
      low,
      width: smallValue(s.width) ?? Infinity,
      value: this.value(s.value, state),
    };
    const target = (this.target ??= { bank: s.bank, base, stride });
    const isOwnLane =
      target.bank === s.bank &&
      same(target.base, base) &&
      target.stride === stride &&
      low + write.width <= stride;
    if (
      !isOwnLane ||
      ![1, 8, 16].includes(stride) ||
      state.writes.some((other) => overlap(other, write))
    )
      throw NOT_LANE_WISE;
    state.writes = [...state.writes, write];
  }

  private choose(s: If, state: State): void {
    const condition = this.value(s.condition, state);
    const [a, b] = [s.whenTrue, s.whenFalse].map((block) =>
      this.run(block, { values: new Map(state.values), writes: state.writes }),
    );
    const either = (x: Expr, y: Expr): Expr => (x === y ? x : select(condition, x, y));
    for (const variable of this.assigned) {
      const [x, y] = [a.values.get(variable), b.values.get(variable)];
      if (x && y) state.values.set(variable, either(x, y));
      else state.values.delete(variable);
    }
    const valueAt = ({ writes }: State, part: Write): Expr => {
      const write = writes.find((each) => overlap(each, part));
      if (write && (write.low !== part.low || write.width !== part.width)) throw NOT_LANE_WISE;
      const { bank, base, stride } = this.target!;
      return (
        write?.value ??
        load(
          bank,
          add(add(base, mul(ref(this.loop.variable), int(stride))), int(part.low)),
          int(part.width),
        )
      );
    };
    const parts = [
      ...a.writes,
      ...b.writes.filter((write) => !a.writes.some((other) => overlap(other, write))),
    ];
    state.writes = parts.map((part) => ({
      ...part,
      value: either(valueAt(a, part), valueAt(b, part)),
    }));
  }

  run(block: Block, state: State): State {
    for (const s of block) {
      if (s.kind === "store") this.store(s, state);
      else if (s.kind === "if") this.choose(s, state);
      else if (s.kind === "assign") {
        const value = this.value(s.value, state);
        state.values.set(s.variable, value);
        if (s.variable.named) this.names.set(value, s.variable.name);
      } else throw NOT_LANE_WISE;
    }
    return state;
  }
}

export function describeRound(loop: For): Round {
  const summary = new Summary(loop);
  const { writes } = summary.run(loop.body, { values: new Map(), writes: [] });
  if (!summary.target) throw NOT_LANE_WISE;
  return { ...summary.target, counter: loop.variable, writes, names: summary.names };
}
