// The few functions from which the prelude builds all others.
import { abs, max, min } from "../ir/arithmetic.js";
import { replicate, signed } from "../ir/bitwise.js";
import { bool } from "../ir/nodes.js";
import type { Invocation } from "./inline.js";
import type { Scope } from "./scope.js";
import { scalar, type Scalar } from "./value.js";
import { asWidth } from "./widths.js";

export function lowerBuiltin(scope: Scope, { callee, args, span }: Invocation): Scalar {
  const [a, b] = args.slice(callee.widths.length).map(scalar);
  const constantText = (): string =>
    a.expr.op === "const"
      ? String(a.expr.value)
      : scope.error(span, "not-constant", `the argument of ${callee.name} is not a constant`);
  switch (callee.name) {
    case "Builtin_UInt":
      return { expr: a.expr };
    case "Builtin_SInt":
      return { expr: signed(a.expr, a.width!) };
    case "Builtin_Replicate": {
      const width = asWidth(scope, scalar(args[0]).expr, span);
      return { expr: replicate(a.expr, a.width!, width), width };
    }
    case "Builtin_Min":
      return { expr: min(a.expr, b.expr) };
    case "Builtin_Max":
      return { expr: max(a.expr, b.expr) };
    case "Builtin_Abs":
      return { expr: abs(a.expr) };
    case "Builtin_Feature":
      return { expr: bool(scope.job.library.hasFeature(constantText())) };
    case "Builtin_Undefined":
      return scope.stop({ kind: "throw", error: "undefined", text: "" });
    case "Builtin_Unsupported":
      return scope.stop({ kind: "throw", error: "unsupported", text: constantText() });
    case "Builtin_EndOfInstruction":
      return scope.stop({ kind: "exit" });
    default:
      throw new Error(`there is no built-in ${callee.name}`);
  }
}
