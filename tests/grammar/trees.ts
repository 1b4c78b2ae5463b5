// Random syntax trees, without spans. They need not be well typed.
import fc from "fast-check";
import type * as ast from "../../grammar/ast.js";
import type { Dialect } from "../../grammar/span.js";
import type { Style } from "./print.js";

export const styles = (dialect: Dialect): fc.Arbitrary<Style> =>
  fc.record({
    dialect: fc.constant(dialect),
    space: fc.constantFrom("", " "),
    indent: fc.constantFrom("    ", "  ", "\t"),
    newline: fc.constantFrom("\n", "\r\n", " // if a < b then\n\n"),
  });

const SHARED_OPERATORS = "==> <=> || && == != < <= > >= + - AND OR XOR :: * / DIVRM MOD << >> ^";

export function trees(dialect: Dialect) {
  const old = dialect === "asl0";
  const node = (kind: string, fields: Record<string, fc.Arbitrary<unknown>> = {}) =>
    fc.record({ kind: fc.constant(kind), ...fields });
  const some = <T>(item: fc.Arbitrary<T>, minLength = 1) =>
    fc.array(item, { minLength, maxLength: minLength + 2 });
  const maybe = <T>(item: fc.Arbitrary<T>) => fc.option(item, { nil: undefined, freq: 2 });
  const word = fc.constantFrom("a", "imm5", "Rd", "_x", "signal", "format", "ifx");
  const name = fc.record({ text: word });
  const variable = node("name", { name: word });
  const integer = node("integer", { value: fc.bigInt(0n, 2n ** 70n) });
  const bits = node("bits", { digits: fc.stringMatching(/^[01]{0,9}$/) });
  const label = fc.oneof(
    integer,
    bits,
    variable,
    node("mask", { digits: fc.stringMatching(/^[01]{0,3}x[01x]{0,3}$/) }),
  );
  const pattern = fc.oneof(
    node("value", { value: label }),
    node("range", { min: integer, max: variable }),
  );
  const scalarType = fc.oneof(
    node("integer"),
    node("boolean"),
    node("named", { name: fc.constant("Op") }),
    node("bits", { width: variable, fields: fc.constant([]) }),
  );
  const type = fc.oneof(scalarType, node("tuple", { elements: some(scalarType, 2) }));
  const operator = fc.constantFrom(...`${SHARED_OPERATORS} ${old ? "QUOT REM" : "DIV"}`.split(" "));

  const recursive = fc.letrec((tie) => {
    const [expression, statement] = [tie("expression"), tie("statement")];
    const block = some(statement);
    const slices = some(
      fc.oneof(
        node("bit", { index: expression }),
        node("range", { high: expression, low: expression }),
        node("length", { low: expression, width: expression }),
        node("scaled", { index: expression, width: expression }),
      ),
    );
    const suffixed = (base: fc.Arbitrary<unknown>) => [
      node("slice", { base, slices }),
      node("index", { base, args: old ? some(expression, 0) : fc.tuple(expression) }),
      node("field", { base, field: name }),
      node("fields", { base, fields: some(name, 2) }),
    ];
    const call = node("call", {
      name,
      parameters: old ? fc.constant([]) : some(expression, 0),
      elided: fc.constant(false),
      args: some(expression, 0),
    });
    const place = fc.oneof(variable, node("discard"), ...suffixed(variable));
    return {
      expression: fc.oneof(
        { maxDepth: 4, depthSize: "small", depthIdentifier: "expression" },
        fc.oneof(variable, integer, bits, node("boolean", { value: fc.boolean() })),
        { weight: 8, arbitrary: node("binary", { operator, left: expression, right: expression }) },
        node("unary", { operator: fc.constantFrom("-", "!", "NOT"), operand: expression }),
        node("conditional", { condition: expression, whenTrue: expression, whenFalse: expression }),
        node("in", {
          subject: expression,
          pattern: node("set", { patterns: some(pattern), negated: fc.boolean() }),
        }),
        node("tuple", { elements: some(expression, 2) }),
        node("arbitrary", { type: scalarType }),
        call,
        ...suffixed(fc.oneof(variable, call)),
        ...(old ? [] : [node("as", { value: expression, type })]),
      ),
      statement: fc.oneof(
        { maxDepth: 3, depthIdentifier: "statement" },
        fc.oneof(
          node("assign", {
            target: fc.oneof(place, node("tuple", { elements: some(place, 2) })),
            value: expression,
          }),
          node("declare", {
            storage: fc.constant("var"),
            binding: variable,
            type,
            value: maybe(expression),
          }),
          node("return", { value: maybe(expression) }),
          node("assert", { condition: expression }),
          call,
        ),
        node("if", { condition: expression, whenTrue: block, whenFalse: some(statement, 0) }),
        node("case", {
          subject: expression,
          alternatives: some(fc.record({ patterns: some(pattern), body: some(statement, 0) })),
          otherwise: maybe(block),
        }),
        node("for", {
          variable: name,
          from: expression,
          to: expression,
          descending: fc.boolean(),
          body: block,
        }),
        node("while", { condition: expression, body: block }),
        node("repeat", { body: block, until: expression }),
      ),
    };
  });

  const subprogram = node("subprogram", {
    role: fc.constant("function"),
    name,
    qualifiers: fc.constant([]),
    widths: fc.constant([]),
    parameters: some(fc.record({ name, type, byReference: fc.constant(false) }), 0),
    brackets: fc.constant("round"),
    result: maybe(type),
    body: some(recursive.statement),
  });
  return {
    expression: recursive.expression as fc.Arbitrary<ast.Expression>,
    statements: some(recursive.statement) as fc.Arbitrary<ast.Statement[]>,
    subprograms: some(subprogram) as unknown as fc.Arbitrary<ast.SubprogramDeclaration[]>,
  };
}
