// Turns a condition on one lane into a word with ones in the lanes where it holds.
import { shr } from "../../ir/arithmetic.js";
import { and, or, xor } from "../../ir/bitwise.js";
import { isComparison, MIRRORED, select } from "../../ir/logic.js";
import { int, intValue, ONE, ZERO, type Comparison, type Expr } from "../../ir/nodes.js";
import { fitsUnsigned } from "../../ir/range.js";
import { mulLow } from "../../ir/word-operations.js";
import { helper, type Packer } from "./packer.js";
import { NOT_LANE_WISE } from "./round.js";

const inverted = (mask: Expr): Expr => xor(mask, int(-1));

/** Where `a < b`. */
function less(packer: Packer, a: Expr, b: Expr): Expr {
  const operands = packer.comparable([a, b]);
  if (operands) return helper("lessLanes", ...operands.words, packer.tops, int(packer.stride));
  // What is left is a value that overflows its lane, against a bound.
  const bound = intValue(b);
  if (bound === undefined) {
    if (a.op !== "const") throw NOT_LANE_WISE;
    return inverted(less(packer, b, int(intValue(a)! + 1n)));
  }
  const [x, y] = a.args;
  if (a.op === "sub" && bound === 0n) return less(packer, x, y);
  if ((a.op === "max" && y.range.max < bound) || (a.op === "min" && y.range.min >= bound))
    return less(packer, x, b);
  if (bound % 2n !== 0n || (a.op !== "add" && a.op !== "sub")) throw NOT_LANE_WISE;
  const half = shr(a, ONE);
  if (half.op === "add" || half.op === "sub") throw NOT_LANE_WISE;
  return less(packer, half, int(bound / 2n));
}

function compared(packer: Packer, op: Comparison, a: Expr, b: Expr): Expr {
  if (op === "gt" || op === "ge") return compared(packer, MIRRORED[op], b, a);
  if (op === "lt") return less(packer, a, b);
  if (op === "le") return inverted(less(packer, b, a));
  if (fitsUnsigned(a.range, 1n) && (b === ONE || b === ZERO)) {
    const whereSet = mulLow(packer.placed(a, 0, 1), int(2 ** packer.stride - 1));
    return (op === "eq") === (b === ONE) ? whereSet : inverted(whereSet);
  }
  const operands = packer.comparable([a, b]);
  if (!operands) throw NOT_LANE_WISE;
  const differ = helper(
    "lessLanes",
    ZERO,
    xor(operands.words[0], operands.words[1]),
    packer.tops,
    int(packer.stride),
  );
  return op === "ne" ? differ : inverted(differ);
}

export function laneMask(packer: Packer, condition: Expr): Expr {
  const { op, args } = condition;
  if (packer.isUniform(condition))
    return packer.hold(select(condition, int(-1), ZERO), "mask", packer.setUp);
  if (op === "not") return inverted(laneMask(packer, args[0]));
  if (op === "all" || op === "any")
    return (op === "all" ? and : or)(laneMask(packer, args[0]), laneMask(packer, args[1]));
  if (!isComparison(op) || args[0].sort !== "integer") throw NOT_LANE_WISE;
  return compared(packer, op, args[0], args[1]);
}
