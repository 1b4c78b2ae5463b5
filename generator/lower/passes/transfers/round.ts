// Sums up one round of a loop that moves a lane to or from memory, supposing that it is active.
import { concat, load } from "../../ir/bitwise.js";
import { mayFail } from "../../ir/effects.js";
import { same } from "../../ir/identity.js";
import {
  newVariable,
  ONE,
  ref,
  type Block,
  type CallExpr,
  type Expr,
  type For,
  type If,
  type Load,
  type Stmt,
  type Store,
  type Variable,
} from "../../ir/nodes.js";
import { rewrite } from "../../ir/rebuild.js";
import { mapExpressions } from "../../ir/walk.js";
import { unsignedWord, WORD, wordsOf } from "../../ir/word-operations.js";

/** Every expression is in terms of the counter, and of variables as they were before the round. */
export interface Transfer {
  readonly isLoad: boolean;
  readonly address: Expr;
  /** What is stored, or where the loaded value goes. */
  readonly lane: Load;
  /** The predicate bit without which the round makes no access. */
  readonly guard?: Load;
  /** Stores that follow the lane's. */
  readonly after: Block;
  /** What each variable that the loop assigns holds after the round. */
  readonly values: ReadonlyMap<Variable, Expr>;
  /** Stand for the words that the access loads. */
  readonly loaded: readonly Variable[];
}

const ACCESS = /^(load|store)(8|16|32|64)$/;

const accessOf = (e: Expr): RegExpExecArray | null =>
  e.op === "call" && e.callee.key === undefined ? ACCESS.exec(e.callee.name) : null;

const areSame = (a: readonly Expr[], b: readonly Expr[]): boolean =>
  a.length === b.length && a.every((e, i) => same(e, b[i]));

const isPlainStore = (s: Stmt): boolean =>
  s.kind === "store" || (s.kind === "if" && [...s.whenTrue, ...s.whenFalse].every(isPlainStore));

/** Each method gives false if the loop is of another kind. */
class Summary {
  readonly values = new Map<Variable, Expr>();
  readonly after: Stmt[] = [];
  access?: { readonly isLoad: boolean; readonly bits: number; readonly address: Expr };
  lane?: Load;
  guard?: Load;
  readonly loaded: Variable[] = [];

  private value(e: Expr): Expr {
    return rewrite(e, (node) => {
      if (node.op === "ref") return this.values.get(node.variable) ?? node;
      const isHighWord = node.op === "field" && node.property === "highWord";
      return isHighWord && this.access?.isLoad ? ref(this.loaded[1]) : node;
    });
  }

  private noteAccess(e: CallExpr, [, kind, size]: RegExpExecArray): boolean {
    const [low, high, ...data] = e.args;
    const whole = low.args[0];
    if (this.access || !whole || e.args.some(mayFail) || !areSame([low, high], wordsOf(whole)))
      return false;
    const bits = Number(size);
    const [address, words] = [this.value(whole), data.map((word) => this.value(word))];
    this.loaded.push(newVariable("low", e, false), newVariable("high", e, false));
    this.access = { isLoad: kind === "load", bits, address };
    if (kind === "load") return true;
    const lane = bits < 32 ? words[0] : words[0].args[0];
    if (
      lane?.op !== "load" ||
      lane.args[1].op !== "const" ||
      lane.args[1].range.min !== BigInt(bits)
    )
      return false;
    this.lane = lane;
    return areSame(words, bits < 32 ? [lane] : wordsOf(lane).slice(0, bits / 32));
  }

  private noteLane({ bank, offset, width, value }: Store): boolean {
    if (!this.access || width.op !== "const" || width.range.min !== BigInt(this.access.bits))
      return false;
    const [low, high] = this.loaded.map((variable) => ref(variable));
    const { bits } = this.access;
    const expected =
      bits < 32
        ? low
        : bits === 32
          ? unsignedWord(low)
          : concat(unsignedWord(high), unsignedWord(low), WORD);
    this.lane = load(bank, this.value(offset), width) as Load;
    return !mayFail(offset) && !mayFail(value) && same(this.value(value), expected);
  }

  private noteGuard({ condition, whenTrue }: If): boolean {
    const {
      op,
      args: [bit, one],
    } = this.value(condition);
    if (
      this.guard ||
      mayFail(condition) ||
      op !== "eq" ||
      one !== ONE ||
      bit.op !== "load" ||
      bit.args[1] !== ONE
    )
      return false;
    this.guard = bit;
    return this.run(whenTrue);
  }

  private note(s: Stmt): boolean {
    if (s.kind === "assign" || s.kind === "do") {
      const access = accessOf(s.value);
      if (access ? !this.noteAccess(s.value as CallExpr, access) : mayFail(s.value)) return false;
      if (s.kind === "assign")
        this.values.set(s.variable, access ? ref(this.loaded[0]) : this.value(s.value));
      return true;
    }
    if (!this.lane)
      return s.kind === "store" ? this.noteLane(s) : s.kind === "if" && this.noteGuard(s);
    this.after.push(...mapExpressions([s], (e) => this.value(e)));
    return this.access!.isLoad && isPlainStore(s);
  }

  run(block: Block): boolean {
    return block.every((s) => this.note(s));
  }
}

export function describeTransfer(loop: For): Transfer | undefined {
  const summary = new Summary();
  if (!summary.run(loop.body) || !summary.access || !summary.lane) return undefined;
  const { access, lane, guard, after, values, loaded } = summary;
  return { isLoad: access.isLoad, address: access.address, lane, guard, after, values, loaded };
}
