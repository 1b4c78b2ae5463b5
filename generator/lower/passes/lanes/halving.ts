// Half of a sum or difference of lanes fits a lane, though the whole needs one bit more.
import { xor } from "../../ir/bitwise.js";
import { int, ONE, ZERO, type Expr } from "../../ir/nodes.js";
import { helper, type Packer } from "./packer.js";
import { NOT_LANE_WISE } from "./round.js";

/** `value >> 1`, for `a + b`, `a + b + 1` or `a - b`. */
export function halved(packer: Packer, value: Expr): Expr {
  const isRounded = value.op === "add" && value.args[1] === ONE && value.args[0].op === "add";
  const { op, args } = isRounded ? value.args[0] : value;
  const operands = op === "add" || op === "sub" ? packer.comparable(args) : undefined;
  if (!operands) throw NOT_LANE_WISE;
  const [a, b] = operands.words;
  const { tops } = packer;
  if (op === "sub") return xor(helper("roundedMeanOfLanes", a, xor(b, int(-1)), tops), tops);
  return xor(
    helper(isRounded ? "roundedMeanOfLanes" : "meanOfLanes", a, b, tops),
    operands.isSigned ? tops : ZERO,
  );
}
