// Lowers one instance, and sums up what its callers need to know.
import type { Subprogram } from "../../check/typed.js";
import { blockEffects, outcomesOf, STATE_EFFECTS } from "../ir/effects.js";
import { same } from "../ir/identity.js";
import {
  Effect,
  integerShape,
  ref,
  type Block,
  type Callee,
  type Expr,
  type Shape,
  type Variable,
} from "../ir/nodes.js";
import { union } from "../ir/range.js";
import {
  blockSize,
  eachStatement,
  mapStatements,
  someExpression,
  someStatement,
} from "../ir/walk.js";
import { tidy } from "../passes/index.js";
import { fallOffEnd, formalsOf } from "../translate/inline.js";
import { declareLocal } from "../translate/locals.js";
import { Job, Scope } from "../translate/scope.js";
import { lowerStatements } from "../translate/statements.js";
import { shapeLike, unpack, zeroValue } from "../translate/types.js";
import { instanceKey, type Fixed, type Instance } from "./instance.js";
import type { Library } from "./library.js";

function declareParameters(scope: Scope, subprogram: Subprogram, fixed: Fixed): Variable[] {
  const formals = formalsOf(subprogram);
  const variables: (Variable | undefined)[] = [];
  // In ASL0 a width may come after the parameter whose type uses it.
  for (const wantsIntegers of [true, false]) {
    formals.forEach((formal, i) => {
      if ((formal.type.kind === "integer") !== wantsIntegers) return;
      const model = zeroValue(scope, formal.type, subprogram.span);
      const width = "width" in model ? model.width : undefined;
      const variable = fixed[i]
        ? undefined
        : scope.builder.variable(formal.name, shapeLike(scope, model), false, width);
      if (variable) variable.named = true;
      variables[i] = variable;
      scope.bindings.set(formal, unpack(variable ? ref(variable) : fixed[i]!, model));
    });
  }
  return variables.filter((variable) => variable !== undefined);
}

function returnedValues(body: Block): Expr[] {
  const values: Expr[] = [];
  eachStatement(body, (s) => s.kind === "return" && s.value && values.push(s.value));
  return values;
}

/** What is assumed of an instance that reaches itself, whichever of its cycle is lowered first. */
function assumed(
  subprogram: Subprogram,
  fixed: Fixed,
  parameters: readonly Shape[],
  result?: Shape,
): Instance {
  const key = instanceKey(subprogram, fixed);
  const outcomes = { completes: true, traps: false, isUndefined: false };
  const name = key.replaceAll(":", "_");
  const callee: Callee = {
    name,
    key,
    takesCpu: true,
    parameters,
    effects: STATE_EFFECTS | Effect.throws,
    outcomes,
  };
  return {
    callee,
    passes: fixed.map((e) => !e),
    result,
    size: Infinity,
    usesReals: false,
    keepsRecords: false,
    isRecursive: true,
    mustInline: false,
  };
}

function describe(subprogram: Subprogram, fixed: Fixed): string {
  const settings = formalsOf(subprogram).flatMap(({ name }, i) =>
    fixed[i]?.op === "const" ? `${name} = ${fixed[i].value}` : [],
  );
  const role = subprogram.role === "function" ? "" : ` (${subprogram.role})`;
  return `${subprogram.name}${role}${settings.length > 0 ? ` with ${settings.join(", ")}` : ""}.`;
}

/** Only inlining can end the instruction, and a recursive function is not inlined. */
function withoutExits(body: Block): Block {
  const text = "a recursive function of the library ends the instruction";
  return mapStatements(body, (s) =>
    s.kind === "exit" ? { kind: "throw", error: "unsupported", text } : s,
  );
}

export interface Recursion {
  /** Gives the instance to use for calls from inside its own body. */
  begin(assumption: Instance): void;
  isInCycle(): boolean;
}

export function lowerInstance(
  library: Library,
  subprogram: Subprogram,
  fixed: Fixed,
  recursion: Recursion,
): Instance {
  const job = new Job(library, "emit");
  const scope = new Scope(job, subprogram.name, subprogram);
  let parameters: Variable[] = [];
  let assumption = assumed(subprogram, fixed, parameters);
  let hasSignature = false;
  const { statements } = job.builder.path(() => {
    parameters = declareParameters(scope, subprogram, fixed);
    scope.result = subprogram.result && zeroValue(scope, subprogram.result, subprogram.span);
    assumption = assumed(
      subprogram,
      fixed,
      parameters,
      scope.result && shapeLike(scope, scope.result),
    );
    hasSignature = true;
    recursion.begin(assumption);
    for (const formal of formalsOf(subprogram).filter(({ reassigned }) => reassigned)) {
      declareLocal(scope, formal, scope.bindings.get(formal) as never);
    }
    lowerStatements(scope, subprogram.body()!);
    fallOffEnd(scope);
  });
  const body = tidy([...job.prologue, ...statements], library.options.optimize);
  const effects = blockEffects(body);
  const mustInline = !hasSignature || job.diagnostics.length > 0 || (effects & Effect.exits) !== 0;
  const { name } = assumption.callee;
  const comment = describe(subprogram, fixed);
  if (recursion.isInCycle()) {
    return {
      ...assumption,
      routine: {
        name,
        comment,
        takesCpu: true,
        parameters,
        result: assumption.result,
        body: withoutExits(body),
      },
    };
  }
  const returned = returnedValues(body);
  const isRanged =
    library.options.optimize && assumption.result?.sort === "integer" && returned.length > 0;
  const result = isRanged
    ? integerShape(returned.map(({ range }) => range).reduce(union))
    : assumption.result;
  const takesCpu = (effects & STATE_EFFECTS) !== 0;
  return {
    callee: { ...assumption.callee, takesCpu, effects, outcomes: outcomesOf(body) },
    passes: assumption.passes,
    result,
    constantResult: returned.every((e) => e.op === "const" && same(e, returned[0]))
      ? returned[0]
      : undefined,
    routine: { name, comment, takesCpu, parameters, result, body },
    size: blockSize(body),
    usesReals: someExpression(body, (e) => e.sort === "real"),
    keepsRecords: someStatement(
      body,
      (s) => s.kind === "assign" && s.variable.mutable && typeof s.variable.sort !== "string",
    ),
    isRecursive: false,
    mustInline,
  };
}
