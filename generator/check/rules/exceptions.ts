// ASL1's `throw` and `try`.
import type * as ast from "../../../grammar/ast.js";
import type { Span } from "../../../grammar/span.js";
import { Rejection, unsupported } from "../faults.js";
import type { Scope } from "../names/scope.js";
import type { Catcher, Statement, Type } from "../typed.js";
import { describeType } from "../types.js";
import { checkExpression } from "./expressions.js";
import { checkBlock, checkStatements } from "./statements.js";
import { checkType } from "./type-expressions.js";

function requireAsl1(scope: Scope, span: Span): void {
  if (scope.owner.dialect === "asl1") return;
  throw unsupported(span, "This machine does not throw or catch the exceptions of ASL0.");
}

function requireException(type: Type, span: Span): void {
  if (type.kind === "record" && type.isException) return;
  throw new Rejection(span, "type-mismatch", `${describeType(type)} is no exception.`);
}

export function checkThrow(scope: Scope, node: ast.Statement & { kind: "throw" }): Statement {
  const { span } = node;
  requireAsl1(scope, span);
  if (!node.value) throw unsupported(span, "This machine has no `throw` without a value.");
  const value = checkExpression(scope, node.value);
  requireException(value.type, value.span);
  return { kind: "throw", value, span };
}

export function checkTry(scope: Scope, node: ast.Statement & { kind: "try" }): Statement {
  requireAsl1(scope, node.span);
  const body = checkBlock(scope, node.body);
  const catchers = node.catchers.map((catcher) =>
    scope.inBlock((): Catcher => {
      const type = checkType(scope, catcher.type!);
      requireException(type, catcher.type!.span);
      const local = catcher.name
        ? scope.declare(catcher.name.text, type, false)
        : { name: "exception", type, reassigned: false };
      return { local, body: checkStatements(scope, catcher.body) };
    }),
  );
  if (node.otherwise) catchers.push({ body: checkBlock(scope, node.otherwise) });
  return { kind: "try", body, catchers, span: node.span };
}
