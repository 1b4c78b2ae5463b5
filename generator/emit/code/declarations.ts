// Finds where to declare each variable: ahead of its first mention, in the innermost block that has all.
import type { Block, Stmt, Variable } from "../../lower/ir/nodes.js";
import { addVariables, blocksOf, operandsOf } from "../../lower/ir/walk.js";

/** A statement, with the ones that enclose it. */
interface Position {
  readonly block: Block;
  readonly index: number;
  readonly parent?: Position;
  readonly depth: number;
}

/** The first position, raised until its block encloses the second. */
function enclosing(first: Position, second: Position): Position {
  let [a, b] = [first, second];
  while (a.block !== b.block) {
    if (a.depth >= b.depth) a = a.parent!;
    else b = b.parent!;
  }
  return a;
}

export class Declarations {
  private readonly ahead = new Map<Block, Map<number, Variable[]>>();
  private readonly writes = new Map<Variable, number>();

  constructor(body: Block, parameters: readonly Variable[]) {
    const firsts = new Map<Variable, Position>();
    const declared = new Set(parameters);
    const visit = (block: Block, parent?: Position): void =>
      block.forEach((s, index) => {
        const position = { block, index, parent, depth: (parent?.depth ?? 0) + 1 };
        if (s.kind === "for") declared.add(s.variable);
        if (s.kind === "assign")
          this.writes.set(s.variable, (this.writes.get(s.variable) ?? 0) + 1);
        for (const variable of mentionsOf(s))
          firsts.set(variable, enclosing(firsts.get(variable) ?? position, position));
        for (const inner of blocksOf(s)) visit(inner, position);
      });
    visit(body);
    for (const [variable, { block, index }] of firsts) {
      if (declared.has(variable)) continue;
      const byIndex = this.ahead.get(block) ?? new Map<number, Variable[]>();
      this.ahead.set(block, byIndex.set(index, [...(byIndex.get(index) ?? []), variable]));
    }
  }

  at(block: Block, index: number): readonly Variable[] {
    return this.ahead.get(block)?.get(index) ?? [];
  }

  isAssignedOnce(variable: Variable): boolean {
    return this.writes.get(variable) === 1;
  }
}

function mentionsOf(s: Stmt): Set<Variable> {
  const mentioned = new Set<Variable>(s.kind === "assign" ? [s.variable] : []);
  for (const operand of operandsOf(s)) addVariables(operand, mentioned);
  return mentioned;
}
