// Unary and binary operators.
import type * as ast from "../../../grammar/ast.js";
import { Rejection, attempt, needsWidth, orThrow } from "../faults.js";
import { arithmetic, integerLiteral } from "../integers.js";
import type { Scope } from "../names/scope.js";
import type { BinaryOperator, Expression, Type } from "../typed.js";
import {
  anyBits,
  bitsOf,
  booleanType,
  describeType,
  inferredType,
  integerType,
  literalWidth,
  realType,
  requireType,
} from "../types.js";
import { typeLike } from "../widths.js";
import { checkCallExpression } from "./calls.js";
import { checkConcatenation } from "./concatenation.js";
import { checkAs, checkCondition, checkExpression, checkInteger } from "./expressions.js";
import { checkMatch } from "./patterns.js";

type Unary = Extract<ast.Expression, { kind: "unary" }>;
type Binary = Extract<ast.Expression, { kind: "binary" }>;

type Rule = readonly [meaning: BinaryOperator, operandKinds: readonly string[]];

const integers = ["integer integer"];
const numbers = [...integers, "real real"];
const bits = ["bits bits"];
const sums = [...numbers, ...bits, "bits integer", "integer bits"];
const equatable = [
  ...numbers,
  ...bits,
  "boolean boolean",
  "string string",
  "enumeration enumeration",
];

/** For each operator that evaluates both sides: its meaning, and the kinds of operand it takes. */
const strictOperators = {
  "+": ["add", sums],
  "-": ["subtract", sums],
  "*": ["multiply", sums],
  "/": ["divideReal", ["real real"]],
  "^": ["power", [...integers, "real integer"]],
  DIV: ["divideExact", integers],
  DIVRM: ["divideFloor", integers],
  MOD: ["modulo", integers],
  "<<": ["shiftLeft", integers],
  ">>": ["shiftRight", integers],
  AND: ["bitAnd", bits],
  OR: ["bitOr", bits],
  XOR: ["bitXor", bits],
  "==": ["equal", equatable],
  "!=": ["notEqual", equatable],
  "<=>": ["equal", ["boolean boolean"]],
  "<": ["less", numbers],
  "<=": ["lessOrEqual", numbers],
  ">": ["greater", numbers],
  ">=": ["greaterOrEqual", numbers],
} satisfies Record<string, Rule>;

const comparisons = new Set(["==", "!=", "<=>", "<", "<=", ">", ">="]);

export function not(operand: Expression): Expression {
  return { kind: "unary", operator: "not", operand, type: booleanType, span: operand.span };
}

export function logical(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right, type: booleanType, span: left.span };
}

export function checkUnary(scope: Scope, node: Unary, expected?: Type): Expression {
  const { span } = node;
  if (node.operator === "!") return { ...not(checkAs(scope, node.operand, booleanType)), span };
  const operand = checkExpression(scope, node.operand, expected);
  const type = inferredType(operand.type);
  if (node.operator === "NOT") {
    requireType(operand, anyBits);
    return { kind: "unary", operator: "complement", operand, type, span };
  }
  if (type.kind !== "real") requireType(operand, integerType);
  return { kind: "unary", operator: "negate", operand, type, span };
}

export function checkBinary(scope: Scope, node: Binary, expected?: Type): Expression {
  const { operator, span } = node;
  switch (operator) {
    case "&&":
    case "||":
    case "==>": {
      const left = checkCondition(scope, node.left);
      const right = checkCondition(scope, node.right);
      const meaning = operator === "&&" ? "and" : "or";
      return { ...logical(meaning, operator === "==>" ? not(left) : left, right), span };
    }
    case "::":
    case "++":
      return checkConcatenation(scope, node, expected);
    case "QUOT":
    case "REM":
      return divideTowardZero(scope, node);
  }
  if (operator === "==" || operator === "!=") {
    const [subject, value] =
      node.left.kind === "mask" ? [node.right, node.left] : [node.left, node.right];
    if (value.kind === "mask") {
      const pattern = { kind: "value", value, span: value.span } as const;
      const match = checkMatch(scope, checkExpression(scope, subject), [pattern], span);
      return operator === "==" ? match : not(match);
    }
  }

  const [meaning, operandKinds]: Rule = strictOperators[operator];
  const compares = comparisons.has(operator);
  const [left, right] = checkOperands(scope, node, compares ? undefined : expected);
  if (!operandKinds.includes(`${left.type.kind} ${right.type.kind}`)) {
    const [a, b] = [left.type, right.type].map(describeType);
    const written = operator === "DIVRM" && scope.owner.dialect === "asl0" ? "DIV" : operator;
    throw new Rejection(span, "type-mismatch", `${written} does not take ${a} and ${b}.`);
  }
  if (left.type.kind === right.type.kind) requireType(right, left.type);
  const isBits = left.type.kind === "bits" || right.type.kind === "bits";
  const width = literalWidth(left.type) ?? literalWidth(right.type);
  const type = compares ? booleanType : isBits ? bitsOf(width, span) : inferredType(left.type);
  return { kind: "binary", operator: meaning, left, right, type, span };
}

/** Either side may take its width from the other, and an integer beside a real becomes one. */
function checkOperands(scope: Scope, node: Binary, expected?: Type): [Expression, Expression] {
  const first = attempt(() => checkExpression(scope, node.left, expected));
  if (needsWidth(first)) {
    const right = checkExpression(scope, node.right);
    if (right.type.kind !== "bits") throw first;
    return [checkExpression(scope, node.left, typeLike(right)), right];
  }
  const left = orThrow(first);
  const right = checkExpression(scope, node.right, expected ?? typeLike(left));
  if (node.operator === "^") return [left, right];
  const kinds = `${left.type.kind} ${right.type.kind}`;
  // In ASL0 the quotient of two integers is a real too.
  if (kinds === "integer integer" && node.operator === "/" && scope.owner.dialect === "asl0")
    return [toReal(scope, node.left), toReal(scope, node.right)];
  if (kinds === "integer real") return [toReal(scope, node.left), right];
  if (kinds === "real integer") return [left, toReal(scope, node.right)];
  return [left, right];
}

function toReal(scope: Scope, node: ast.Expression): Expression {
  const { span } = node;
  return node.kind === "integer"
    ? { kind: "real", numerator: node.value, denominator: 1n, type: realType, span }
    : checkCallExpression(scope, { name: "Real", access: "call", args: [node], span });
}

/** ASL0's QUOT and REM, from a division of magnitudes. */
function divideTowardZero(scope: Scope, { operator, left, right, span }: Binary): Expression {
  const [a, b] = [checkInteger(scope, left), checkInteger(scope, right)];
  const zero = integerLiteral(0n, span);
  const isNegative = (value: Expression): Expression => logical("less", value, zero);
  const negateIf = (condition: Expression, whenFalse: Expression): Expression => {
    const whenTrue = arithmetic("subtract", zero, whenFalse);
    return { kind: "conditional", condition, whenTrue, whenFalse, type: integerType, span };
  };
  const [x, y] = [a, b].map((value) => negateIf(isNegative(value), value));
  return operator === "REM"
    ? negateIf(isNegative(a), arithmetic("modulo", x, y))
    : negateIf(logical("notEqual", isNegative(a), isNegative(b)), arithmetic("divideFloor", x, y));
}
