// Moves vector variables out of bigints and into scratch space, where an element is an index.
import { SCRATCH_BYTES } from "../../../../runtime/lanes.js";
import { load } from "../../ir/bitwise.js";
import { isEqual } from "../../ir/linear.js";
import {
  ZERO,
  type Bank,
  type Block,
  type Expr,
  type Stmt,
  type Variable,
} from "../../ir/nodes.js";
import { rewrite } from "../../ir/rebuild.js";
import {
  eachNode,
  eachStatement,
  isLoop,
  mapOperands,
  mapStatements,
  operandsOf,
  someNode,
} from "../../ir/walk.js";
import { MAX_SCALAR_BITS, wideStore } from "./wide-stores.js";

/** Wider values are vectors, however they are used. */
const MAX_NUMERIC_BITS = 256n;
const MIN_VECTOR_BITS = 64n;
/** Each costs the later passes a walk over the function. Further vectors stay bigints. */
const MAX_BUFFERS = 128;

const isWholeBytes = (e: Expr): boolean => e.range.zeros >= 3;

function isVectorByWidth({ width }: Variable): boolean {
  return (
    width !== undefined &&
    width.range.max > (width.op === "const" ? MAX_NUMERIC_BITS : MAX_SCALAR_BITS)
  );
}

/** Whether it reads or replaces an element that is chosen at run time. */
function isIndexing({ op, args }: Expr): boolean {
  return (
    (op === "slice" || op === "insert") &&
    args[1].op !== "const" &&
    isWholeBytes(args[1]) &&
    args[2].op === "const"
  );
}

/** The variables whose elements a statement picks at run time. */
function indexedBy(s: Stmt): Variable[] {
  const indexed =
    s.kind === "assign" && s.value.op === "insert" && isIndexing(s.value) ? [s.variable] : [];
  for (const operand of operandsOf(s))
    eachNode(
      operand,
      (e) => isIndexing(e) && e.args[0].op === "ref" && indexed.push(e.args[0].variable),
    );
  return indexed;
}

function findVectors(block: Block): Variable[] {
  const assigned = new Set<Variable>();
  const vectors = new Set<Variable>();
  const copies: [Variable, Variable][] = [];
  eachStatement(block, (s) => {
    if (isLoop(s))
      eachStatement([s], (inner) => indexedBy(inner).forEach((variable) => vectors.add(variable)));
    // To pick once from two words, shifts are quicker than a trip through memory.
    for (const variable of indexedBy(s))
      if (variable.range.max >> MIN_VECTOR_BITS) vectors.add(variable);
    if (s.kind !== "assign") return;
    assigned.add(s.variable);
    if (isVectorByWidth(s.variable)) vectors.add(s.variable);
    if (s.value.op === "ref")
      copies.push([s.variable, s.value.variable], [s.value.variable, s.variable]);
  });
  const canHold = ({ width }: Variable): boolean =>
    width !== undefined && isWholeBytes(width) && width.range.max >= MIN_VECTOR_BITS;
  for (const vector of vectors) {
    for (const [a, b] of copies)
      if (a === vector && canHold(a) && canHold(b) && isEqual(a.width!, b.width!)) vectors.add(b);
  }
  return [...assigned].filter((variable) => vectors.has(variable) && canHold(variable));
}

class Scratch {
  private freeBits = SCRATCH_BYTES * 8;

  /** Undefined if there is no room, and the value must stay a bigint. */
  allocate(owner: string, width: Expr): Bank | undefined {
    const rowBits = Math.ceil(Number(width.range.max) / 128) * 128;
    if (rowBits > this.freeBits) return undefined;
    this.freeBits -= rowBits;
    return { property: "scratch", rowBits, owner };
  }
}

export function placeInBuffers(block: Block): Block {
  const scratch = new Scratch();
  const buffers = new Map(
    findVectors(block)
      .slice(0, MAX_BUFFERS)
      .map((variable) => [variable, scratch.allocate(variable.name, variable.width!)]),
  );
  const fromBuffers = (e: Expr): Expr =>
    rewrite(e, (node) =>
      node.op === "ref" && buffers.get(node.variable)
        ? load(buffers.get(node.variable)!, ZERO, node.variable.width!)
        : node,
    );

  function assignVector(bank: Bank, offset: Expr, width: Expr, value: Expr): Block {
    const readsItself = someNode(value, (e) => e.op === "load" && e.bank === bank);
    if (!readsItself || width.range.max <= MAX_SCALAR_BITS)
      return wideStore(bank, offset, width, value);
    const staging = scratch.allocate(bank.owner!, width);
    if (!staging) return [{ kind: "store", bank, offset, width, value }];
    return [
      ...wideStore(staging, ZERO, width, value),
      ...wideStore(bank, offset, width, load(staging, ZERO, width)),
    ];
  }

  return mapStatements(block, (s) => {
    if (s.kind === "store")
      return wideStore(s.bank, fromBuffers(s.offset), s.width, fromBuffers(s.value));
    const bank = s.kind === "assign" && buffers.get(s.variable);
    if (!bank) return mapOperands(s, fromBuffers);
    const [base, low, width, part] = s.value.args;
    if (s.value.op === "insert" && base.op === "ref" && base.variable === s.variable) {
      return assignVector(bank, fromBuffers(low), width, fromBuffers(part));
    }
    const value = fromBuffers(s.value);
    if (value.op !== "insert" || someNode(value, (e) => e.op === "load" && e.bank === bank))
      return assignVector(bank, ZERO, s.variable.width!, value);
    return [
      ...wideStore(bank, ZERO, s.variable.width!, value.args[0]),
      ...wideStore(bank, value.args[1], value.args[2], value.args[3]),
    ];
  });
}
