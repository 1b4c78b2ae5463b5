// Lists the loads and stores of a block in program order.
import { expressionEffects, ownEffects } from "../../ir/effects.js";
import { add } from "../../ir/arithmetic.js";
import { load } from "../../ir/bitwise.js";
import {
  Effect,
  type Bank,
  type Block,
  type Expr,
  type Stmt,
  type Variable,
} from "../../ir/nodes.js";
import { rewrite } from "../../ir/rebuild.js";
import {
  addVariables,
  blocksOf,
  eachNode,
  isLoop,
  mapOperands,
  mapStatements,
  operandsOf,
} from "../../ir/walk.js";

export interface Place {
  readonly statement: Stmt;
  /** Of its statement. A statement loads before it stores. */
  readonly position: number;
  /** From the outermost in. */
  readonly loops: readonly Stmt[];
}

export interface Access extends Place {
  readonly bank: Bank;
  readonly offset: Expr;
  readonly width: Expr;
}

export class Accesses {
  readonly loads: Access[] = [];
  readonly stores: Access[] = [];
  /** The positions of calls that may write any register. */
  readonly clobbers: number[] = [];
  /** The positions at which each variable is assigned. */
  readonly assignments = new Map<Variable, number[]>();
  /** The positions of statements that may end the instruction. */
  readonly stops: Place[] = [];
  /** The position just after each loop. */
  readonly ends = new Map<Stmt, number>();
  private position = 0;

  constructor(block: Block) {
    this.add(block, []);
  }

  private add(block: Block, loops: readonly Stmt[]): void {
    for (const statement of block) {
      const place = { statement, position: this.position++, loops };
      for (const operand of operandsOf(statement)) {
        eachNode(
          operand,
          (e) =>
            e.op === "load" &&
            this.loads.push({ ...place, bank: e.bank, offset: e.args[0], width: e.args[1] }),
        );
        if (expressionEffects(operand) & Effect.writesBanks) this.clobbers.push(place.position);
      }
      if (ownEffects(statement) & (Effect.throws | Effect.exits)) this.stops.push(place);
      if (statement.kind === "assign") {
        this.assignments.set(statement.variable, [
          ...(this.assignments.get(statement.variable) ?? []),
          place.position,
        ]);
      }
      if (statement.kind === "store")
        this.stores.push({
          ...place,
          bank: statement.bank,
          offset: statement.offset,
          width: statement.width,
        });
      for (const inner of blocksOf(statement))
        this.add(inner, isLoop(statement) ? [...loops, statement] : loops);
      if (isLoop(statement)) this.ends.set(statement, this.position);
    }
  }

  /** Whether an offset has one value from just after `start` up to `end`. */
  isSteady(offset: Expr, start: number, end: number): boolean {
    const changes = (variable: Variable): boolean =>
      this.assignments.get(variable)?.some((position) => position > start && position < end) ??
      false;
    return (
      expressionEffects(offset) === Effect.none &&
      ![...addVariables(offset, new Set())].some(changes)
    );
  }
}

export const isBuffer = (bank: Bank): boolean => bank.owner !== undefined;

export const inBank = (accesses: readonly Access[], bank: Bank): Access[] =>
  accesses.filter((access) => access.bank === bank);

/** Puts a buffer at `offset` in another bank, and drops the copies that then do nothing. */
export function relocate(
  block: Block,
  buffer: Bank,
  bank: Bank,
  offset: Expr,
  idle: readonly Stmt[],
): Block {
  const move = (e: Expr): Expr =>
    e.op === "load" && e.bank === buffer ? load(bank, add(offset, e.args[0]), e.args[1]) : e;
  return mapStatements(block, (given) => {
    if (idle.includes(given)) return [];
    const s = mapOperands(given, (operand) => rewrite(operand, move));
    return s.kind === "store" && s.bank === buffer
      ? { ...s, bank, offset: add(offset, s.offset) }
      : s;
  });
}
