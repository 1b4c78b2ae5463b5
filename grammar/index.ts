// Text to AST. Errors come back as data: the first in the text, and then no tree.
import { Asl0Parser } from "./asl0/declarations.js";
import { Asl0Scanner } from "./asl0/lexer.js";
import { Asl1Parser } from "./asl1/declarations.js";
import { createAsl1Scanner } from "./asl1/lexer.js";
import type { Declaration, Expression, Statement } from "./ast.js";
import type { Rule } from "./common/rules.js";
import type { Scanner } from "./common/scanner.js";
import { ParseFailure, type ParseError } from "./error.js";
import type { Dialect, Source } from "./span.js";

export { detectDialect } from "./dialect.js";

type Parser = Asl0Parser | Asl1Parser;

/** Building a parser analyses its grammar, so each is built once, when first needed. */
const languages: { [dialect in Dialect]?: [Scanner, Parser] } = {};

function parse<Result>(
  source: Source,
  dialect: Dialect,
  rule: (parser: Parser) => Rule<Result>,
): [Result | undefined, ParseError[]] {
  const [scanner, parser] = (languages[dialect] ??=
    dialect === "asl0"
      ? [new Asl0Scanner(), new Asl0Parser()]
      : [createAsl1Scanner(), new Asl1Parser()]);
  try {
    return [parser.parse(rule(parser), source, scanner.scan(source)), []];
  } catch (failure) {
    if (failure instanceof ParseFailure) return [undefined, [failure.error]];
    throw failure;
  }
}

/** A library's text. */
export function parseDeclarations(
  source: Source,
  dialect: Dialect,
): { declarations: Declaration[]; errors: ParseError[] } {
  const [declarations = [], errors] = parse(source, dialect, (parser) => parser.declarations);
  return { declarations, errors };
}

/** A page's decode or operation block. */
export function parseStatements(
  source: Source,
  dialect: Dialect,
): { statements: Statement[]; errors: ParseError[] } {
  const [statements = [], errors] = parse(source, dialect, (parser) => parser.statements);
  return { statements, errors };
}

/** A lone expression, such as the condition of an alias. */
export function parseExpression(
  source: Source,
  dialect: Dialect,
): { expression: Expression | undefined; errors: ParseError[] } {
  const [expression, errors] = parse<Expression>(source, dialect, (parser) => parser.expression);
  return { expression, errors };
}
