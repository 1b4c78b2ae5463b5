// A fault must leave the registers as they were, but some pseudocode writes a vector register and
// then loads more. Such a function keeps the old value, and puts it back if it throws.
import { div } from "../ir/arithmetic.js";
import { ownEffects } from "../ir/effects.js";
import { same } from "../ir/identity.js";
import {
  call,
  Effect,
  int,
  integerShape,
  ZERO,
  type Block,
  type Expr,
  type Routine,
  type Stmt,
} from "../ir/nodes.js";
import { INT32 } from "../ir/range.js";
import { isLoop, mapBlocks, someStatement } from "../ir/walk.js";

function runtimeCall(name: string, args: readonly Expr[]): Stmt {
  const parameters = args.map(() => integerShape(INT32));
  const outcomes = { completes: true, traps: false, isUndefined: false };
  const callee = { name, takesCpu: true, parameters, effects: Effect.writesFields, outcomes };
  return { kind: "do", value: call(callee, args, ZERO) };
}

const mayFault = (s: Stmt): boolean => s.kind !== "throw" && (ownEffects(s) & Effect.throws) !== 0;

/** The Z register that a store writes. */
const vectorOf = (s: Stmt | undefined): Expr | undefined =>
  s?.kind === "store" && s.bank.property === "z" ? div(s.offset, int(s.bank.rowBits)) : undefined;

/** What must run before `s`, given the statement before it. */
function keeping(s: Stmt, previous: Stmt | undefined): Stmt[] {
  // A call, as in the plain form, does not say which register it writes.
  if (s.kind !== "store" && ownEffects(s) & Effect.writesBanks)
    return [runtimeCall("keepVectors", [])];
  const [vector, justKept] = [vectorOf(s), vectorOf(previous)];
  return !vector || (justKept && same(vector, justKept))
    ? []
    : [runtimeCall("keepVector", [vector])];
}

export function withUndo(routine: Routine): Routine {
  let undoes = false;
  const visit = (block: Block, faultFollows: boolean): Block => {
    const lastFault = block.findLastIndex((s) => someStatement([s], mayFault));
    return block.flatMap((s, i) => {
      const follows = faultFollows || i < lastFault;
      const kept = follows ? keeping(s, block[i - 1]) : [];
      undoes ||= kept.length > 0;
      const repeats = isLoop(s) && someStatement([s], mayFault);
      return [...kept, mapBlocks(s, (inner) => visit(inner, follows || repeats))];
    });
  };
  if (!someStatement(routine.body, mayFault)) return routine;
  const body = visit(routine.body, false);
  return undoes ? { ...routine, body, undoes } : routine;
}
