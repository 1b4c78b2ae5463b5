// Unrolls short loops over the bits or bytes of a scalar, so that every position is a constant.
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

/** In nodes, for all the rounds of one loop. */
const MAX_UNROLLED = 1200;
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

const isFixedWidthAssignment = (s: Stmt): boolean =>
  s.kind === "assign" && (s.variable.width?.op ?? "const") === "const";

function unrolled(loop: For): Block | undefined {
  const [from, to] = [intValue(loop.from), intValue(loop.to)];
  if (from === undefined || to === undefined || !loop.body.every(isFixedWidthAssignment))
    return undefined;
  const step = loop.descending ? -1n : 1n;
  const rounds = Number((to - from) * step) + 1;
  if (rounds < 1 || rounds * blockSize(loop.body) > MAX_UNROLLED) return undefined;
  return Array.from({ length: rounds }, (_, i) => roundAt(loop, from + BigInt(i) * step)).flat();
}

/** Undefined if there is nothing to unroll. Loops over vector registers do better on typed arrays. */
export function unrollLoops(body: Block): Block | undefined {
  const readsVectors = someExpression(body, (e) => e.op === "load" && e.bank.rowBits > SCALAR_BITS);
  if (
    readsVectors ||
    someStatement(body, (s) => s.kind === "store" && s.bank.rowBits > SCALAR_BITS)
  )
    return undefined;
  let hasUnrolled = false;
  const result = mapStatements(body, (s) => {
    const rounds = s.kind === "for" ? unrolled(s) : undefined;
    hasUnrolled ||= rounds !== undefined;
    return rounds ?? s;
  });
  return hasUnrolled ? result : undefined;
}
