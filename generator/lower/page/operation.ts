// The function that executes one variant of a class.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { same } from "../ir/identity.js";
import { newVariable, ref, ZERO, type Expr, type Routine, type Variable } from "../ir/nodes.js";
import { fits32, union } from "../ir/range.js";
import { variablesRead } from "../ir/walk.js";
import { join, WORD_SHAPE, wordCount, wordName, wordOf } from "../ir/word-operations.js";
import { tidy, tuneOperation } from "../passes/index.js";
import { Job, Scope } from "../translate/scope.js";
import { lowerStatements } from "../translate/statements.js";
import type { Stages, Subject } from "./decoding.js";
import type { Operand, Operands } from "./operands.js";
import { withUndo } from "./undo.js";

/** The widest operand that is passed as words. */
const MAX_OPERAND_WORDS = 4;

export interface LoweredOperation {
  readonly routine: Routine;
  /** One for each parameter, in terms of the decoder's variables. */
  readonly args: readonly Expr[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Collects parameters, and the decoder's value for each. */
class Parameters {
  readonly passed = new Map<Variable, Expr>();
  private readonly known: [general: Expr, inside: Expr][] = [];

  constructor(private readonly job: Job) {}

  /** What stands for an operand that takes the given values in this variant. */
  operand({ name, value }: Operand, values: readonly Expr[]): Expr {
    if (values.every((each) => each.op === "const" && same(each, values[0]))) return values[0];
    const repeated = this.known.find(([general]) => same(general, value));
    if (repeated) return repeated[1];
    const range = values.map((each) => each.range).reduce(union);
    const count = wordCount(range);
    const isSplit =
      this.job.builder.useRanges &&
      value.sort === "integer" &&
      !fits32(range) &&
      count <= MAX_OPERAND_WORDS;
    let inside: Expr;
    if (isSplit) {
      const words = Array.from({ length: count }, (_, i) =>
        this.add(newVariable(wordName(name, i, count), WORD_SHAPE, false), wordOf(value, i)),
      );
      inside = join(range.min >= 0n ? [...words, ZERO] : words);
    } else
      inside = this.add(this.job.builder.variable(name, { sort: value.sort, range }, false), value);
    this.known.push([value, inside]);
    return inside;
  }

  private add(variable: Variable, value: Expr): Expr {
    variable.named = true;
    this.passed.set(variable, value);
    return ref(variable);
  }
}

export interface VariantSource {
  readonly name: string;
  readonly comment: string;
  /** The operands in the decoder. */
  readonly general: readonly Operand[];
  readonly rows: readonly (readonly Expr[])[];
}

export function lowerOperation(
  { library, title }: Subject,
  { late }: Stages,
  operands: Operands,
  { name, comment, general, rows }: VariantSource,
): LoweredOperation {
  const { optimize } = library.options;
  const job = new Job(library, "emit", optimize);
  const scope = new Scope(job, title);
  const parameters = new Parameters(job);
  const { statements } = job.builder.path(() => {
    operands.bind(
      scope,
      general.map((operand, i) =>
        parameters.operand(
          operand,
          rows.map((row) => row[i]),
        ),
      ),
    );
    lowerStatements(scope, late);
  });
  const lowered = [...job.prologue, ...statements];
  const body = optimize ? tuneOperation(lowered) : tidy(lowered, false);
  const read = variablesRead(body);
  const used = [...parameters.passed].filter(([variable]) => read.has(variable));
  return {
    routine: withUndo({
      name,
      comment,
      takesCpu: true,
      parameters: used.map(([variable]) => variable),
      body,
    }),
    args: used.map(([, value]) => value),
    diagnostics: job.diagnostics,
  };
}
