// Collects the statements of one function, and tracks what is known along the way.
import { make } from "../ir/aggregates.js";
import { isAtom, isStable } from "../ir/identity.js";
import {
  assign,
  newVariable,
  ref,
  ZERO,
  type Aggregate,
  type Expr,
  type Shape,
  type Stmt,
  type Variable,
} from "../ir/nodes.js";
import { intersection, UNBOUNDED } from "../ir/range.js";
import { someNode } from "../ir/walk.js";
import { assume, joinFacts, type Facts } from "./facts.js";

/** Unwinds to the nearest branch when control cannot go on. One object: it is thrown often. */
const DIVERGED = new Error("control does not continue");

/** One path through a choice. `facts` and `result` are missing if it never reaches its end. */
export interface Path<T> {
  readonly statements: Stmt[];
  readonly facts?: Facts;
  readonly result?: T;
}

/** The name of a value that the pseudocode does not name. */
export const TEMPORARY = "value";
export const CHOICE = "choice";

export const isUnnamed = (name: string): boolean => name === TEMPORARY || name === CHOICE;

export class Builder {
  out: Stmt[] = [];
  facts: Facts = new Map();
  /** How many conditions that are open at compile time guard the code in hand. */
  guards = 0;
  emitted = 0;

  /** Without `useRanges`, no variable has a range, and so little but constants folds. */
  constructor(readonly useRanges: boolean) {}

  emit(statement: Stmt): void {
    this.emitted++;
    this.out.push(statement);
  }

  /** Ends the current path, after emitting the statement that ends it. */
  diverge(last?: Stmt): never {
    if (last) this.emit(last);
    throw DIVERGED;
  }

  /** Runs `build` on a path of its own, leaving the current one as it is. */
  path<T>(build: () => T): Path<T> {
    const { out, facts, guards } = this;
    const statements: Stmt[] = (this.out = []);
    this.facts = new Map(facts);
    try {
      const result = build();
      return { statements, facts: this.facts, result };
    } catch (error) {
      if (error !== DIVERGED) throw error;
      return { statements };
    } finally {
      this.out = out;
      this.facts = facts;
      this.guards = guards;
    }
  }

  /** A path that is taken when the condition has the given truth. */
  pathWhere<T>(condition: Expr, truth: boolean, build: () => T): Path<T> {
    return this.path(() => {
      this.guards++;
      this.assume(condition, truth);
      return build();
    });
  }

  assume(condition: Expr, truth: boolean): void {
    assume(this.facts, condition, truth, this.useRanges);
  }

  /** Goes on from where the paths meet. */
  merge(paths: readonly Path<unknown>[]): void {
    const live = paths.flatMap((path) => path.facts ?? []);
    if (live.length === 0) this.diverge();
    this.facts = live.reduce(joinFacts);
  }

  /** After a jump out of loops: drops the copies of their counters, which have ids from `first`. */
  leaveLoops(first: number): void {
    const isCounter = (e: Expr): boolean =>
      e.op === "ref" && e.variable.id >= first && e.variable.bounds !== undefined;
    for (const [variable, known] of this.facts) {
      const isOwnRange = known.op === "ref" && known.variable === variable;
      if (!isOwnRange && someNode(known, isCounter)) this.facts.delete(variable);
    }
  }

  variable(name: string, { sort, range }: Shape, mutable: boolean, width?: Expr): Variable {
    return newVariable(name, { sort, range: this.useRanges ? range : UNBOUNDED }, mutable, width);
  }

  /** The expression with what is now known of it. */
  current(e: Expr): Expr {
    if (e.op !== "ref") return e;
    const known = this.facts.get(e.variable);
    if (!known) return e;
    if (known.op !== "ref") return known;
    return known.variable === e.variable
      ? ref(e.variable, intersection(known.range, e.range))
      : this.current(known);
  }

  /** Evaluates the expression now, and gives something that keeps that value. */
  hold(e: Expr, name = TEMPORARY, width?: Expr): Expr {
    if (isAtom(e) && isStable(e)) return e;
    if (e.op === "make")
      return make(
        e.sort as Aggregate,
        e.args.map((arg) => this.hold(arg)),
      );
    const variable = this.variable(name, e, false, width);
    if (isStable(e)) variable.definition = e;
    else if (e.op === "within" && isStable(e.args[1])) variable.bounds = [ZERO, e.args[1]];
    this.emit(assign(variable, e));
    return ref(variable);
  }

  /** Assigns a mutable variable. */
  set(variable: Variable, e: Expr): void {
    const value = e.op === "make" ? this.hold(e) : e;
    this.emit(assign(variable, value));
    // A temporary is no name worth keeping, so reads go to the variable and the temporary dies.
    const isCopy = value.op === "ref" && !value.variable.mutable && value.variable.named;
    if (value.op === "const" || value.op === "make" || isCopy) this.facts.set(variable, value);
    else if (this.useRanges) this.facts.set(variable, ref(variable, value.range));
    else this.facts.delete(variable);
  }
}
