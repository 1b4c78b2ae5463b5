// The order of the optional passes.
import type { Block, Routine } from "../ir/nodes.js";
import { eachStatement, someExpression } from "../ir/walk.js";
import { simplifyControl } from "./control.js";
import { removeDeadCode } from "./dead-code.js";
import { forwardValues } from "./forwarding.js";
import { narrowRanges } from "./ranges.js";
import { placeInBuffers } from "./vectors/buffers.js";
import { removeCopies } from "./vectors/copies.js";
import { splitIntoWords } from "./words/split.js";

const MAX_ROUNDS = 6;

function countStatements(block: Block): number {
  let count = 0;
  eachStatement(block, () => count++);
  return count;
}

/** Each of the three makes work for the others. */
function simplify(given: Block): Block {
  let block = removeDeadCode(simplifyControl(given));
  for (let round = 0, before = countStatements(block); round < MAX_ROUNDS; round++) {
    block = removeDeadCode(simplifyControl(removeDeadCode(forwardValues(block))));
    const after = countStatements(block);
    if (after === before) break;
    before = after;
  }
  return block;
}

/** The passes that any function gets. The plain form gets none. */
export function tidy(block: Block, optimize: boolean): Block {
  return optimize ? narrowRanges(simplify(block)) : block;
}

function inWords(block: Block): Block {
  const split = splitIntoWords(block);
  return split === block ? block : simplify(split);
}

export function tuneOperation(lowered: Block): Block {
  return inWords(removeCopies(narrowRanges(simplify(placeInBuffers(lowered)))));
}

/** Code on exact rationals is on bigints whatever we do. */
export function tuneLibraryFunction(routine: Routine): Routine {
  return someExpression(routine.body, (e) => e.sort === "real")
    ? routine
    : { ...routine, body: inWords(routine.body) };
}
