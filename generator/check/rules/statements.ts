// Sends each kind of statement to its rule.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, attempt } from "../faults.js";
import type { Scope } from "../names/scope.js";
import type { Statement } from "../typed.js";
import { describeType, integerType } from "../types.js";
import { checkAssignment, checkDeclaration } from "./assignments.js";
import { checkCallStatement, siteOf } from "./calls.js";
import { checkCase } from "./case.js";
import { checkTypeDeclaration } from "./declarations.js";
import { checkThrow, checkTry } from "./exceptions.js";
import { checkAs, checkCondition, checkInteger, confine } from "./expressions.js";

/** Checks statements in the current block, where their declarations stay visible. */
export function checkStatements(scope: Scope, nodes: readonly ast.Statement[]): Statement[] {
  return nodes.flatMap((node) => {
    const arms =
      node.kind === "case" ? node.alternatives : node.kind === "try" ? node.catchers : [];
    const outcome = attempt(() =>
      scope.below(arms.length + 1, node.span, () => checkStatement(scope, node)),
    );
    if (!(outcome instanceof Rejection)) return outcome;
    return { kind: "fault", fault: scope.report(outcome), span: node.span };
  });
}

export function checkBlock(scope: Scope, nodes: readonly ast.Statement[]): Statement[] {
  return scope.inBlock(() => checkStatements(scope, nodes));
}

function checkStatement(scope: Scope, node: ast.Statement): Statement | Statement[] {
  const { span } = node;
  switch (node.kind) {
    case "declare":
      return checkDeclaration(scope, node);
    case "assign":
      return checkAssignment(scope, node);
    case "call":
      return checkCallStatement(scope, siteOf(node));
    case "if": {
      const condition = checkCondition(scope, node.condition);
      const whenTrue = checkBlock(scope, node.whenTrue);
      return {
        kind: "if",
        condition,
        whenTrue,
        whenFalse: checkBlock(scope, node.whenFalse),
        span,
      };
    }
    case "case":
      return checkCase(scope, node);
    case "for": {
      const [from, to] = [node.from, node.to].map((end) =>
        confine(scope, end.span, () => checkInteger(scope, end)),
      );
      return scope.inBlock(() => {
        const local = scope.declare(node.variable.text, integerType, false);
        const body = checkStatements(scope, node.body);
        return { kind: "for", local, from, to, descending: node.descending, body, span };
      });
    }
    case "while": {
      const condition = checkCondition(scope, node.condition);
      return { kind: "while", condition, body: checkBlock(scope, node.body), span };
    }
    case "repeat": {
      const body = checkBlock(scope, node.body);
      return { kind: "repeat", body, until: checkCondition(scope, node.until), span };
    }
    case "return":
      return checkReturn(scope, node.value, span);
    case "assert":
      return { kind: "assert", condition: checkCondition(scope, node.condition), span };
    case "type":
      return declareType(scope, node);
    case "undefined":
    case "unreachable":
      return { kind: node.kind, span };
    case "see":
      return node;
    case "unpredictable":
      return callEnvironment(scope, "Unpredictable_Statement", [], span);
    case "implementationDefined":
      return callEnvironment(scope, "ImpDef_Statement", [node.text ?? ""], span);
    case "throw":
      return checkThrow(scope, node);
    case "try":
      return checkTry(scope, node);
    case "pass":
    case "pragma":
    case "print":
      return [];
  }
}

function checkReturn(scope: Scope, value: ast.Expression | undefined, span: Span): Statement {
  const { result } = scope;
  if (value && result) return { kind: "return", value: checkAs(scope, value, result), span };
  if (!value && !result) return { kind: "return", span };
  const message = result ? `Expected ${describeType(result)} to return.` : "No value is expected.";
  throw new Rejection(span, "type-mismatch", message);
}

function declareType(scope: Scope, node: ast.TypeDeclaration): Statement[] {
  const type = checkTypeDeclaration(scope, node);
  scope.bind(node.name.text, { kind: "type", type });
  for (const value of type.kind === "enumeration" ? type.labels : []) {
    scope.bind(value, { kind: "label", value: { kind: "string", value, type, span: node.span } });
  }
  return [];
}

function callEnvironment(scope: Scope, name: string, texts: string[], span: Span): Statement {
  const args = texts.map((value) => ({ kind: "string", value, span }) as const);
  return checkCallStatement(scope, { name, access: "call", args, span });
}
