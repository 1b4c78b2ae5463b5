// Turns the breaks that inlining leaves into plain structure, and choices of a value into `?:`.
import { breaksTo, continues, fallsThrough, mayFail } from "../ir/effects.js";
import { all, not, select } from "../ir/logic.js";
import {
  assign,
  TRUE,
  type Block,
  type Expr,
  type If,
  type Label,
  type Stmt,
} from "../ir/nodes.js";
import { sizeOf } from "../ir/walk.js";

/** In nodes: a larger choice reads better as a statement. */
const MAX_CHOICE = 24;

/** The labels that control reaches by running off the end of the block in hand. */
type Tail = readonly Label[];

function asChoice({ condition, whenTrue, whenFalse }: If): Stmt | undefined {
  const [[a], [b]] = [whenTrue, whenFalse];
  if (whenTrue.length !== 1 || whenFalse.length !== 1 || a.kind !== "assign" || b.kind !== "assign")
    return undefined;
  if (
    a.variable !== b.variable ||
    mayFail(a.value) ||
    mayFail(b.value) ||
    typeof a.variable.sort !== "string"
  )
    return undefined;
  return sizeOf(a.value) + sizeOf(b.value) > MAX_CHOICE
    ? undefined
    : assign(a.variable, select(condition, a.value, b.value));
}

function simplifyIf(s: If, tail: Tail): Block {
  if (s.condition.op === "const")
    return simplify(s.condition.value ? s.whenTrue : s.whenFalse, tail);
  let condition: Expr = s.condition;
  let [whenTrue, whenFalse] = [simplify(s.whenTrue, tail), simplify(s.whenFalse, tail)];
  if (whenTrue.length === 0)
    [condition, whenTrue, whenFalse] = [not(condition), whenFalse, whenTrue];
  if (whenTrue.length === 0) return [];
  const [inner] = whenTrue;
  if (
    whenTrue.length === 1 &&
    inner.kind === "if" &&
    whenFalse.length + inner.whenFalse.length === 0
  ) {
    return [{ ...inner, condition: all(condition, inner.condition) }];
  }
  const simple: If = { kind: "if", condition, whenTrue, whenFalse };
  return [asChoice(simple) ?? simple];
}

function simplifyStatement(s: Stmt, tail: Tail): Block {
  switch (s.kind) {
    case "if":
      return simplifyIf(s, tail);
    case "block": {
      const body = simplify(s.body, [...tail, s.label]);
      return breaksTo(body, s.label) ? [{ ...s, body }] : body;
    }
    case "for":
    case "loop":
      return [{ ...s, body: simplify(s.body, []) }];
    case "break":
      return tail.includes(s.label) ? [] : [s];
    case "assert":
      return s.condition === TRUE ? [] : [s];
    default:
      return [s];
  }
}

/** `if c then {…; break} rest` as `if c then {…; break} else rest`, where the break is then idle. */
function absorbing(s: Stmt, rest: () => Block, tail: Tail): If | undefined {
  if (s.kind !== "if" || !continues(s)) return undefined;
  const leaves = (branch: Block): boolean =>
    !fallsThrough(branch) && tail.some((label) => breaksTo(branch, label));
  if (leaves(s.whenTrue)) return { ...s, whenFalse: [...s.whenFalse, ...rest()] };
  return leaves(s.whenFalse) ? { ...s, whenTrue: [...s.whenTrue, ...rest()] } : undefined;
}

function simplify(block: Block, tail: Tail): Block {
  const result: Stmt[] = [];
  for (const [i, s] of block.entries()) {
    const whole = absorbing(s, () => block.slice(i + 1), tail);
    const next = block[i + 1];
    const isLast =
      whole !== undefined || !next || (next.kind === "break" && tail.includes(next.label));
    for (const part of simplifyStatement(whole ?? s, isLast ? tail : [])) result.push(part);
    if (isLast || !fallsThrough(result)) break;
  }
  return result;
}

export const simplifyControl = (block: Block): Block => simplify(block, []);
