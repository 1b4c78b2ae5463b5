// Builds a result in its register, where no source could notice even if it is the same register.
import { leavesEarly } from "../../ir/effects.js";
import { keyOf } from "../../ir/identity.js";
import {
  combine,
  isEqual,
  isInside,
  isNonNegative,
  linear,
  linearConstant,
  type Linear,
} from "../../ir/linear.js";
import {
  ref,
  ZERO,
  type Block,
  type Expr,
  type Load,
  type Stmt,
  type Store,
  type Variable,
} from "../../ir/nodes.js";
import { eachStatement, mapBlocks } from "../../ir/walk.js";
import { Accesses, inBank, isBuffer, relocate, type Access, type Place } from "./accesses.js";

function assignedIn(block: Block): Set<Variable> {
  const assigned = new Set<Variable>();
  eachStatement(block, (s) => s.kind === "assign" && assigned.add(s.variable));
  return assigned;
}

/** Where in its register an access starts, whichever register that is. */
function columnOf(offset: Linear, width: Expr, rowBits: number): Linear | undefined {
  const terms = new Map([...offset.terms].filter(([, { factor }]) => factor % rowBits !== 0));
  const column = { terms, constant: offset.constant % rowBits };
  const room = combine(combine(linearConstant(rowBits), column, -1), linear(width), -1);
  return isNonNegative(column) && isNonNegative(room) ? column : undefined;
}

/** Whether the load never comes to bits that the store has already written. */
function staysAhead(load: Access, store: Access, target: Store): boolean {
  const [loop] = store.loops;
  if (!loop || loop !== load.loops[0])
    return (
      load.position <= store.position &&
      (load.position < store.position || store.width.op === "const")
    );
  if (loop.kind !== "for" || loop.descending || store.loops.length + load.loops.length > 2)
    return false;
  const { rowBits } = target.bank;
  const read = columnOf(linear(load.offset), load.width, rowBits);
  const written = columnOf(
    combine(linear(target.offset), linear(store.offset), 1),
    store.width,
    rowBits,
  );
  if (!read || !written) return false;
  const varying = assignedIn(loop.body);
  if (
    [...read.terms.values(), ...written.terms.values()].some(
      ({ atom }) => atom.op !== "ref" || atom.variable.mutable || varying.has(atom.variable),
    )
  )
    return false;
  const stride = read.terms.get(keyOf(ref(loop.variable)))?.factor ?? 0;
  const lead = combine(combine(read, written, -1), linear(store.width), -1);
  // A load that comes first in the round has until the next round to get clear.
  return (
    stride >= 0 &&
    isNonNegative(combine(lead, linearConstant(stride), load.position <= store.position ? 1 : 0))
  );
}

/** The region with its result in place, if `target`, the copy that follows it, allows. */
function inPlace(region: Block, target: Store, result: Load): Block | undefined {
  const accesses = new Accesses(region);
  const { loads, stores, clobbers, stops } = accesses;
  if (leavesEarly(region) || !accesses.isSteady(target.offset, -1, Infinity)) return undefined;
  if (clobbers.length + inBank(stores, target.bank).length > 0) return undefined;
  const writes = inBank(stores, result.bank);
  if (!writes.every(({ offset, width }) => isInside(offset, width, target.width))) return undefined;
  const { value, offset, width } = region[0] as Store;
  const startsAsTarget =
    region[0].kind === "store" &&
    offset === ZERO &&
    value.op === "load" &&
    value.bank === target.bank &&
    isEqual(value.args[0], target.offset) &&
    isEqual(value.args[1], width);
  const idle = startsAsTarget ? [region[0]] : [];
  const matters = ({ statement }: Access): boolean => !idle.includes(statement);
  const reads = inBank(loads, target.bank).filter(matters);
  // An instruction that stops half way must not have written its register.
  const comesFirst = (stop: Place, store: Access): boolean =>
    stop.position <= store.position && !stop.loops.some((loop) => store.loops.includes(loop));
  const isSafe = writes
    .filter(matters)
    .every(
      (store) =>
        stops.every((stop) => comesFirst(stop, store)) &&
        reads.every((load) => staysAhead(load, store, target)),
    );
  return isSafe ? relocate(region, result.bank, target.bank, target.offset, idle) : undefined;
}

function countAccesses(block: Block, { bank }: Load): number {
  const { loads, stores } = new Accesses(block);
  return inBank([...loads, ...stores], bank).length;
}

export function writeInPlace(body: Block): Block {
  function visit(block: Block): Block {
    let done: Stmt[] = [];
    for (const s of block) {
      const result = s.kind === "store" && !isBuffer(s.bank) ? s.value : undefined;
      if (
        s.kind === "store" &&
        result?.op === "load" &&
        isBuffer(result.bank) &&
        result.args[0] === ZERO &&
        isEqual(result.args[1], s.width)
      ) {
        const start = done.findIndex((each) => countAccesses([each], result) > 0);
        const region = done.slice(start);
        const isOnlyUse =
          start >= 0 && countAccesses(region, result) + 1 === countAccesses(body, result);
        const placed = isOnlyUse && inPlace(region, s, result);
        if (placed) {
          done = [...done.slice(0, start), ...placed];
          continue;
        }
      }
      done.push(mapBlocks(s, visit));
    }
    return done;
  }
  return visit(body);
}
