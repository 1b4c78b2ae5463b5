// Replaces copies by their sources, and moves a temporary's value to its one use.
import { expressionEffects, isEffectful } from "../ir/effects.js";
import { isAtom, isStable } from "../ir/identity.js";
import {
  Effect,
  narrowed,
  type Assign,
  type Block,
  type Expr,
  type Stmt,
  type Variable,
} from "../ir/nodes.js";
import { fitsNumber } from "../ir/range.js";
import { rewrite } from "../ir/rebuild.js";
import {
  eachStatement,
  isLoop,
  mapBlocks,
  mapOperands,
  operandsOf,
  readCounts,
  sizeOf,
  someNode,
} from "../ir/walk.js";

/** In nodes: a larger expression reads better under a name. */
const MAX_FORWARDED = 24;

function count(counts: Map<Variable, number>, variable: Variable): void {
  counts.set(variable, (counts.get(variable) ?? 0) + 1);
}

/** Whether the statement, without its nested blocks, may change what the node gives. */
function disturbs(s: Stmt, effects: number, e: Expr): boolean {
  switch (e.op) {
    case "ref":
      return s.kind === "assign" && s.variable === e.variable;
    case "load":
      return (s.kind === "store" && s.bank === e.bank) || (effects & Effect.writesBanks) !== 0;
    case "field":
      return (
        (s.kind === "setField" && s.property === e.property) ||
        (effects & Effect.writesFields) !== 0
      );
    case "call":
      return (
        (e.callee.effects & Effect.readsState) !== 0 &&
        (s.kind === "store" || s.kind === "setField" || effects > Effect.readsState)
      );
    default:
      return false;
  }
}

class Forwarder {
  private readonly reads: ReadonlyMap<Variable, number>;
  /** Values that hold wherever their variable is in scope. */
  private readonly copies = new Map<Variable, Expr>();
  /** Values that hold until something disturbs them. */
  private readonly pending = new Map<Variable, Expr>();

  constructor(block: Block) {
    const writes = new Map<Variable, number>();
    eachStatement(block, (s) => s.kind === "assign" && count(writes, s.variable));
    for (const [variable, times] of writes) variable.mutable = times > 1;
    this.reads = readCounts(block);
  }

  private substitute = (e: Expr): Expr => {
    if (e.op !== "ref") return e;
    const value = this.copies.get(e.variable) ?? this.pending.get(e.variable);
    if (value && !isAtom(value)) this.pending.delete(e.variable);
    return value ? narrowed(value, e.range) : e;
  };

  private remember({ variable, value }: Assign): void {
    if (variable.mutable) return;
    if (isAtom(value) && isStable(value)) {
      // A copy that turns a bigint into a number does work.
      if (value.op === "ref" && fitsNumber(variable.range) && !fitsNumber(value.variable.range))
        return;
      this.copies.set(variable, value);
      if (value.op === "ref" && variable.named && !value.variable.named)
        Object.assign(value.variable, { name: variable.name, named: true });
    } else if (
      !variable.named &&
      !isEffectful(value) &&
      (isAtom(value) || (this.reads.get(variable) === 1 && sizeOf(value) <= MAX_FORWARDED))
    ) {
      this.pending.set(variable, value);
    }
  }

  /** `t = f(); x = t` as `x = f()`, also where `f` has effects. */
  private merged(previous: Stmt | undefined, s: Stmt): Stmt | undefined {
    if (
      previous?.kind !== "assign" ||
      (s.kind !== "assign" && s.kind !== "return") ||
      s.value?.op !== "ref"
    )
      return undefined;
    const { variable, value } = previous;
    const isOnlyUse =
      s.value.variable === variable &&
      !variable.mutable &&
      !variable.named &&
      this.reads.get(variable) === 1;
    return isOnlyUse ? { ...s, value } : undefined;
  }

  block(block: Block): Block {
    const result: Stmt[] = [];
    for (const given of block) {
      if (isLoop(given)) this.pending.clear();
      const s = mapOperands(given, (operand) => rewrite(operand, this.substitute));
      const effects = operandsOf(s).reduce((all, operand) => all | expressionEffects(operand), 0);
      for (const [variable, value] of this.pending) {
        if (someNode(value, (e) => disturbs(s, effects, e))) this.pending.delete(variable);
      }
      const merged = this.merged(result.at(-1), s);
      if (merged) result.pop();
      else if (s.kind === "assign") this.remember(s);
      result.push(merged ?? mapBlocks(s, (inner) => this.block(inner)));
      // A loop's counter ends with the loop.
      if (s.kind === "for") {
        for (const [variable, value] of this.copies)
          if (value.op === "ref" && value.variable === s.variable) this.copies.delete(variable);
      }
      if (isLoop(given)) this.pending.clear();
    }
    return result;
  }
}

/** The assignments that it makes idle are left for `removeDeadCode`. */
export const forwardValues = (block: Block): Block => new Forwarder(block).block(block);
