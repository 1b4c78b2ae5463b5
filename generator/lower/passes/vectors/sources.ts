// Reads a vector where it came from, while that place still holds it.

import { isEqual } from "../../ir/linear.js";
import { ZERO, type Block, type Load, type Store } from "../../ir/nodes.js";
import { isUnnamed } from "../../translate/builder.js";
import { Accesses, inBank, isBuffer, relocate, type Access } from "./accesses.js";
import { MAX_SCALAR_BITS } from "./wide-stores.js";

/** Whether a statement that both reads and writes a bank has read all that it overwrites. */
function readsFirst({ statement, width, offset, bank }: Access, source: Load): boolean {
  if (width.range.max <= MAX_SCALAR_BITS) return true;
  const { value } = statement as Store;
  const rowZeros = Math.log2(bank.rowBits);
  return (
    value.op === "load" &&
    value.args[0] === ZERO &&
    offset.range.zeros >= rowZeros &&
    source.args[0].range.zeros >= rowZeros
  );
}

function sourceOf(copy: Access, accesses: Accesses): Load | undefined {
  const { value } = copy.statement as Store;
  if (
    !isBuffer(copy.bank) ||
    copy.offset !== ZERO ||
    value.op !== "load" ||
    value.bank === copy.bank
  )
    return undefined;
  if (!isEqual(value.args[1], copy.width) || inBank(accesses.stores, copy.bank).length > 1)
    return undefined;
  // A load in a later loop needs the value until that loop ends.
  const lastNeeded = ({ loops, position }: Access): number => {
    const loop = loops.find((each) => !copy.loops.includes(each));
    return loop ? accesses.ends.get(loop)! - 0.5 : position;
  };
  const end = Math.max(...inBank(accesses.loads, copy.bank).map(lastNeeded));
  if (!accesses.isSteady(value.args[0], copy.position, end)) return undefined;
  const overwrites = (write: Access): boolean =>
    write.position > copy.position &&
    (write.position < end || (write.position === end && !readsFirst(write, value)));
  const isClobbered = accesses.clobbers.some(
    (position) => position > copy.position && position < end,
  );
  return isClobbered || inBank(accesses.stores, value.bank).some(overwrites) ? undefined : value;
}

export function readAtSource(given: Block): Block {
  for (let block = given; ;) {
    const accesses = new Accesses(block);
    const copy = accesses.stores.find((access) => sourceOf(access, accesses));
    if (!copy) return block;
    const source = sourceOf(copy, accesses)!;
    // The later name is the one that the pseudocode gave.
    if (isBuffer(source.bank) && isUnnamed(source.bank.owner!)) source.bank.owner = copy.bank.owner;
    block = relocate(block, copy.bank, source.bank, source.args[0], [copy.statement]);
  }
}
