// Makes a loop over lanes of 1, 8 or 16 bits handle a whole word of them in each round.
import { add, div, mul, sub } from "../../ir/arithmetic.js";
import { and, load, or, truncate } from "../../ir/bitwise.js";
import {
  int,
  integerShape,
  newVariable,
  ONE,
  ref,
  store,
  ZERO,
  type Block,
  type For,
} from "../../ir/nodes.js";
import { between } from "../../ir/range.js";
import { eachStatement, mapStatements, readCounts } from "../../ir/walk.js";
import { toWord } from "../../ir/word-operations.js";
import { describeRound, NOT_LANE_WISE, unitFor } from "./round.js";
import { Packer } from "./packer.js";

function packLoop(loop: For): Block {
  const round = describeRound(loop);
  const bits = mul(add(loop.to, ONE), int(round.stride));
  const unit = int(unitFor(round.stride));
  if (2 ** bits.range.zeros < unit.range.min) throw NOT_LANE_WISE;
  const to = sub(div(bits, unit), ONE);
  const variable = newVariable("i", integerShape(between(0n, to.range.max + 1n)), false);
  const position = mul(ref(variable), unit);
  const packer = new Packer(round, position);
  const offset = add(round.base, position);
  let untouched = packer.inEachLane(-1);
  const parts = round.writes.map(({ low, width, value }) => {
    untouched &= ~packer.inEachLane((2 ** width - 1) << low);
    return packer.placed(value, low, width);
  });
  const kept = and(toWord(load(round.bank, offset, unit)), int(untouched));
  const word = (untouched === 0 ? parts : [...parts, kept]).reduce(or);
  const body = [...packer.statements, store(round.bank, offset, unit, truncate(word, unit))];
  return [...packer.setUp, { kind: "for", variable, from: ZERO, to, descending: false, body }];
}

/** Undefined if no loop can be packed. */
export function packLanes(body: Block): Block | undefined {
  const reads = readCounts(body);
  let hasPacked = false;
  const result = mapStatements(body, (s) => {
    if (s.kind !== "for" || s.from !== ZERO || s.descending) return s;
    const inside = readCounts(s.body);
    let leavesValues = false;
    eachStatement(
      s.body,
      (each) =>
        (leavesValues ||=
          each.kind === "assign" && inside.get(each.variable) !== reads.get(each.variable)),
    );
    if (leavesValues) return s;
    try {
      const packed = packLoop(s);
      hasPacked = true;
      return packed;
    } catch (error) {
      if (error !== NOT_LANE_WISE) throw error;
      return s;
    }
  });
  return hasPacked ? result : undefined;
}
