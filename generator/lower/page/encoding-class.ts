// Lowers one class of a page to a decoder and the functions that it picks from.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { outcomesOf } from "../ir/effects.js";
import { all, compare } from "../ir/logic.js";
import {
  assign,
  newVariable,
  ref,
  TRUE,
  type Block,
  type Expr,
  type Outcomes,
  type Routine,
  type Stmt,
} from "../ir/nodes.js";
import { UNBOUNDED } from "../ir/range.js";
import { tidy } from "../passes/index.js";
import { decodeWith, splitStages, type Subject } from "./decoding.js";
import { sharedBits } from "./fields.js";
import { Operands, type Operand } from "./operands.js";
import { lowerOperation, type LoweredOperation } from "./operation.js";
import { findVariants } from "./variants.js";

export interface LoweredClass {
  readonly decoder: Routine;
  readonly operations: readonly Routine[];
  /** Of each part that a word may end in. */
  readonly outcomes: readonly Outcomes[];
  readonly diagnostics: readonly Diagnostic[];
}

const OPERATION = { sort: "operation", range: UNBOUNDED } as const;

/** Binds the operands, each in a variable of the very form that the function takes. */
function returnClosure({ routine, args }: LoweredOperation): Block {
  const bound = routine.parameters.map((parameter, i) => {
    const variable = newVariable(parameter.name, parameter, false);
    variable.named = true;
    return assign(variable, args[i]);
  });
  return [
    ...bound,
    {
      kind: "return",
      value: {
        ...OPERATION,
        op: "closure",
        target: routine,
        args: bound.map(({ variable }) => ref(variable)),
      },
    },
  ];
}

/** The last variant needs no test: every word that decodes has one. */
function dispatch(variants: readonly { condition: Expr; operation: LoweredOperation }[]): Block {
  if (variants.length === 0)
    return [{ kind: "throw", error: "assertion", text: "every word of the class has a variant" }];
  const tested = variants.slice(0, -1).map(({ condition, operation }): Stmt => ({
    kind: "if",
    condition,
    whenTrue: returnClosure(operation),
    whenFalse: [],
  }));
  return [...tested, ...returnClosure(variants.at(-1)!.operation)];
}

export function lowerClass(subject: Subject, name: string, decoderName: string): LoweredClass {
  const { encodingClass, title, library } = subject;
  const stages = splitStages(subject);
  const decoding = decodeWith(subject, stages.early, sharedBits(encodingClass));
  const { scope } = decoding;
  const heading = encodingClass.name ? `${title}, ${encodingClass.name}` : title;
  const variants: { condition: Expr; operation: LoweredOperation }[] = [];
  if (decoding.completes) {
    const operands = new Operands(scope, stages.late);
    const general: Operand[] = operands.in(scope);
    const { keys, groups } = findVariants(subject, stages, decoding, operands);
    for (const rows of groups) {
      const values = keys.map((key) => String((rows[0][key] as Expr & { op: "const" }).value));
      const settings = keys.map((key, i) => `${general[key].name} = ${values[i]}`).join(", ");
      const source = {
        name: [name, ...values.map((value) => value.replace(/^[A-Za-z]+_/, ""))]
          .join("_")
          .replaceAll("-", "minus"),
        comment: `${heading}${settings && ` with ${settings}`}.`,
        general,
        rows,
      };
      const condition = keys
        .map((key) => compare("eq", general[key].value, rows[0][key]))
        .reduce(all, TRUE);
      variants.push({ condition, operation: lowerOperation(subject, stages, operands, source) });
    }
  }
  const decode = [...scope.job.prologue, ...scope.builder.out];
  const body = tidy(
    [...decode, ...(decoding.completes ? dispatch(variants) : [])],
    library.options.optimize,
  );
  const operations = variants.map(({ operation }) => operation.routine);
  const stopsEarly = outcomesOf([...decode, { kind: "throw", error: "assertion", text: "" }]);
  return {
    decoder: {
      name: decoderName,
      comment: `Decodes ${heading}.`,
      takesCpu: false,
      parameters: [decoding.word],
      result: OPERATION,
      body,
    },
    operations,
    outcomes: [stopsEarly, ...operations.map(({ body }) => outcomesOf(body))],
    diagnostics: [
      ...scope.job.diagnostics,
      ...variants.flatMap(({ operation }) => operation.diagnostics),
    ],
  };
}
