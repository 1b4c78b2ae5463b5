// Which variables a value depends on, through assignments and the conditions that choose among them.
import type { Block, Expr, Variable } from "../ir/nodes.js";
import { addVariables, blocksOf, operandsOf } from "../ir/walk.js";

export class Dependencies {
  private readonly inputs = new Map<Variable, Set<Variable>>();
  /** How many conditions enclose each variable's first assignment, if later ones refine it. */
  private readonly firstDepth = new Map<Variable, number>();

  constructor(block: Block) {
    this.add(block, []);
  }

  private add(block: Block, conditions: readonly Expr[]): void {
    for (const s of block) {
      if (s.kind === "assign" || s.kind === "for") {
        const { variable } = s;
        const inputs = this.inputs.get(variable) ?? new Set();
        const depth = this.firstDepth.get(variable);
        // A variable that pseudocode names is declared by its first assignment. Others hold a choice.
        const choosing = !variable.mutable
          ? []
          : variable.named
            ? conditions.slice(depth ?? conditions.length)
            : conditions;
        for (const e of [...operandsOf(s), ...choosing]) addVariables(e, inputs);
        this.inputs.set(variable, inputs);
        this.firstDepth.set(variable, depth ?? conditions.length);
      }
      const inner =
        s.kind === "if" || s.kind === "for" ? [...conditions, ...operandsOf(s)] : conditions;
      for (const nested of blocksOf(s)) this.add(nested, inner);
    }
  }

  of(values: readonly Expr[]): Set<Variable> {
    const found = new Set<Variable>();
    for (const e of values) addVariables(e, found);
    for (const variable of found) this.inputs.get(variable)?.forEach((input) => found.add(input));
    return found;
  }
}
