// Drops assignments whose values nothing reads, and the control flow that is then empty.
import { isEffectful } from "../ir/effects.js";
import type { Block, Label, Stmt, Variable } from "../ir/nodes.js";
import { addVariables, operandsOf } from "../ir/walk.js";

type Live = Set<Variable>;

interface Known {
  /** What is live after each enclosing block or loop. */
  readonly exits: Map<Label, Live>;
  /** What was live at the head of each loop body, so that nested loops do not start over. */
  readonly heads: Map<Block, Live>;
}

/** Grows `live`, the set at the loop's head, until a round of the body adds nothing. */
function sweepLoop(body: Block, live: Live, known: Known): Block {
  known.heads.get(body)?.forEach((variable) => live.add(variable));
  for (;;) {
    const inside = new Set(live);
    const swept = sweep(body, inside, known);
    const size = live.size;
    for (const variable of inside) live.add(variable);
    if (live.size > size) continue;
    known.heads.set(body, new Set(live));
    return swept;
  }
}

/** Turns `live` from the set after the statement into the set before it, but for its own operands. */
function sweepStatement(s: Stmt, live: Live, known: Known): Stmt | undefined {
  switch (s.kind) {
    case "assign":
      if (s.value.op === "ref" && s.value.variable === s.variable) return undefined;
      if (live.delete(s.variable)) return s;
      return isEffectful(s.value) ? { kind: "do", value: s.value } : undefined;
    case "if": {
      const other = new Set(live);
      const [whenTrue, whenFalse] = [
        sweep(s.whenTrue, live, known),
        sweep(s.whenFalse, other, known),
      ];
      for (const variable of other) live.add(variable);
      return whenTrue.length + whenFalse.length === 0 ? undefined : { ...s, whenTrue, whenFalse };
    }
    case "for": {
      live.add(s.variable);
      const body = sweepLoop(s.body, live, known);
      live.delete(s.variable);
      return body.length === 0 ? undefined : { ...s, body };
    }
    case "loop":
      known.exits.set(s.label, new Set(live));
      live.clear();
      return { ...s, body: sweepLoop(s.body, live, known) };
    case "block":
      known.exits.set(s.label, new Set(live));
      return { ...s, body: sweep(s.body, live, known) };
    case "break":
      live.clear();
      for (const variable of known.exits.get(s.label)!) live.add(variable);
      return s;
    case "return":
    case "exit":
    case "throw":
      live.clear();
      return s;
    case "do":
      if (s.value.op === "call" && !s.value.callee.outcomes.completes) live.clear();
      return s;
    default:
      return s;
  }
}

function sweep(block: Block, live: Live, known: Known): Block {
  const kept: Stmt[] = [];
  for (let i = block.length - 1; i >= 0; i--) {
    const s = sweepStatement(block[i], live, known);
    if (!s) continue;
    for (const operand of operandsOf(s)) addVariables(operand, live);
    kept.push(s);
  }
  return kept.reverse();
}

export const removeDeadCode = (block: Block): Block =>
  sweep(block, new Set(), { exits: new Map(), heads: new Map() });
