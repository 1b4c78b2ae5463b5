// Applies errata to a diagram, and to the names of its fields.
import { isDeepStrictEqual } from "node:util";
import type { Erratum } from "../../errata/format.js";
import type { Field } from "../../model.js";
import type { Line } from "../lines.js";
import type { Report } from "../report.js";
import { fieldsOf } from "./labels.js";
import { type Diagram, type Reading, readRows, type Uses } from "./rows.js";

/** Undefined if the erratum is invalid or changes nothing. */
export function corrected(
  read: Reading,
  erratum: Erratum,
  evidence: Uses,
  line: Line,
  report: Report,
): Reading | undefined {
  const { diagram, fault } = readRows(
    { ruler: "", bits: erratum.correction, labels: "" },
    evidence,
  );
  if (!diagram) return void report.errata.reject(erratum, `In the correction: ${fault.message}`);
  const bits = ({ words, shouldBe }: Diagram): unknown => [words, shouldBe];
  const isKnown = (field: unknown): boolean =>
    read.diagram?.fields.some((each) => isDeepStrictEqual(each, field)) ?? false;
  if (read.diagram && isDeepStrictEqual(bits(read.diagram), bits(diagram))) {
    if (diagram.fields.every(isKnown)) {
      if (!read.fault) return undefined;
      report.applied(erratum, line);
      return { diagram: read.diagram };
    }
  }
  report.applied(erratum, line);
  return { diagram };
}

/** A built-in erratum only adds names, and only where some are lost. The user's may move one. */
export function withFields(
  fields: readonly Field[],
  erratum: Erratum,
  someLost: boolean,
  line: Line,
  report: Report,
): readonly Field[] {
  const given = parseFields(erratum.correction);
  if (!given) {
    report.errata.reject(erratum, "The correction must list fields, as in `U@29 opc@23:22`.");
    return fields;
  }
  const added = given.filter((field) => {
    const known = fields.find(({ name }) => name === field.name);
    return erratum.builtIn ? someLost && !known : !isDeepStrictEqual(known, field);
  });
  if (added.length === 0) return fields;
  report.applied(erratum, line);
  const kept = fields.filter(({ name }) => !added.some((field) => field.name === name));
  return fieldsOf([...kept, ...added].map((field) => ({ ...field, offset: 0 })));
}

/** Reads `U@29 opc@23:22`. */
function parseFields(text: string): Field[] | undefined {
  const fields = text
    .trim()
    .split(/[\s,]+/)
    .map((entry) => {
      const [, name, high, low = high] = /^([A-Za-z_]\w*)@(\d+)(?::(\d+))?$/.exec(entry) ?? [];
      return { name, low: Number(low), width: Number(high) - Number(low) + 1 };
    });
  return fields.every(({ low, width }) => width >= 1 && low + width <= 32) ? fields : undefined;
}
