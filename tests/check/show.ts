// Prints the checked tree, so that tests can state it briefly.
import type {
  Call,
  Expression,
  Pattern,
  Slice,
  Statement,
  Target,
} from "../../generator/check/typed.js";
import { describeType } from "../../generator/check/types.js";

const list = (values: readonly Expression[]) => values.map(show).join(", ");
const slices = (each: readonly Slice[]) =>
  each.map((s) => `${show(s.low)}+:${show(s.width)}`).join(", ");
const call = ({ callee, widths, args }: Call) =>
  `${callee.id}${widths.length > 0 ? `{${list(widths)}}` : ""}(${list(args)})`;

function pattern(node: Pattern): string {
  if (node.kind === "value") return show(node.value);
  if (node.kind === "mask") return `${node.value}/${node.mask}`;
  return `${node.min ? show(node.min) : ""}..${node.max ? show(node.max) : ""}`;
}

export function show(node: Expression): string {
  switch (node.kind) {
    case "integer":
    case "boolean":
      return String(node.value);
    case "string":
      return `"${node.value}"`;
    case "real":
      return `${node.numerator}/${node.denominator}`;
    case "bits":
      return `'${node.value.toString(2).padStart(node.width, "0")}'`;
    case "local":
      return node.local.name;
    case "constant":
      return node.name;
    case "state":
      return `cpu.${node.variable.property}`;
    case "arbitrary":
      return "arbitrary";
    case "unary":
      return `${node.operator}(${show(node.operand)})`;
    case "binary":
      return `${node.operator}(${list([node.left, node.right])})`;
    case "conditional":
      return `(${show(node.condition)} ? ${show(node.whenTrue)} : ${show(node.whenFalse)})`;
    case "matches":
      return `${show(node.subject)} in {${node.patterns.map(pattern).join(", ")}}`;
    case "slice":
      return `${show(node.base)}[${slices(node.slices)}]`;
    case "index":
      return `${show(node.base)}[[${show(node.index)}]]`;
    case "member":
      return `${show(node.base)}.${node.name}`;
    case "tuple":
      return `(${list(node.elements)})`;
    case "record":
      return `{${list(node.values)}}`;
    case "call":
      return call(node.call);
    case "argumentWidth":
      return `#${node.index}`;
    case "localWidth":
      return `#${node.local.name}`;
    case "fault":
      return `<${node.fault.cause}>`;
  }
}

function target(node: Target): string {
  switch (node.kind) {
    case "discard":
      return "-";
    case "local":
      return node.local.name;
    case "state":
      return `cpu.${node.variable.property}`;
    case "slice":
      return `${target(node.base)}[${slices(node.slices)}]`;
    case "index":
      return `${target(node.base)}[[${show(node.index)}]]`;
    case "member":
      return `${target(node.base)}.${node.name}`;
    case "tuple":
      return `(${node.elements.map(target).join(", ")})`;
    case "concat":
      return `<${node.parts.map((part) => `${target(part.target)}:${show(part.width)}`).join(", ")}>`;
    case "accessor": {
      const references = (node.setter.references ?? [])
        .map((each) => (each ? `&${target(each)}` : ""))
        .join("");
      return `${node.getter ? `${call(node.getter)}~` : ""}${call(node.setter)}${references}`;
    }
  }
}

export function showStatements(nodes: readonly Statement[]): string[] {
  const braces = (body: readonly Statement[]) => `{${showStatements(body).join("; ")}}`;
  return nodes.map((node) => {
    switch (node.kind) {
      case "declare": {
        const { name, type, reassigned } = node.local;
        const value = node.value ? ` = ${show(node.value)}` : "";
        return `${reassigned ? "var" : "let"} ${name}: ${describeType(type)}${value}`;
      }
      case "assign":
        return `${target(node.target)} = ${show(node.value)}`;
      case "call":
        return call(node.call);
      case "if":
        return `if ${show(node.condition)} ${braces(node.whenTrue)} else ${braces(node.whenFalse)}`;
      case "for":
        return `for ${node.local.name} in ${list([node.from, node.to])} ${braces(node.body)}`;
      case "while":
        return `while ${show(node.condition)} ${braces(node.body)}`;
      case "repeat":
        return `repeat ${braces(node.body)} until ${show(node.until)}`;
      case "return":
        return node.value ? `return ${show(node.value)}` : "return";
      case "assert":
        return `assert ${show(node.condition)}`;
      case "see":
        return `see ${node.page}`;
      case "fault":
        return `<${node.fault.cause}>`;
      default:
        return node.kind;
    }
  });
}
