// Just enough integer arithmetic to build widths and to see which of them are literal.
import type { Span } from "../../grammar/span.js";
import type { BinaryOperator, Expression } from "./typed.js";

/** Larger values are no widths. Lowering evaluates them, under its own limits. */
const largest = 1n << 256n;

export function integerLiteral(value: bigint, span: Span): Expression {
  return { kind: "integer", value, type: { kind: "integer" }, span };
}

/** `left operator right`, folded where that is free. */
export function arithmetic(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): Expression {
  const [a, b] = [integerValue(left), integerValue(right)];
  const value = apply(operator, a, b);
  if (value !== undefined) return integerLiteral(value, left.span);
  if (b === 0n && (operator === "add" || operator === "subtract")) return left;
  return { kind: "binary", operator, left, right, type: { kind: "integer" }, span: left.span };
}

const constantValues = new WeakMap<Expression, bigint | undefined>();

/** The value of an expression that is made of literals and global constants. */
export function integerValue(expression: Expression): bigint | undefined {
  switch (expression.kind) {
    case "integer":
      return expression.value;
    case "constant": {
      const { value } = expression;
      if (!constantValues.has(value)) constantValues.set(value, integerValue(value));
      return constantValues.get(value);
    }
    case "unary":
      return expression.operator === "negate"
        ? apply("subtract", 0n, integerValue(expression.operand))
        : undefined;
    case "binary": {
      const right = integerValue(expression.right);
      if (right === undefined) return undefined;
      return apply(expression.operator, integerValue(expression.left), right);
    }
    default:
      return undefined;
  }
}

function apply(operator: BinaryOperator, a?: bigint, b?: bigint): bigint | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (a > largest || a < -largest || b > largest || b < -largest) return undefined;
  switch (operator) {
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divideExact":
    case "divideFloor":
      return b > 0n && a % b === 0n ? a / b : undefined;
    case "shiftLeft":
      return b >= 0n && b <= 256n ? a << b : undefined;
    case "power":
      return b >= 0n && b <= 256n ? a ** b : undefined;
    default:
      return undefined;
  }
}
