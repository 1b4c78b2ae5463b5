// The part of a class's pseudocode that needs the word alone, and so runs once, in `decode`.
import type { CheckedClass, Local, Statement } from "../../check/typed.js";
import type { BitPattern, EncodingClass } from "../../read/model.js";
import { and, or, slice } from "../ir/bitwise.js";
import { blockEffects, outcomesOf, STATE_EFFECTS } from "../ir/effects.js";
import {
  Effect,
  int,
  integerShape,
  newVariable,
  ref,
  type Block,
  type Variable,
} from "../ir/nodes.js";
import { UINT32 } from "../ir/range.js";
import type { Library } from "../library/library.js";
import { declareLocal } from "../translate/locals.js";
import { mentionsOf } from "../translate/mentions.js";
import { Job, Scope } from "../translate/scope.js";
import { lowerStatements } from "../translate/statements.js";
import { maskOf, sharedBits } from "./fields.js";

/** One class of a page, on its way through lowering. */
export interface Subject {
  readonly library: Library;
  readonly title: string;
  readonly encodingClass: EncodingClass;
  readonly checked: CheckedClass;
}

export interface Decoding {
  readonly scope: Scope;
  readonly word: Variable;
  /** The bits of the word that each field's variable holds. */
  readonly fieldMasks: ReadonlyMap<Variable, number>;
  /** False if no word gets to the end of it. */
  readonly completes: boolean;
}

function begin({ library, title, encodingClass, checked }: Subject, known: BitPattern): Decoding {
  const scope = new Scope(new Job(library, "emit"), title);
  const word = newVariable("word", integerShape(UINT32), false);
  word.named = true;
  const fieldMasks = new Map<Variable, number>();
  encodingClass.fields.forEach((field, i) => {
    const [low, width] = [int(field.low), int(field.width)];
    const bitsOf = (bits: number): ReturnType<typeof int> =>
      int((bits & maskOf(field)) >>> field.low);
    const expr = scope.builder.hold(
      or(and(slice(ref(word), low, width), bitsOf(~known.mask)), bitsOf(known.value)),
      undefined,
      width,
    );
    if (expr.op === "ref") fieldMasks.set(expr.variable, maskOf(field));
    declareLocal(scope, checked.fields[i], { expr, width });
  });
  return { scope, word, fieldMasks, completes: true };
}

/** Lowers statements for the words that have the `known` bits. The code is left in the builder. */
export function decodeWith(
  subject: Subject,
  statements: readonly Statement[],
  known: BitPattern,
): Decoding {
  const decoding = begin(subject, known);
  const { builder } = decoding.scope;
  const { statements: code, facts } = builder.path(() =>
    lowerStatements(decoding.scope, statements),
  );
  builder.out = [...builder.out, ...code];
  builder.facts = facts ?? builder.facts;
  return { ...decoding, completes: facts !== undefined };
}

/** The statements that wait for a machine, and what a later one must not overtake. */
class Waiting {
  readonly statements: Statement[] = [];
  private readonly read = new Set<Local>();
  private readonly assigned = new Set<Local>();
  /** Whether they can do no more than find the word UNDEFINED. */
  private isOnlyGates = true;

  add(statement: Statement, code?: Block): void {
    this.statements.push(statement);
    mentionsOf(statement).read.forEach((local) => this.read.add(local));
    mentionsOf(statement).assigned.forEach((local) => this.assigned.add(local));
    const isGate =
      code &&
      (blockEffects(code) & ~(Effect.readsState | Effect.throws)) === 0 &&
      !outcomesOf(code).traps;
    this.isOnlyGates &&= isGate ?? statement.kind === "declare";
  }

  sharesLocalsWith(statement: Statement): boolean {
    const { read, assigned } = mentionsOf(statement);
    return (
      [...read, ...assigned].some((local) => this.assigned.has(local)) ||
      [...assigned].some((local) => this.read.has(local))
    );
  }

  mustPrecede(effects: number): boolean {
    if (this.statements.length === 0) return false;
    return (effects & Effect.exits) !== 0 || ((effects & Effect.throws) !== 0 && !this.isOnlyGates);
  }
}

export interface Stages {
  readonly early: readonly Statement[];
  /** The decode statements that need a machine, such as feature gates, and then the operation. */
  readonly late: readonly Statement[];
}

export function splitStages(subject: Subject): Stages {
  const { scope } = begin(subject, sharedBits(subject.encodingClass));
  const early: Statement[] = [];
  const waiting = new Waiting();
  for (const statement of subject.checked.decode) {
    if (waiting.sharesLocalsWith(statement)) {
      waiting.add(statement);
      continue;
    }
    const bindings = new Map(scope.bindings);
    const { statements: code, facts } = scope.builder.path(() =>
      lowerStatements(scope, [statement]),
    );
    const effects = blockEffects(code);
    if (effects & STATE_EFFECTS || waiting.mustPrecede(effects)) {
      scope.bindings = bindings;
      waiting.add(statement, code);
    } else early.push(statement);
    if (!facts) break;
    if (early.at(-1) === statement) scope.builder.facts = facts;
  }
  return { early, late: [...waiting.statements, ...subject.checked.operation] };
}
