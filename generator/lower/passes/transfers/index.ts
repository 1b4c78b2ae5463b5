// Gives a loop that moves consecutive lanes to or from consecutive addresses a short cut, for when
// every lane is active and no access can fault. The loop stays, for all other cases.
import { add, mul, shr } from "../../ir/arithmetic.js";
import { load, truncate } from "../../ir/bitwise.js";
import { mayFail } from "../../ir/effects.js";
import { all } from "../../ir/logic.js";
import {
  assign,
  BOOLEAN,
  Effect,
  int,
  intValue,
  machineCall,
  newVariable,
  ONE,
  pureCall,
  ref,
  ZERO,
  LANES,
  WORDS,
  type Block,
  type Expr,
  type For,
  type Load,
  type Stmt,
  type Variable,
} from "../../ir/nodes.js";
import { rewrite } from "../../ir/rebuild.js";
import {
  eachStatement,
  isLoop,
  mapBlocks,
  readCounts,
  someExpression,
  someNode,
} from "../../ir/walk.js";
import { WORD_SHAPE, wordName, wordsOf } from "../../ir/word-operations.js";
import { describeTransfer, type Transfer } from "./round.js";

const ADDRESS_BITS = 64n;
/** With fewer, the test costs what the short cut saves. */
const LEAST_ROUNDS = 4n;

/** What each variable that changes gains in a round, where that is a constant. */
type Steps = ReadonlyMap<Variable, bigint | undefined>;

/** Whether it only drops bits that an address does not have. */
const wraps = ({ op, args: [, low, width] }: Expr): boolean =>
  op === "slice" && low === ZERO && intValue(width) === ADDRESS_BITS;

/** What the expression gains in a round, modulo the size of the address space. */
function stepOf(e: Expr, steps: Steps): bigint | undefined {
  if (!someNode(e, (node) => node.op === "ref" && steps.has(node.variable))) return 0n;
  if (e.op === "ref") return steps.get(e.variable);
  const [a, b] = e.args.map((arg) => stepOf(arg, steps));
  if (a === undefined || b === undefined) return undefined;
  if (e.op === "add") return a + b;
  if (e.op === "sub") return a - b;
  if (wraps(e)) return a;
  const factor = intValue(e.args[1]);
  if (factor === undefined) return undefined;
  if (e.op === "mul") return a * factor;
  return e.op === "shl" && factor >= 0n && factor < ADDRESS_BITS ? a << factor : undefined;
}

/** The constant that is added to the variable, if that is all that `value` does to it. */
function incrementOf(variable: Variable, value: Expr): bigint | undefined {
  const {
    op,
    args: [a, b],
  } = wraps(value) ? value.args[0] : value;
  return op === "add" && a.op === "ref" && a.variable === variable ? intValue(b) : undefined;
}

function stepsOf(loop: For, { values, loaded }: Transfer): Steps {
  const steps = new Map<Variable, bigint | undefined>([[loop.variable, 1n]]);
  for (const variable of loaded) steps.set(variable, undefined);
  for (const [variable, value] of values) steps.set(variable, incrementOf(variable, value));
  return steps;
}

/** Whether each round takes the next lane, address and predicate element, and is otherwise the same. */
function isConsecutive({ isLoad, address, lane, guard, after }: Transfer, steps: Steps): boolean {
  const bits = lane.args[1].range.min;
  const changes = (e: Expr): boolean =>
    e.op === "field"
      ? e.property === "highWord"
      : e.op === "load" && isLoad && e.bank === lane.bank;
  const written = new Set([lane.bank]);
  eachStatement(after, (s) => s.kind === "store" && written.add(s.bank));
  return (
    stepOf(address, steps) === bits / 8n &&
    stepOf(lane.args[0], steps) === bits &&
    (!guard || stepOf(guard.args[0], steps) === bits / 8n) &&
    ![address, lane.args[0], guard ?? ZERO].some((e) => someNode(e, changes)) &&
    written.size === 1 &&
    !someExpression(
      after,
      (e) => changes(e) || mayFail(e) || (e.op === "ref" && steps.has(e.variable)),
    )
  );
}

