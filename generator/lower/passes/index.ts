// The order of the optional passes.
import { assign, newVariable, ref, type Block, type Expr, type Routine } from "../ir/nodes.js";
import { fitsNumber, isBounded } from "../ir/range.js";
import { rewrite } from "../ir/rebuild.js";
import { eachStatement, mapExpressions, someExpression } from "../ir/walk.js";
import { simplifyControl } from "./control.js";
import { removeDeadCode } from "./dead-code.js";
import { forwardValues } from "./forwarding.js";
import { packLanes } from "./lanes/index.js";
import { narrowRanges } from "./ranges.js";
import { addBlockTransfers } from "./transfers/index.js";
import { unrollLoops, unrollShortLoops } from "./unrolling.js";
import { placeInBuffers } from "./vectors/buffers.js";
import { removeCopies } from "./vectors/copies.js";
import { splitIntoWords } from "./words/split.js";

const MAX_ROUNDS = 6;
/** The vector passes take more than linear time. A longer function stays on bigints. */
const MAX_TUNED_STATEMENTS = 5000;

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
  if (countStatements(lowered) > MAX_TUNED_STATEMENTS) return tidy(lowered, true);
  const scalar = removeCopies(
    narrowRanges(simplify(placeInBuffers(unrollLoops(lowered) ?? lowered))),
  );
  const packed = packLanes(scalar);
  return inWords(addBlockTransfers(packed ? unrollShortLoops(simplify(packed)) : scalar));
}

/** Bigint parameters are cut into words once, at the top. */
function withCopiedParameters({ parameters, body }: Routine): Block {
  const wide = parameters.filter(
    ({ sort, range }) => sort === "integer" && isBounded(range) && !fitsNumber(range),
  );
  const copies = new Map(
    wide.map((parameter) => [
      parameter,
      newVariable(parameter.name, parameter, false, parameter.width),
    ]),
  );
  const toCopy = (e: Expr): Expr =>
    e.op === "ref" && copies.has(e.variable) ? ref(copies.get(e.variable)!, e.range) : e;
  return [
    ...wide.map((parameter) => assign(copies.get(parameter)!, ref(parameter))),
    ...mapExpressions(body, (e) => rewrite(e, toCopy)),
  ];
}

/** Code that hands bigints on, or computes with exact rationals, is on bigints whatever we do. */
export function tuneLibraryFunction(routine: Routine): Routine {
  const staysOnBigints = (e: Expr): boolean =>
    e.sort === "real" ||
    (e.op === "call" &&
      e.callee.key !== undefined &&
      e.callee.parameters.some(({ sort, range }) => sort === "integer" && !fitsNumber(range)));
  if (someExpression(routine.body, staysOnBigints)) return routine;
  const unrolled = unrollLoops(routine.body);
  const body = unrolled ? tidy(unrolled, true) : routine.body;
  return { ...routine, body: inWords(withCopiedParameters({ ...routine, body })) };
}
