// Sends each kind of expression to its rule.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, attempt, needsWidth, orThrow } from "../faults.js";
import { integerLiteral, integerValue } from "../integers.js";
import type { Scope } from "../names/scope.js";
import { withinLimits } from "../type-size.js";
import type { Expression, Type } from "../typed.js";
import {
  bitsOf,
  booleanType,
  inferredType,
  integerType,
  literalWidth,
  realType,
  requireType,
  stringType,
  typeDifference,
} from "../types.js";
import { typeLike, widthOfSlices } from "../widths.js";
import { checkCallExpression, checkImplementationDefined, siteOf } from "./calls.js";
import { checkFields, checkRecord } from "./fields.js";
import { bracketedAccessor, checkName } from "./names.js";
import { checkBinary, checkUnary } from "./operators.js";
import { checkMatch } from "./patterns.js";
import { asArguments, asSlices, checkIndex, checkSlices } from "./slices.js";
import { checkType } from "./type-expressions.js";

/** `expected` only supplies widths that the expression leaves open. */
export function checkExpression(scope: Scope, node: ast.Expression, expected?: Type): Expression {
  const check = (): Expression =>
    scope.below(levelsOf(node), node.span, () => checkNode(scope, node, expected));
  if (expected?.kind === "bits" || expected?.kind === "tuple") return check();
  // What lacks a width is checked again with one. Its parts must not be, or time is exponential.
  if (!scope.outcomes.has(node)) scope.outcomes.set(node, attempt(check));
  return orThrow(scope.outcomes.get(node)!);
}

/** The parts of a list are joined one by one, each a level below the next. */
export function levelsOf(node: ast.Expression | ast.Target): number {
  switch (node.kind) {
    case "slice":
      return node.slices.length;
    case "index":
      return Math.max(1, node.args.length);
    case "fields":
      return node.fields.length;
    case "concat":
      return node.parts.length;
    default:
      return 1;
  }
}

function checkNode(scope: Scope, node: ast.Expression, expected?: Type): Expression {
  const { span } = node;
  switch (node.kind) {
    case "integer":
      return integerLiteral(node.value, span);
    case "real":
      return { ...node, type: realType };
    case "boolean":
      return { ...node, type: booleanType };
    case "string":
      return { ...node, type: stringType };
    case "bits": {
      const width = node.digits.length;
      const value = BigInt(`0b0${node.digits}`);
      return { kind: "bits", value, width, type: bitsOf(BigInt(width), span), span };
    }
    case "mask":
      throw new Rejection(span, "type-mismatch", "A mask with x can only be compared with.");
    case "name":
      return checkName(scope, node.name, span, expected);
    case "unary":
      return checkUnary(scope, node, expected);
    case "binary":
      return checkBinary(scope, node, expected);
    case "conditional":
      return checkConditional(scope, node, expected);
    case "in":
      return checkMatch(scope, checkExpression(scope, node.subject), [node.pattern], span);
    case "call":
      return checkCallExpression(scope, siteOf(node), expected);
    case "slice":
    case "index":
      return checkBrackets(scope, node, expected);
    case "field":
      return checkFields(scope, node.base, [node.field], span);
    case "fields":
      return checkFields(scope, node.base, node.fields, span);
    case "tuple": {
      const wanted = expected?.kind === "tuple" ? expected.elements : [];
      const elements = node.elements.map((each, i) => checkExpression(scope, each, wanted[i]));
      const type: Type = { kind: "tuple", elements: elements.map((element) => element.type) };
      return { kind: "tuple", elements, type: withinLimits(type, span), span };
    }
    case "record":
      return checkRecord(scope, node);
    case "arbitrary":
      return { kind: "arbitrary", type: checkType(scope, node.type), span };
    case "implementationDefined":
      return checkImplementationDefined(scope, node);
    case "as": {
      // It changes no value. Only bits gain from it: a width, or fields.
      const type = checkType(scope, node.type);
      const value = checkAs(scope, node.value, type);
      return type.kind === "bits" ? { ...value, type } : value;
    }
  }
}

export function checkAs(scope: Scope, node: ast.Expression, type: Type): Expression {
  const value = checkExpression(scope, node, type);
  requireType(value, type);
  return value;
}

export function checkInteger(scope: Scope, node: ast.Expression): Expression {
  return checkAs(scope, node, integerType);
}

/** Keeps a failure from spreading beyond this expression. */
export function confine(scope: Scope, span: Span, check: () => Expression): Expression {
  const outcome = attempt(check);
  if (!(outcome instanceof Rejection)) return outcome;
  return { kind: "fault", fault: scope.report(outcome), type: { kind: "unknown" }, span };
}

export function checkCondition(scope: Scope, node: ast.Expression): Expression {
  return confine(scope, node.span, () => checkAs(scope, node, booleanType));
}

function checkConditional(
  scope: Scope,
  node: Extract<ast.Expression, { kind: "conditional" }>,
  expected: Type | undefined,
): Expression {
  const condition = checkCondition(scope, node.condition);
  const branches = [node.whenTrue, node.whenFalse];
  const outcomes = branches.map((each) => attempt(() => checkExpression(scope, each, expected)));
  const model = outcomes.find((outcome): outcome is Expression => !(outcome instanceof Rejection));
  if (!model) {
    const [first, second] = outcomes as Rejection[];
    if (second.code !== "uninferable-width") scope.report(second);
    throw first;
  }
  const [whenTrue, whenFalse] = outcomes.map((outcome, index) =>
    confine(scope, branches[index].span, () => {
      if (needsWidth(outcome)) return checkAs(scope, branches[index], typeLike(model));
      if (outcome instanceof Rejection) throw outcome;
      // Branches may differ in width where the condition decides the width too.
      if (typeDifference(outcome.type, model.type) === "shape") requireType(outcome, model.type);
      return outcome;
    }),
  );
  const types = [whenTrue, whenFalse].filter((each) => each.kind !== "fault").map((e) => e.type);
  const type = types.reduce(commonType);
  return { kind: "conditional", condition, whenTrue, whenFalse, type, span: node.span };
}

function commonType(a: Type, b: Type): Type {
  if (a.kind === "tuple" && b.kind === "tuple") {
    return { ...a, elements: a.elements.map((each, index) => commonType(each, b.elements[index])) };
  }
  const differ = a.kind === "bits" && literalWidth(a) !== literalWidth(b);
  return differ ? { ...a, width: undefined } : inferredType(a);
}

/** `base[…]` is a getter's call, an array's element or a slice, in that order. */
function checkBrackets(
  scope: Scope,
  node: Extract<ast.Expression, { kind: "index" | "slice" }>,
  expected: Type | undefined,
): Expression {
  const { span } = node;
  const getter = bracketedAccessor(scope, node, "get");
  if (getter) return checkCallExpression(scope, getter, expected);
  const base = checkExpression(scope, node.base);
  if (base.type.kind === "array") {
    const index = checkIndex(scope, base.type, asArguments(node), span);
    return { kind: "index", base, index, type: base.type.element, span };
  }
  const slices = checkSlices(scope, asSlices(node), base.type);
  const type = bitsOf(integerValue(widthOfSlices(slices)), span);
  return { kind: "slice", base, slices, type, span };
}
