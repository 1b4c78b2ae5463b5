// Turns an expression for one lane into an int32 expression for a word of lanes.
import { add, min, neg, shl, shr } from "../../ir/arithmetic.js";
import { and, expanded, load, lowBitsOnly, or, truncate, xor } from "../../ir/bitwise.js";
import { isAtom } from "../../ir/identity.js";
import { compare, select } from "../../ir/logic.js";
import {
  assign,
  int,
  newVariable,
  pureCall,
  ref,
  smallValue,
  ZERO,
  type Expr,
  type Load,
  type Stmt,
} from "../../ir/nodes.js";
import { contains, signedRange, unsignedRange } from "../../ir/range.js";
import { someNode } from "../../ir/walk.js";
import { mulLow, toWord, unsignedWord, WORD_SHAPE } from "../../ir/word-operations.js";
import { laneMask } from "./conditions.js";
import { halved } from "./halving.js";
import { locate, mentions, NOT_LANE_WISE, unitFor, type Round } from "./round.js";

/** By the width of a lane. */
const LOWEST_BITS: Record<number, number> = { 1: 0xffff, 8: 0x01010101, 16: 0x00010001 };
/** Moves bit `n` of four to bit `8 * n`. */
const SPREAD = 0x204081;

export const helper = (name: string, ...args: Expr[]): Expr =>
  pureCall(
    name,
    args.map(() => WORD_SHAPE),
    args,
    WORD_SHAPE,
  );

/** A range may hold only under a condition, but every lane is computed whatever its condition. */
function greatestInAnyLane(e: Expr): number {
  if (e.op === "load") return 2 ** Number(e.args[1].range.max) - 1;
  if (e.op === "add") return greatestInAnyLane(e.args[0]) + greatestInAnyLane(e.args[1]);
  return e.op === "const" && e.range.min >= 0n ? Number(e.value) : Infinity;
}

export class Packer {
  /** What is the same in every round. */
  readonly setUp: Stmt[] = [];
  readonly statements: Stmt[] = [];
  readonly stride: number;
  readonly tops: Expr;
  private readonly known = new Map<Expr, { needed: number; word: Expr }>();

  /** `position` is where the word in hand starts, in bits. */
  constructor(
    private readonly round: Round,
    private readonly position: Expr,
  ) {
    this.stride = round.stride;
    this.tops = int(this.inEachLane(2 ** (this.stride - 1)));
  }

  inEachLane(value: number): number {
    return Math.imul(value & (2 ** this.stride - 1), LOWEST_BITS[this.stride]);
  }

  hold(e: Expr, name: string, into = this.statements): Expr {
    if (isAtom(e)) return e;
    const variable = newVariable(name, e, false);
    into.push(assign(variable, e));
    return ref(variable);
  }

  isUniform(e: Expr): boolean {
    return (
      !mentions(e, this.round.counter) &&
      !someNode(e, (node) => node.op === "load" && node.bank === this.round.bank)
    );
  }

  private fitsUnsigned = ({ range }: Expr): boolean =>
    contains(unsignedRange(BigInt(this.stride)), range);

  /** Lanes that are in the order of the values when read as unsigned. */
  comparable(values: readonly Expr[]): { words: Expr[]; isSigned: boolean } | undefined {
    const isSigned = !values.every(this.fitsUnsigned);
    if (isSigned && !values.every(({ range }) => contains(signedRange(BigInt(this.stride)), range)))
      return undefined;
    return {
      words: values.map((value) => xor(this.lanes(value), isSigned ? this.tops : ZERO)),
      isSigned,
    };
  }

  /** The low `width` bits of the value, at `low` in each lane, and zeros around them. */
  placed(value: Expr, low: number, width: number): Expr {
    const word = this.lanes(value, width);
    return toWord(
      shl(width < this.stride ? and(word, int(this.inEachLane(2 ** width - 1))) : word, int(low)),
    );
  }

  /** The value in each lane. Only its lowest `needed` bits are sure to be right. */
  lanes(e: Expr, needed = this.stride): Expr {
    const known = this.known.get(e);
    if (known && known.needed >= needed) return known.word;
    const core = lowBitsOnly(e, BigInt(needed));
    const word = this.hold(
      core !== e
        ? this.lanes(core, needed)
        : this.isUniform(e)
          ? this.uniform(e)
          : this.pack(e, needed),
      "lanes",
    );
    const name = this.round.names.get(e);
    if (name && word.op === "ref" && !word.variable.named)
      Object.assign(word.variable, { name, named: true });
    this.known.set(e, { needed, word });
    return word;
  }

  private uniform(e: Expr): Expr {
    const lane = truncate(e, int(this.stride));
    return this.hold(mulLow(lane, int(this.inEachLane(1))), "uniform", this.setUp);
  }

  private field(word: Expr, low: number, width: number): Expr {
    const moved = low === 0 ? word : shr(unsignedWord(word), int(low));
    return width >= this.stride ? moved : and(moved, int(this.inEachLane(2 ** width - 1)));
  }

