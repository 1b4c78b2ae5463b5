// Rewrites expressions on wide integers as expressions on int32 words.
import { add, mul } from "../../ir/arithmetic.js";
import { isLookup } from "../../ir/bitwise.js";
import { mayFail } from "../../ir/effects.js";
import { isAtom, isStable, keyOf } from "../../ir/identity.js";
import { isComparison } from "../../ir/logic.js";
import {
  assign,
  int,
  narrowed,
  newVariable,
  ref,
  ZERO,
  type Expr,
  type Stmt,
  type Variable,
} from "../../ir/nodes.js";
import { contains, fits32, fitsNumber, INT32, union, type Range } from "../../ir/range.js";
import { rewrite, withArguments } from "../../ir/rebuild.js";
import { someNode } from "../../ir/walk.js";
import { join, unsignedWord, wordCount, wordOf } from "../../ir/word-operations.js";
import { compareWords, type Words } from "./arithmetic.js";
import { EXPANSIONS, MAX_WORDS, type Expander } from "./expansions.js";
import { wordIn } from "./shifts.js";

/** Doubles do arithmetic on up to 52 bits, but these on 32 alone. */
const ON_BITS = new Set<Expr["op"]>([
  "and",
  "or",
  "xor",
  "insert",
  "load",
  "replicate",
  "slice",
  "signed",
  "concat",
  "join",
]);

/** The number that all the words of a value make. */
function assembled(words: Words, range: Range): Expr {
  const isSigned = range.min < 0n;
  if (!fitsNumber(range)) return narrowed(join(isSigned ? words : [...words, ZERO]), range);
  if (contains(INT32, range)) return narrowed(words[0], range);
  return narrowed(
    words.length === 1
      ? unsignedWord(words[0])
      : add(mul(words[1], int(2 ** 32)), unsignedWord(words[0])),
    range,
  );
}

export class WordExpander implements Expander {
  out: Stmt[] = [];
  /** The stable values that are in variables at this point, by structure. */
  held = new Map<string, Expr>();
  /** The words of the nodes of the statement in hand. */
  readonly known = new Map<Expr, Words>();

  constructor(private readonly split: ReadonlyMap<Variable, readonly Variable[]>) {}

  readonly isWide = (e: Expr): boolean =>
    e.sort === "integer" &&
    (!fitsNumber(e.range) ||
      (e.op === "ref" ? this.split.has(e.variable) : ON_BITS.has(e.op) && !fits32(e.range)));

  readonly hold = (e: Expr, name: string): Expr => {
    if (isAtom(e)) return e;
    const key = isStable(e) ? keyOf(e) : undefined;
    return (key && this.held.get(key)) || this.copy(e, name, key);
  };

  copy(e: Expr, name: string, key?: string): Expr {
    const variable = newVariable(name, e, false);
    this.out.push(assign(variable, e));
    if (key) this.held.set(key, ref(variable));
    return ref(variable);
  }

  words(e: Expr, count: number): Words {
    const own = Math.min(count, wordCount(e.range));
    let words = this.known.get(e);
    if (!words || words.length < own) {
      words = (this.expand(e, own) ?? this.cut(e, own)).map((word) => this.hold(word, "word"));
      this.known.set(e, words);
    }
    const source = { words, isSigned: e.range.min < 0n };
    return Array.from({ length: count }, (_, i) => this.hold(wordIn(source, i), "sign"));
  }

  /** An arm of a choice that may fail must not be evaluated ahead of its condition. */
  private isGuarded(e: Expr): boolean {
    return (e.op === "select" || e.op === "all" || e.op === "any") && e.args.slice(1).some(mayFail);
  }

  /** Whether its wide parts are bigints already, which cost more to cut up than to compute with. */
  private isOnBigints(e: Expr): boolean {
    if (e.op === "ref") return !this.split.has(e.variable);
    if (e.op === "load" || e.op === "join") return false;
    if (!EXPANSIONS[e.op] && !isComparison(e.op)) return true;
    const wide = e.args.filter(
      (arg) => arg.op !== "const" && !fitsNumber(arg.range) && arg.sort === "integer",
    );
    return wide.length > 0 && wide.every((arg) => this.isOnBigints(arg));
  }

  private expand(e: Expr, count: number): Words | undefined {
    if (e.op === "ref")
      return this.split
        .get(e.variable)
        ?.slice(0, count)
        .map((variable) => ref(variable));
    if (
      e.sort !== "integer" ||
      count > MAX_WORDS ||
      isLookup(e) ||
      this.isGuarded(e) ||
      this.isOnBigints(e)
    )
      return undefined;
    return !fits32(e.range) || e.args.some(this.isWide)
      ? EXPANSIONS[e.op]?.(this, e, count)
      : undefined;
  }

  /** The words of a value that is computed whole. */
  private cut(e: Expr, count: number): Words {
    const value = this.withNarrowArguments(e);
    const whole = count > 1 || value.op === "call" ? this.hold(value, "whole") : value;
    return Array.from({ length: count }, (_, i) => wordOf(whole, i));
  }

  private withNarrowArguments(e: Expr): Expr {
    if (e.op === "call") {
      const isInPlace = (arg: Expr, i: number): boolean =>
        arg.op === "load" && e.callee.parameters[i].sort !== "integer";
      return withArguments(
        e,
        e.args.map((arg, i) =>
          isInPlace(arg, i) ? this.withNarrowArguments(arg) : this.narrow(arg),
        ),
      );
    }
    if (!this.isGuarded(e))
      return withArguments(
        e,
        e.args.map((arg) => this.narrow(arg)),
      );
    const joined = (arm: Expr): Expr =>
      rewrite(arm, (node) => (node.op === "ref" ? this.narrow(node) : node));
    return withArguments(e, [this.narrow(e.args[0]), ...e.args.slice(1).map(joined)]);
  }

  narrow(e: Expr): Expr {
    if (e.op === "const" || !someNode(e, this.isWide)) return e;
    if (this.isWide(e) || e.args.some(this.isWide)) {
      const [a, b] = e.args;
      const range = isComparison(e.op) ? union(a.range, b.range) : e.range;
      const count = wordCount(range);
      if (isComparison(e.op) && count <= MAX_WORDS && !this.isOnBigints(e))
        return compareWords(e.op, this.words(a, count), this.words(b, count), range.min < 0n);
      const words = this.expand(e, count);
      if (words) return assembled(words, range);
    }
    return this.withNarrowArguments(e);
  }
}
