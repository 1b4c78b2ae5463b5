// What code may do besides computing values, and how it may end.
import { Effect, type Block, type Expr, type Label, type Outcomes, type Stmt } from "./nodes.js";
import { blocksOf, eachExpression, eachStatement, operandsOf, someStatement } from "./walk.js";

export const STATE_EFFECTS = Effect.readsState | Effect.writesFields | Effect.writesBanks;

export function expressionEffects(e: Expr): number {
  let effects =
    e.op === "call"
      ? e.callee.effects
      : e.op === "load" || e.op === "field"
        ? Effect.readsState
        : Effect.none;
  for (const arg of e.args) effects |= expressionEffects(arg);
  return effects;
}

/** Whether it must be evaluated even if its value is not used. */
export const isEffectful = (e: Expr): boolean => (expressionEffects(e) & ~Effect.readsState) !== 0;

const PARTIAL = new Set<Expr["op"]>([
  "within",
  "div",
  "mod",
  "divExact",
  "pow",
  "replicate",
  "call",
]);

/** Whether an assertion may fail in it, so that it must stay under the conditions that guard it. */
export const mayFail = (e: Expr): boolean => PARTIAL.has(e.op) || e.args.some(mayFail);

/** The effects of a statement without its nested blocks. */
export function ownEffects(s: Stmt): number {
  let effects: number = Effect.none;
  if (s.kind === "store") effects = Effect.writesBanks;
  else if (s.kind === "setField") effects = Effect.writesFields;
  else if (s.kind === "exit") effects = Effect.exits;
  else if (s.kind === "throw" && s.error !== "assertion") effects = Effect.throws;
  for (const operand of operandsOf(s)) effects |= expressionEffects(operand);
  return effects;
}

export function blockEffects(block: Block): number {
  let effects: number = Effect.none;
  eachStatement(block, (s) => (effects |= ownEffects(s)));
  return effects;
}

export const breaksTo = (block: Block, label: Label): boolean =>
  someStatement(block, (s) => s.kind === "break" && s.label === label);

/** Whether control can reach the next statement. */
export function continues(s: Stmt): boolean {
  switch (s.kind) {
    case "break":
    case "return":
    case "exit":
    case "throw":
      return false;
    case "do":
      return s.value.op !== "call" || s.value.callee.outcomes.completes;
    case "if":
      return blocksOf(s).some(fallsThrough);
    case "block":
      return fallsThrough(s.body) || breaksTo(s.body, s.label);
    case "loop":
      return breaksTo(s.body, s.label);
    default:
      return true;
  }
}

/** No statement follows one that does not continue, so the last one tells. */
export const fallsThrough = (block: Block): boolean =>
  block.length === 0 || continues(block[block.length - 1]);

export function outcomesOf(body: Block): Outcomes {
  let completes = fallsThrough(body);
  let traps = false;
  let isUndefined = false;
  let unsupported: string | undefined;
  eachStatement(body, (s) => {
    if (s.kind === "return" || s.kind === "exit") completes = true;
    if (s.kind === "throw" && s.error === "unsupported") unsupported ??= s.text;
    if (s.kind === "throw" && s.error === "undefined") isUndefined = true;
  });
  eachExpression(body, (e) => {
    if (e.op !== "call") return;
    traps ||= e.callee.outcomes.traps;
    isUndefined ||= e.callee.outcomes.isUndefined;
    unsupported ??= e.callee.outcomes.unsupported;
  });
  return { completes, traps, isUndefined, unsupported };
}

/** Whether a break may leave the block. */
export function leavesEarly(block: Block): boolean {
  const own = new Set<Label>();
  return someStatement(block, (s) => {
    if (s.kind === "block" || s.kind === "loop") own.add(s.label);
    return s.kind === "break" && !own.has(s.label);
  });
}
