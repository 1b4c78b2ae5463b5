// Specialises a class on the operands that fix widths and loop bounds.
import { bitCount32 } from "../../../runtime/counts.js";
import { same } from "../ir/identity.js";
import { ref, type Expr, type Variable } from "../ir/nodes.js";
import type { Range } from "../ir/range.js";
import { Job, Scope } from "../translate/scope.js";
import { lowerStatements } from "../translate/statements.js";
import { decodeWith, type Decoding, type Stages, type Subject } from "./decoding.js";
import { Dependencies } from "./dependencies.js";
import { settingsOf, sharedBits } from "./fields.js";
import type { Operands } from "./operands.js";

/** Each setting of these many bits of the word is decoded at compile time. */
const MAX_ENUMERATED_BITS = 9;
const MAX_VALUES = 8;
const MAX_VARIANTS = 32;
/** A loop bound gains less from being constant than a width does. */
const MAX_VARIANTS_FOR_BOUNDS = 16;

/** The operands' values for one setting of the enumerated bits. */
type Row = readonly Expr[];

export interface Variants {
  /** The positions of the operands whose values tell the variants apart. */
  readonly keys: readonly number[];
  /** The rows of each variant. */
  readonly groups: readonly (readonly Row[])[];
}

interface Candidate {
  readonly position: number;
  readonly limit: number;
}

const isSize = ({ min, max, zeros }: Range): boolean => min >= 8n && max <= 128n && zeros >= 3;

/** The operands that are worth having as constants, the most useful first. */
function survey(
  { library, title }: Subject,
  { late }: Stages,
  operands: Operands,
  decoded: Scope,
): Candidate[] {
  const job = new Job(library, "survey");
  const scope = new Scope(job, title);
  const list = operands.in(decoded);
  const variables = list.map(({ name, value }) =>
    value.op === "const" ? undefined : job.builder.variable(name, value, false),
  );
  const { statements } = job.builder.path(() => {
    operands.bind(
      scope,
      list.map(({ value }, i) => (variables[i] ? ref(variables[i]) : value)),
    );
    lowerStatements(scope, late);
  });
  const dependencies = new Dependencies(statements);
  const among = (found: Set<Variable>, limit: number): Candidate[] =>
    variables.flatMap((variable, position) =>
      variable && found.has(variable) ? { position, limit } : [],
    );
  const widths = variables.flatMap((variable, position) =>
    variable && list[position].isWidth ? { position, limit: MAX_VARIANTS } : [],
  );
  // Without a loop to pay for it, to pick an operation by an enumeration costs as much as the rest.
  const isScalar = job.surveyed.bounds.length === 0;
  const selectors = new Set(
    variables.filter((variable): variable is Variable => isScalar && variable?.sort === "string"),
  );
  // The survey does not enter the release's functions, where a whole number of bytes may be a width.
  const sizes = new Set(
    variables.filter(
      (variable): variable is Variable => variable !== undefined && isSize(variable.range),
    ),
  );
  return [
    ...among(dependencies.of(job.surveyed.widths), MAX_VARIANTS),
    ...widths,
    ...among(dependencies.of(job.surveyed.bounds), MAX_VARIANTS_FOR_BOUNDS),
    ...among(selectors, MAX_VARIANTS),
    ...among(sizes, MAX_VARIANTS_FOR_BOUNDS),
  ];
}

/** The bits of the word that settle as many of the candidates as the budget allows. */
function bitsToEnumerate(subject: Subject, general: Decoding, values: readonly Expr[]): number {
  const dependencies = new Dependencies(general.scope.builder.out);
  const open = ~sharedBits(subject.encodingClass).mask;
  let chosen = 0;
  for (const value of values) {
    let wanted = chosen;
    for (const variable of dependencies.of([value]))
      wanted |= (general.fieldMasks.get(variable) ?? 0) & open;
    if (bitCount32(wanted) <= MAX_ENUMERATED_BITS) chosen = wanted;
  }
  return chosen;
}

function groupBy(rows: readonly Row[], keys: readonly number[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) {
    const group = groups.find(([first]) => keys.every((key) => same(first[key], row[key])));
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

function byKeys(keys: readonly number[]): (a: Row[], b: Row[]) => number {
  return ([a], [b]) =>
    keys.map((key) => Number(a[key].range.min - b[key].range.min)).find(Boolean) ?? 0;
}

export function findVariants(
  subject: Subject,
  stages: Stages,
  general: Decoding,
  operands: Operands,
): Variants {
  const valuesIn = ({ scope }: Decoding): Row => operands.in(scope).map(({ value }) => value);
  const generalRow = valuesIn(general);
  const candidates = subject.library.options.optimize
    ? survey(subject, stages, operands, general.scope)
    : [];
  const bits = bitsToEnumerate(
    subject,
    general,
    candidates.map(({ position }) => generalRow[position]),
  );
  if (bits === 0) return { keys: [], groups: [[generalRow]] };
  const decodings = settingsOf(subject.encodingClass, bits).map((known) =>
    decodeWith(subject, stages.early, known),
  );
  for (const { scope } of decodings) general.scope.job.diagnostics.push(...scope.job.diagnostics);
  const rows = decodings.filter(({ completes }) => completes).map(valuesIn);
  const keys: number[] = [];
  for (const { position, limit } of candidates) {
    if (
      !rows.every((row) => row[position].op === "const") ||
      groupBy(rows, [position]).length > MAX_VALUES
    )
      continue;
    const count = groupBy(rows, [...keys, position]).length;
    if (count > groupBy(rows, keys).length && count <= limit) keys.push(position);
  }
  return { keys, groups: groupBy(rows, keys).sort(byKeys(keys)) };
}
