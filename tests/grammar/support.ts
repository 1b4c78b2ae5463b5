import { expect } from "vitest";
import { parseDeclarations, parseExpression, parseStatements } from "../../grammar/index.js";
import type { Dialect } from "../../grammar/span.js";

/** A tree without its spans, for comparing. */
export function bare(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(bare);
  if (typeof node !== "object" || node === null) return node;
  const entries = Object.entries(node).filter(
    ([key, value]) => key !== "span" && value !== undefined,
  );
  return Object.fromEntries(entries.map(([key, value]) => [key, bare(value)]));
}

function accepted<Result extends { errors: { message: string }[] }>(result: Result, text: string) {
  expect(
    result.errors.map(({ message }) => message),
    text,
  ).toEqual([]);
  return result;
}

export const expression = (dialect: Dialect, text: string) =>
  bare(accepted(parseExpression({ text }, dialect), text).expression);

export const statements = (dialect: Dialect, text: string) =>
  bare(accepted(parseStatements({ text }, dialect), text).statements);

export const declarations = (dialect: Dialect, text: string) =>
  bare(accepted(parseDeclarations({ text }, dialect), text).declarations);

/** The error as `kind: message`, over its line with a caret. */
export function errorIn(
  dialect: Dialect,
  text: string,
  parse: typeof parseStatements | typeof parseDeclarations = parseStatements,
) {
  const [error] = parse({ text }, dialect).errors;
  if (!error) return undefined;
  const { start } = error.span;
  const lineStart = text.slice(0, start).lastIndexOf("\n") + 1;
  const line = text.slice(lineStart).split("\n")[0];
  return `${error.kind}: ${error.message}\n${line}\n${" ".repeat(start - lineStart)}^`;
}
