// Drops stores to scratch space that are overwritten before any load, such as a result's first zeros.
import { leavesEarly } from "../../ir/effects.js";
import { isStable, keyOf } from "../../ir/identity.js";
import {
  combine,
  constantOf,
  isNonNegative,
  linear,
  linearConstant,
  type Linear,
} from "../../ir/linear.js";
import {
  ref,
  type Bank,
  type Block,
  type Expr,
  type For,
  type Stmt,
  type Store,
} from "../../ir/nodes.js";
import {
  blocksOf,
  mapBlocks,
  mapStatements,
  operandsOf,
  someExpression,
  someNode,
} from "../../ir/walk.js";
import { Accesses, isBuffer } from "./accesses.js";

/** The bits from `low` up to but without `high`. */
interface Run {
  readonly low: Linear;
  readonly high: Linear;
}

const atMost = (a: Linear, b: Linear): boolean => isNonNegative(combine(b, a, -1));
const includes = (outer: Run, inner: Run): boolean =>
  atMost(outer.low, inner.low) && atMost(inner.high, outer.high);

function runsOf({ offset, width }: Store): Run[] {
  return isStable(offset)
    ? [{ low: linear(offset), high: combine(linear(offset), linear(width), 1) }]
    : [];
}

/** Adds a run, joined to those that it touches. */
function withRun(runs: readonly Run[], run: Run): Run[] {
  const touches = (a: Run, b: Run): boolean => constantOf(combine(a.high, b.low, -1)) === 0;
  const other = runs.find((each) => touches(each, run) || touches(run, each));
  if (!other) return [...runs, run];
  const joined = touches(other, run)
    ? { low: other.low, high: run.high }
    : { low: run.low, high: other.high };
  return withRun(
    runs.filter((each) => each !== other),
    joined,
  );
}

/** What all the rounds write, where each round goes on from the one before. */
function overRounds({ variable, from, to, descending }: For, run: Run): Run[] {
  const counter = ref(variable);
  const stride = run.low.terms.get(keyOf(counter))?.factor;
  if (!stride || constantOf(combine(run.high, run.low, -1)) !== stride) return [];
  const base = combine(run.low, linear(counter), -stride);
  const [first, last] = (descending ? [to, from] : [from, to]).map((bound) =>
    combine(base, linear(bound), stride),
  );
  return [{ low: first, high: combine(last, linearConstant(stride), 1) }];
}

/** The runs that are sure to be written once control is past the statement. */
function written(s: Stmt, bank: Bank): Run[] {
  const inBlock = (block: Block): Run[] =>
    block.flatMap((each) => written(each, bank)).reduce(withRun, []);
  if (s.kind === "store") return s.bank === bank ? runsOf(s) : [];
  if (s.kind === "for") return inBlock(s.body).flatMap((run) => overRounds(s, run));
  if (s.kind !== "if") return [];
  const others = inBlock(s.whenFalse);
  return inBlock(s.whenTrue).filter((run) => others.some((other) => includes(other, run)));
}

/** Whether a load in the block may see the run, or the run may still be there after it. */
function fateOf(own: Run, bank: Bank, block: Block): "seen" | "overwritten" | "left" {
  const loadsBank = (e: Expr): boolean => e.op === "load" && e.bank === bank;
  let runs: Run[] = [];
  for (const s of block) {
    if (leavesEarly([s]) || operandsOf(s).some((operand) => someNode(operand, loadsBank)))
      return "seen";
    if (
      blocksOf(s).some(
        (inner) => someExpression(inner, loadsBank) && fateOf(own, bank, inner) === "seen",
      )
    )
      return "seen";
    runs = written(s, bank).reduce(withRun, runs);
    if (runs.some((run) => includes(run, own))) return "overwritten";
  }
  return "left";
}

function withoutOverwritten(block: Block, isWholeBody: boolean): Block {
  const isDead = (s: Stmt, i: number): boolean => {
    const [own] = s.kind === "store" && isBuffer(s.bank) ? runsOf(s) : [];
    const fate = own && fateOf(own, (s as Store).bank, block.slice(i + 1));
    return fate === "overwritten" || (fate === "left" && isWholeBody);
  };
  return block.flatMap((s, i) =>
    isDead(s, i) ? [] : mapBlocks(s, (inner) => withoutOverwritten(inner, false)),
  );
}

export function removeDeadStores(given: Block): Block {
  for (let block = given; ;) {
    const { loads, stores } = new Accesses(block);
    const loaded = new Set(loads.map(({ bank }) => bank));
    const isUnread = (bank: Bank): boolean => isBuffer(bank) && !loaded.has(bank);
    if (!stores.some(({ bank }) => isUnread(bank))) return withoutOverwritten(block, true);
    block = mapStatements(block, (s) => (s.kind === "store" && isUnread(s.bank) ? [] : s));
  }
}
