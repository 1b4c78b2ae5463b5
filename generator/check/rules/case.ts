// `case`, as a chain of `if`.
import type * as ast from "../../../grammar/ast.js";
import type { Scope } from "../names/scope.js";
import type { Expression, Statement } from "../typed.js";
import { inferredType } from "../types.js";
import { checkCondition, checkExpression, confine } from "./expressions.js";
import { logical } from "./operators.js";
import { checkMatch } from "./patterns.js";
import { checkBlock } from "./statements.js";

export function checkCase(
  scope: Scope,
  node: Extract<ast.Statement, { kind: "case" }>,
): Statement[] {
  const { span } = node;
  const value = confine(scope, node.subject.span, () => checkExpression(scope, node.subject));
  const local = { name: "subject", type: inferredType(value.type), reassigned: false };
  const isTrivial = value.kind === "local" || value.kind === "fault";
  const subject: Expression = isTrivial
    ? value
    : { kind: "local", local, type: local.type, span: value.span };

  const branches = node.alternatives.map(({ patterns, guard, body, span }) => {
    const match =
      subject.kind === "fault"
        ? subject
        : confine(scope, span, () => checkMatch(scope, subject, patterns, span));
    const condition = guard ? logical("and", match, checkCondition(scope, guard)) : match;
    return { condition, whenTrue: checkBlock(scope, body), span };
  });
  const chain = branches.reduceRight<Statement[]>(
    (whenFalse, branch) => [{ kind: "if", ...branch, whenFalse }],
    node.otherwise ? checkBlock(scope, node.otherwise) : [{ kind: "unreachable", span }],
  );
  return isTrivial ? chain : [{ kind: "declare", local, value, span }, ...chain];
}
