import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseExpression, parseStatements } from "../../grammar/index.js";
import type { Span } from "../../grammar/span.js";
import { printer } from "./print.js";
import { bare, declarations, expression, statements } from "./support.js";
import { styles, trees } from "./trees.js";

const seed = 3;

/** Every node under `node`, with the nearest one above it that has a span. */
function* descendants(node: object, parent?: Span): Generator<[{ span: Span }, Span | undefined]> {
  if ("span" in node) yield [node as { span: Span }, parent];
  for (const [key, child] of Object.entries(node)) {
    if (key === "span" || typeof child !== "object") continue;
    yield* descendants(child, "span" in node ? (node.span as Span) : parent);
  }
}

describe.each(["asl0", "asl1"] as const)("printing and then parsing %s", (dialect) => {
  const tree = trees(dialect);

  test("gives the same expression", () => {
    const property = fc.property(tree.expression, styles(dialect), (node, style) => {
      expect(expression(dialect, printer(style).expression(node))).toEqual(bare(node));
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });

  test("gives the same statements", () => {
    const property = fc.property(tree.statements, styles(dialect), (body, style) => {
      expect(statements(dialect, printer(style).statements(body))).toEqual(bare(body));
    });
    fc.assert(property, { seed, numRuns: 100 });
  });

  test("gives the same functions", () => {
    const property = fc.property(tree.subprograms, styles(dialect), (all, style) => {
      expect(declarations(dialect, printer(style).subprograms(all))).toEqual(bare(all));
    });
    fc.assert(property, { seed, numRuns: 30 });
  });

  test("gives each node a span inside its parent's, and each operation the text that it came from", () => {
    const property = fc.property(tree.statements, styles(dialect), (body, style) => {
      const source = { text: printer(style).statements(body) };
      for (const [node, parent] of descendants(parseStatements(source, dialect).statements)) {
        const { start, end } = node.span;
        expect(node.span.source === source && start < end).toBe(true);
        expect(start >= (parent?.start ?? 0) && end <= (parent?.end ?? source.text.length)).toBe(
          true,
        );
        if (!("operator" in node)) continue;
        const again = parseExpression({ text: source.text.slice(start, end) }, dialect);
        expect(bare(again.expression)).toEqual(bare(node));
      }
    });
    fc.assert(property, { seed, numRuns: 20 });
  });
});

test("flattened ASL0 never parses to other statements, and the error names the cause", () => {
  const property = fc.property(trees("asl0").statements, styles("asl0"), (body, style) => {
    const text = printer(style).statements(body);
    const flat = printer({ ...style, indent: "" }).statements(body);
    fc.pre(flat !== text);
    expect(parseStatements({ text: flat }, "asl0").errors).toMatchObject([
      { kind: "indentation", message: expect.stringContaining("flattened") },
    ]);
  });
  fc.assert(property, { seed, numRuns: 100 });
});
