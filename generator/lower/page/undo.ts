// A fault must leave the registers as they were, but some pseudocode writes a vector register and
// then loads more. Such a function keeps the old value, and puts it back if it throws.
import { div } from "../ir/arithmetic.js";
import { ownEffects } from "../ir/effects.js";
import { same } from "../ir/identity.js";
import {
  Effect,
  int,
  machineCall,
  WORDS,
  ZERO,
  type Bank,
  type Block,
  type Expr,
  type Load,
  type Routine,
  type Stmt,
} from "../ir/nodes.js";
import { isLoop, mapBlocks, someStatement } from "../ir/walk.js";
import { WORD_SHAPE } from "../ir/word-operations.js";

function runtimeCall(name: string, args: readonly Expr[]): Stmt {
  const parameters = args.map(() => WORD_SHAPE);
  return { kind: "do", value: machineCall(name, parameters, args, ZERO, Effect.writesFields) };
}

const mayFault = (s: Stmt): boolean => s.kind !== "throw" && (ownEffects(s) & Effect.throws) !== 0;

/** Where a store, or a call that is handed words, writes. */
function placeOf(s: Stmt | undefined): { bank: Bank; offset: Expr } | undefined {
  if (s?.kind === "store") return s;
  if (s?.kind !== "do" || s.value.op !== "call" || !(ownEffects(s) & Effect.writesBanks))
    return undefined;
  const words = s.value.args[s.value.callee.parameters.indexOf(WORDS)] as Load | undefined;
  return words && { bank: words.bank, offset: words.args[0] };
}

/** The Z register that a statement writes. */
function vectorOf(s: Stmt | undefined): Expr | undefined {
  const place = placeOf(s);
  return place?.bank.property === "z" ? div(place.offset, int(place.bank.rowBits)) : undefined;
}

/** What must run before `s`, given the statement before it. */
function keeping(s: Stmt, previous: Stmt | undefined): Stmt[] {
  // A call, as in the plain form, does not say which register it writes.
  if (!placeOf(s) && ownEffects(s) & Effect.writesBanks) return [runtimeCall("keepVectors", [])];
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