function allActive(first: Load, bits: Expr, laneBits: bigint): Expr | undefined {
  if (first.args[0].range.zeros < 4 || bits.range.zeros < 7) return undefined;
  const governing = int(0xffffn / ((1n << (laneBits / 8n)) - 1n));
  const predicate = load(first.bank, first.args[0], shr(bits, int(3)));
  return pureCall(
    "allActive",
    [LANES, WORD_SHAPE, WORD_SHAPE],
    [predicate, shr(bits, int(7)), governing],
    BOOLEAN,
  );
}

function withShortCut(loop: For, outlives: (variable: Variable) => boolean): Block | undefined {
  const transfer = describeTransfer(loop);
  const steps = transfer && stepsOf(loop, transfer);
  if (!steps || !isConsecutive(transfer, steps)) return undefined;
  const { isLoad, lane, guard, after, values } = transfer;
  const atStart = (e: Expr): Expr =>
    rewrite(e, (node) => (node.op === "ref" && node.variable === loop.variable ? ZERO : node));
  const rounds = add(loop.to, ONE);
  const bits = mul(rounds, lane.args[1]);
  const block = load(lane.bank, atStart(lane.args[0]), bits);
  const active = guard && allActive(atStart(guard) as Load, bits, lane.args[1].range.min);
  if (block.args[0].range.zeros < 5 || bits.range.zeros < 5 || (guard && !active)) return undefined;

  const advances: Stmt[] = [];
  for (const [variable, value] of values) {
    if (!outlives(variable)) continue;
    const step = steps.get(variable);
    if (step === undefined) return undefined;
    const sum = add(ref(variable), mul(rounds, int(step)));
    advances.push(assign(variable, wraps(value) ? truncate(sum, int(ADDRESS_BITS)) : sum));
  }

  const address = atStart(transfer.address);
  const start = newVariable("start", address, false, int(ADDRESS_BITS));
  const halves = wordsOf(ref(start)).map((word, i) =>
    assign(newVariable(wordName("start", i, 2), word, false), word),
  );
  const [low, high] = halves.map(({ variable }) => ref(variable));
  const count = shr(bits, int(5));
  const [test, move] = isLoad ? ["canLoadWords", "loadWords"] : ["canStoreWords", "storeWords"];
  const isSafe = machineCall(
    test,
    [WORD_SHAPE, WORD_SHAPE, WORD_SHAPE],
    [low, high, count],
    BOOLEAN,
    Effect.readsState,
  );
  const effects = Effect.readsState | (isLoad ? Effect.writesBanks : Effect.writesFields);
  const moving = machineCall(
    move,
    [WORD_SHAPE, WORDS, WORD_SHAPE],
    [low, block, count],
    WORD_SHAPE,
    effects,
  );
  return [
    assign(start, address),
    ...halves,
    {
      kind: "if",
      condition: active ? all(active, isSafe) : isSafe,
      whenTrue: [{ kind: "do", value: moving }, ...after, ...advances],
      whenFalse: [loop],
    },
  ];
}

export function addBlockTransfers(body: Block): Block {
  let reads: Map<Variable, number> | undefined;
  const visit = (block: Block, isRepeated: boolean): Block =>
    block.flatMap((given) => {
      const s = mapBlocks(given, (inner) => visit(inner, isRepeated || isLoop(given)));
      if (s.kind !== "for" || s.from !== ZERO || s.descending || mayFail(s.to)) return s;
      if (s.to.range.min < 0n || s.to.range.max < LEAST_ROUNDS - 1n) return s;
      let inside: Map<Variable, number> | undefined;
      // In an outer loop, this loop's next run may read what this run leaves.
      const outlives = (variable: Variable): boolean =>
        (isRepeated && variable.mutable) ||
        (reads ??= readCounts(body)).get(variable) !==
          (inside ??= readCounts(s.body)).get(variable);
      return withShortCut(s, outlives) ?? s;
    });
  return visit(body, false);
}
