// Generic traversal of statements.
import type { Block, Expr, Stmt, Variable } from "./nodes.js";

const NONE: readonly never[] = [];

/** The expressions that a statement evaluates itself, leaving out those of nested blocks. */
export function operandsOf(s: Stmt): readonly Expr[] {
  switch (s.kind) {
    case "assign":
    case "setField":
    case "do":
    case "return":
      return s.value ? [s.value] : NONE;
    case "store":
      return [s.offset, s.width, s.value];
    case "if":
    case "assert":
      return [s.condition];
    case "for":
      return [s.from, s.to];
    default:
      return NONE;
  }
}

export function mapOperands(s: Stmt, change: (e: Expr) => Expr): Stmt {
  switch (s.kind) {
    case "assign":
    case "setField":
    case "do":
    case "return": {
      const value = s.value && change(s.value);
      return !value || value === s.value ? s : { ...s, value };
    }
    case "store":
      return { ...s, offset: change(s.offset), width: change(s.width), value: change(s.value) };
    case "if":
    case "assert":
      return { ...s, condition: change(s.condition) };
    case "for":
      return { ...s, from: change(s.from), to: change(s.to) };
    default:
      return s;
  }
}

export function blocksOf(s: Stmt): readonly Block[] {
  if (s.kind === "if") return [s.whenTrue, s.whenFalse];
  return s.kind === "for" || s.kind === "loop" || s.kind === "block" ? [s.body] : NONE;
}

export function mapBlocks(s: Stmt, change: (block: Block) => Block): Stmt {
  if (s.kind === "if")
    return { ...s, whenTrue: change(s.whenTrue), whenFalse: change(s.whenFalse) };
  return s.kind === "for" || s.kind === "loop" || s.kind === "block"
    ? { ...s, body: change(s.body) }
    : s;
}

export const isLoop = (s: Stmt): boolean => s.kind === "for" || s.kind === "loop";

/** Visits every statement in program order, a compound one before its parts. */
export function eachStatement(block: Block, visit: (s: Stmt) => void): void {
  for (const s of block) {
    visit(s);
    for (const inner of blocksOf(s)) eachStatement(inner, visit);
  }
}

export function someStatement(block: Block, test: (s: Stmt) => boolean): boolean {
  return block.some((s) => test(s) || blocksOf(s).some((inner) => someStatement(inner, test)));
}

/** Replaces every statement, nested ones first. */
export function mapStatements(block: Block, change: (s: Stmt) => Stmt | Block): Block {
  const result: Stmt[] = [];
  for (const s of block) {
    const changed = change(mapBlocks(s, (inner) => mapStatements(inner, change)));
    if ("kind" in changed) result.push(changed);
    else for (const part of changed) result.push(part);
  }
  return result;
}

export function eachNode(e: Expr, visit: (node: Expr) => void): void {
  visit(e);
  for (const arg of e.args) eachNode(arg, visit);
}

export function someNode(e: Expr, test: (node: Expr) => boolean): boolean {
  return test(e) || e.args.some((arg) => someNode(arg, test));
}

/** Visits every node of every expression in a block. */
export function eachExpression(block: Block, visit: (node: Expr) => void): void {
  eachStatement(block, (s) => {
    for (const operand of operandsOf(s)) eachNode(operand, visit);
  });
}

export function someExpression(block: Block, test: (node: Expr) => boolean): boolean {
  return someStatement(block, (s) => operandsOf(s).some((operand) => someNode(operand, test)));
}

export const sizeOf = (e: Expr): number => e.args.reduce((size, arg) => size + sizeOf(arg), 1);

export function blockSize(block: Block): number {
  let size = 0;
  eachExpression(block, () => size++);
  return size;
}

/** Replaces every operand of every statement. */
export const mapExpressions = (block: Block, change: (e: Expr) => Expr): Block =>
  mapStatements(block, (s) => mapOperands(s, change));

export function addVariables(e: Expr, into: Set<Variable>): Set<Variable> {
  if (e.op === "ref") into.add(e.variable);
  else for (const arg of e.args) addVariables(arg, into);
  return into;
}

export function variablesRead(block: Block): Set<Variable> {
  const read = new Set<Variable>();
  eachStatement(block, (s) => operandsOf(s).forEach((operand) => addVariables(operand, read)));
  return read;
}

export function readCounts(block: Block): Map<Variable, number> {
  const reads = new Map<Variable, number>();
  eachExpression(
    block,
    (e) => e.op === "ref" && reads.set(e.variable, (reads.get(e.variable) ?? 0) + 1),
  );
  return reads;
}
