// Unrolls short loops, so that every position in them is a constant.
import {
  int,
  intValue,
  newVariable,
  ref,
  type Block,
  type Expr,
  type For,
  type Stmt,
  type Variable,
} from "../ir/nodes.js";
import { rewrite } from "../ir/rebuild.js";
import {
  blockSize,
  eachStatement,
  mapOperands,
  mapStatements,
  someExpression,
  someStatement,
} from "../ir/walk.js";

/** For all the rounds of one loop. */
const MAX_SCALAR_NODES = 1200;
const MAX_VECTOR_NODES = 240;
const MAX_VECTOR_ROUNDS = 4;
const SCALAR_BITS = 64;

/** One round, with variables of its own where each had one assignment. */
function roundAt({ variable: counter, body }: For, value: bigint): Block {
  const copies = new Map<Variable, Variable>();
  eachStatement(body, (s) => {
    if (s.kind !== "assign" || s.variable.mutable) return;
    const { name, named, width } = s.variable;
    copies.set(s.variable, Object.assign(newVariable(name, s.variable, false, width), { named }));
  });
  const inRound = (e: Expr): Expr =>
    e.op !== "ref"
      ? e
      : e.variable === counter
        ? int(value)
        : ref(copies.get(e.variable) ?? e.variable, e.range);
  return mapStatements(body, (given) => {
    const s = mapOperands(given, (operand) => rewrite(operand, inRound));
    return s.kind === "assign" ? { ...s, variable: copies.get(s.variable) ?? s.variable } : s;
  });
}

const isStraight = (s: Stmt): boolean =>
  s.kind === "store" || (s.kind === "assign" && (s.variable.width?.op ?? "const") === "const");

function unrollWhere(
  body: Block,
  isWorthIt: (loop: For, rounds: number) => boolean,
): Block | undefined {
  let hasUnrolled = false;
  const result = mapStatements(body, (s) => {
    const [from, to] = s.kind === "for" ? [intValue(s.from), intValue(s.to)] : [];
    if (s.kind !== "for" || from === undefined || to === undefined || !s.body.every(isStraight))
      return s;
    const step = s.descending ? -1n : 1n;
    const rounds = Number((to - from) * step) + 1;
    if (rounds < 1 || !isWorthIt(s, rounds)) return s;
    hasUnrolled = true;
    return Array.from({ length: rounds }, (_, i) => roundAt(s, from + BigInt(i) * step)).flat();
  });
  return hasUnrolled ? result : undefined;
}

const isShort = ({ body }: For, rounds: number): boolean =>
  rounds <= MAX_VECTOR_ROUNDS && rounds * blockSize(body) <= MAX_VECTOR_NODES;

/** Undefined if there is nothing to unroll. Narrow lanes of a vector are left for `packLanes`. */
export function unrollLoops(body: Block): Block | undefined {
  const hasVectors =
    someExpression(body, (e) => e.op === "load" && e.bank.rowBits > SCALAR_BITS) ||
    someStatement(body, (s) => s.kind === "store" && s.bank.rowBits > SCALAR_BITS);
  if (!hasVectors)
    return unrollWhere(body, (loop, rounds) => rounds * blockSize(loop.body) <= MAX_SCALAR_NODES);
  const writesNarrowLanes = (e: Expr): boolean => e.op === "insert" && e.args[2].range.max < 32n;
  return unrollWhere(
    body,
    (loop, rounds) => isShort(loop, rounds) && !someExpression(loop.body, writesNarrowLanes),
  );
}

/** For the loops that `packLanes` has shortened. */
export const unrollShortLoops = (body: Block): Block => unrollWhere(body, isShort) ?? body;