  private signExtended(word: Expr, width: number): Expr {
    if (width >= this.stride) return word;
    const bits = this.hold(word, "lanes");
    const signs = and(bits, int(this.inEachLane(2 ** (width - 1))));
    return or(bits, mulLow(signs, int(2 ** (this.stride - width + 1) - 2)));
  }

  private load({ bank, args: [offset, size] }: Load): Expr {
    const width = smallValue(size) ?? Infinity;
    const isPredicate =
      width === 1 &&
      bank !== this.round.bank &&
      locate(offset, this.round.counter, 4).stride === this.stride / 8;
    const { base, stride, low } = locate(offset, this.round.counter, isPredicate ? 4 : undefined);
    if (isPredicate && low === 0) {
      return and(
        mulLow(load(bank, add(base, shr(this.position, int(3))), int(4)), int(SPREAD)),
        int(this.inEachLane(1)),
      );
    }
    if (stride !== this.stride || low + width > stride) throw NOT_LANE_WISE;
    return this.field(
      toWord(load(bank, add(base, this.position), int(unitFor(stride)))),
      low,
      width,
    );
  }

  private shiftedRight(value: Expr, amount: Expr, needed: number): Expr {
    const by = smallValue(amount);
    const { stride } = this;
    if (by !== undefined && by > 0 && by + needed <= stride)
      return this.field(this.lanes(value, by + needed), by, stride - by);
    if (!this.isUniform(amount) || amount.range.min < 0n || amount.range.max > stride)
      throw NOT_LANE_WISE;
    const whole = this.comparable([value]);
    if (!whole && by === 1) return halved(this, value);
    if (!whole) throw NOT_LANE_WISE;
    const capped = whole.isSigned ? min(amount, int(stride - 1)) : amount;
    const moved = and(
      toWord(shr(unsignedWord(whole.words[0]), capped)),
      this.uniform(shr(int(2 ** stride - 1), capped)),
    );
    return whole.isSigned
      ? helper("subtractLanes", moved, this.uniform(shr(int(2 ** (stride - 1)), capped)), this.tops)
      : moved;
  }

  private shiftedLeft(value: Expr, amount: Expr, needed: number): Expr {
    if (!this.isUniform(amount) || amount.range.min < 0n || amount.range.max > 31n)
      throw NOT_LANE_WISE;
    return and(toWord(shl(this.lanes(value, needed), amount)), this.uniform(shl(int(-1), amount)));
  }

  private pack(e: Expr, needed: number): Expr {
    const [a, b, c] = e.args;
    const both = (bits = needed): [Expr, Expr] => [this.lanes(a, bits), this.lanes(b, bits)];
    switch (e.op) {
      case "load":
        return this.load(e);
      case "add":
        // Where no lane can carry into the next, one addition does for all.
        return greatestInAnyLane(e) < 2 ** this.stride && needed === this.stride
          ? toWord(add(...both()))
          : helper("addLanes", ...both(), this.tops);
      case "sub":
        return helper("subtractLanes", ...both(), this.tops);
      case "neg":
        return helper("subtractLanes", ZERO, this.lanes(a, needed), this.tops);
      case "mul":
        if (this.stride === 1) return and(...both());
        return helper(this.stride === 8 ? "multiplyByteLanes" : "multiplyHalfwordLanes", ...both());
      case "and":
      case "or":
      case "xor":
        return { and, or, xor }[e.op](...both());
      case "shl":
        return this.shiftedLeft(a, b, needed);
      case "shr":
        return this.shiftedRight(a, b, needed);
      case "concat":
        return this.lanes(expanded(e), needed);
      case "slice":
      case "signed": {
        const width = smallValue(e.op === "slice" ? c : b);
        if (width === undefined) throw NOT_LANE_WISE;
        const taken = Math.min(width, needed);
        const isClean = e.op === "signed" && contains(unsignedRange(BigInt(width)), a.range);
        const word =
          e.op === "slice" && b !== ZERO
            ? this.shiftedRight(a, b, taken)
            : this.lanes(a, isClean ? needed : taken);
        const bits = width >= needed || isClean ? word : this.field(word, 0, width);
        return e.op === "signed" && width < needed ? this.signExtended(bits, width) : bits;
      }
      case "min":
      case "max":
        return this.pack(select(compare(e.op === "min" ? "gt" : "lt", a, b), b, a), needed);
      case "abs":
        return this.pack(select(compare("lt", a, ZERO), neg(a), a), needed);
      case "select": {
        const mask = laneMask(this, a);
        if (b === ZERO) return and(this.lanes(c, needed), xor(mask, int(-1)));
        return c === ZERO
          ? and(this.lanes(b, needed), mask)
          : helper("blend", mask, this.lanes(b, needed), this.lanes(c, needed));
      }
      default:
        throw NOT_LANE_WISE;
    }
  }
}
