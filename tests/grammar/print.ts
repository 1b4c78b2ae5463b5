// Prints a tree in either dialect, with as few brackets as the language allows.
import type * as ast from "../../grammar/ast.js";
import type { Dialect } from "../../grammar/span.js";

export interface Style {
  dialect: Dialect;
  /** What surrounds an operator that is no word. */
  space: string;
  indent: string;
  newline: string;
}

const LEVELS = [
  "==> <=>",
  "||",
  "&&",
  "== !=",
  "< <= > >=",
  "IN",
  "+ - AND OR XOR ++",
  "::",
  "* / DIV DIVRM MOD QUOT REM << >>",
  "^",
];
/** Neighbours that ASL1 does not take without brackets. */
const BRACKETED = ["OR AND", "XOR AND", "OR XOR", "^ ^", "==> ==>"];
const PREFIX = LEVELS.length + 1;
const ATOM = PREFIX + 1;

export function printer({ dialect, space, indent, newline }: Style) {
  const old = dialect === "asl0";
  const commas = <T>(items: readonly T[], show: (item: T) => string) =>
    items.map((item) => show(item)).join(`,${space}`);
  const names = (list: readonly ast.Name[]) => commas(list, ({ text }) => text);
  const sliced = (text: string) => (old ? `<${text}>` : `[${text}]`);
  const levelOf = (operator: string) =>
    1 +
    LEVELS.findIndex((row) => row.split(" ").includes(!old && operator === "::" ? "+" : operator));

  function level(node: ast.Expression): number {
    switch (node.kind) {
      case "binary":
        return levelOf(node.operator);
      case "in":
        return levelOf("IN");
      case "unary":
        return node.operator === "!" ? levelOf("<") : old ? levelOf("*") : PREFIX;
      case "conditional":
      case "as":
      case "arbitrary":
        return 0;
      default:
        return ATOM;
    }
  }

  const atLeast = (least: number, node: ast.Expression) =>
    level(node) < least ? `(${expression(node)})` : expression(node);

  function expression(node: ast.Expression | ast.Target): string {
    const base = (of: ast.Expression | ast.Target) => atLeast(ATOM, of as ast.Expression);
    switch (node.kind) {
      case "integer":
        return String(node.value);
      case "boolean":
        return node.value ? "TRUE" : "FALSE";
      case "bits":
      case "mask":
        return `'${node.digits}'`;
      case "string":
        return JSON.stringify(node.value);
      case "name":
        return node.name;
      case "discard":
        return "-";
      case "unary":
        return `${node.operator} ${atLeast(ATOM, node.operand)}`;
      case "binary": {
        const spelling =
          (old && { "::": ":", DIVRM: "DIV", XOR: "EOR" }[node.operator as string]) ||
          node.operator;
        const right = atLeast(level(node) + 1, node.right);
        // A comparison of a comparison has no type, and ASL0 would read it as a slice.
        const pair = node.left.kind === "binary" && `${node.left.operator} ${node.operator}`;
        const apart = level(node) === levelOf("<") || (!old && pair && BRACKETED.includes(pair));
        const left = atLeast(level(node) + (apart ? 1 : 0), node.left);
        // Without a space, `a<b> > c` would be `a < b >> c`.
        const fuses = right.startsWith("-") || (left.endsWith(">") && spelling.startsWith(">"));
        const gap = /\w/.test(spelling) || fuses ? " " : space;
        return `${left}${gap}${spelling}${gap}${right}`;
      }
      case "conditional":
        return `if ${expression(node.condition)} then ${expression(node.whenTrue)} else ${expression(node.whenFalse)}`;
      case "in":
        return `${atLeast(level(node), node.subject)} IN ${pattern(node.pattern)}`;
      case "call":
        return `${node.name.text}${node.parameters.length > 0 ? `{${commas(node.parameters, expression)}}` : ""}(${commas(node.args, expression)})`;
      case "slice":
        return base(node.base) + sliced(commas(node.slices, slice));
      case "index":
        return (
          base(node.base) +
          (old ? `[${commas(node.args, bound)}]` : `[[${expression(node.args[0])}]]`)
        );
      case "field":
        return `${base(node.base)}.${node.field.text}`;
      case "fields":
        return `${base(node.base)}.${sliced(names(node.fields))}`;
      case "tuple":
        return `(${commas<ast.Expression | ast.Target>(node.elements, expression)})`;
      case "arbitrary":
        return old ? `${type(node.type)} UNKNOWN` : `ARBITRARY : ${type(node.type)}`;
      case "as":
        return `${atLeast(1, node.value)} as ${type(node.type)}`;
      default:
        throw new Error(`No way to print ${node.kind}`);
    }
  }

  /** In ASL0 a bit position holds arithmetic alone, unless it is in brackets. */
  function bound(node: ast.Expression): string {
    const text = expression(node);
    return old && (level(node) <= levelOf("IN") || text.includes(":")) ? `(${text})` : text;
  }

  function slice(node: ast.Slice): string {
    switch (node.kind) {
      case "bit":
        return bound(node.index);
      case "range":
        return `${bound(node.high)}:${bound(node.low)}`;
      case "length":
        return `${bound(node.low)}+:${bound(node.width)}`;
      case "scaled":
        return `${bound(node.index)}*:${bound(node.width)}`;
    }
  }

  function pattern(node: ast.Pattern): string {
    switch (node.kind) {
      case "any":
        return "-";
      case "value":
        return expression(node.value);
      case "range":
        return `${expression(node.min!)}..${expression(node.max!)}`;
      case "set":
        return `${node.negated ? "!" : ""}{${commas(node.patterns, pattern)}}`;
      case "tuple":
        return `(${commas(node.elements, pattern)})`;
    }
  }

  function type(node: ast.Type): string {
    switch (node.kind) {
      case "bits":
        return `bits(${expression(node.width)})`;
      case "named":
        return node.name;
      case "tuple":
        return `(${commas(node.elements, type)})`;
      default:
        return node.kind;
    }
  }

  const typed = (name: string, of: ast.Type) =>
    old ? `${type(of)} ${name}` : `${name} : ${type(of)}`;
  const inside = (lines: string[]) => lines.map((line) => indent + line);
  const block = (body: readonly ast.Statement[]) => inside(body.flatMap(statement));
  const end = old ? [] : ["end;"];
  const arrow = old ? "" : " =>";

  function statement(node: ast.Statement): string[] {
    switch (node.kind) {
      case "declare": {
        const value = node.value ? ` = ${expression(node.value)}` : "";
        return [
          `${old ? "" : "var "}${typed(expression(node.binding as ast.Target), node.type!)}${value};`,
        ];
      }
      case "assign":
        return [`${expression(node.target)} = ${expression(node.value)};`];
      case "call":
        return [`${expression(node)};`];
      case "return":
        return [node.value ? `return ${expression(node.value)};` : "return;"];
      case "assert":
        return [`assert ${expression(node.condition)};`];
      case "if":
        return [...branches("if", node), ...end];
      case "case": {
        const arms = node.alternatives.flatMap(({ patterns, body }) => [
          `when ${commas(patterns, pattern)}${arrow}`,
          ...block(body),
        ]);
        if (node.otherwise) arms.push(`otherwise${arrow}`, ...block(node.otherwise));
        return [`case ${expression(node.subject)} of`, ...inside(arms), ...end];
      }
      case "for": {
        const range = `${expression(node.from)} ${node.descending ? "downto" : "to"} ${expression(node.to)}`;
        return [
          `for ${node.variable.text} = ${range}${old ? "" : " do"}`,
          ...block(node.body),
          ...end,
        ];
      }
      case "while":
        return [`while ${expression(node.condition)} do`, ...block(node.body), ...end];
      case "repeat":
        return ["repeat", ...block(node.body), `until ${expression(node.until)};`];
      default:
        throw new Error(`No way to print ${node.kind}`);
    }
  }

  function branches(keyword: string, node: Extract<ast.Statement, { kind: "if" }>): string[] {
    const lines = [`${keyword} ${expression(node.condition)} then`, ...block(node.whenTrue)];
    const [first, second] = node.whenFalse;
    if (first?.kind === "if" && !second) return [...lines, ...branches("elsif", first)];
    return first ? [...lines, "else", ...block(node.whenFalse)] : lines;
  }

  function subprogram({ name, parameters, result, body }: ast.SubprogramDeclaration): string[] {
    const signature = `${name.text}(${commas(parameters, (each) => typed(each.name.text, each.type))})`;
    return old
      ? [(result ? `${type(result)} ` : "") + signature, ...block(body!)]
      : [
          `func ${signature}${result ? ` => ${type(result)}` : ""}`,
          "begin",
          ...block(body!),
          ...end,
        ];
  }

  return {
    expression,
    statements: (body: readonly ast.Statement[]) => body.flatMap(statement).join(newline),
    subprograms: (all: readonly ast.SubprogramDeclaration[]) =>
      all.flatMap(subprogram).join(newline),
  };
}
