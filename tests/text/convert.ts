// Turns one of Arm's XHTML pages into text, in the layouts that PDF and HTML converters give.
import { DomUtils, parseDocument } from "htmlparser2";

export const layouts = ["cells", "markdown", "columns", "boxes", "wrapped"] as const;
export type Layout = (typeof layouts)[number];

type Node = ReturnType<typeof parseDocument>["children"][number];
type Element = ReturnType<typeof DomUtils.findAll>[number];
type Cell = { text: string; span: number };

const words = (text: string) => text.replace(/\s+/g, " ").trim();
const find = (name: string, within: Element) =>
  DomUtils.findAll((each) => each.name === name, within.children);

function rowsOf(table: Element): Cell[][] {
  return find("tr", table).map((row) =>
    row.children.filter(DomUtils.isTag).map((cell) => ({
      text: words(DomUtils.textContent(cell)),
      span: Number(cell.attribs.colspan ?? 1),
    })),
  );
}

/** One cell for each bit. `at` says which of its cells holds a wide field's name. */
const spread = (row: Cell[], at: (span: number) => number) =>
  row.flatMap(({ text, span }) =>
    Array.from({ length: span }, (_, i) => (i === at(span) ? text : "")),
  );

function markdownTable([head, ...rows]: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((c) => c.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

function diagram(rows: Cell[][], layout: Layout): string {
  const flush = rows.map((row) => spread(row, () => 0));
  if (layout === "cells") return flush.map((row) => row.join("\t")).join("\n");
  if (layout === "markdown")
    return markdownTable(rows.map((row) => spread(row, (n) => (n - 1) >> 1)));
  if (layout === "boxes") {
    const starts = rows[1].map((_, i) => rows[1].slice(0, i).reduce((n, { span }) => n + span, 0));
    const group = (row: string[]) =>
      starts.map((at, i) => words(row.slice(at, starts[i + 1]).join(" ")));
    return flush.map((row) => group(row).join("\t")).join("\n");
  }
  const pad = (row: Cell[]) => row.map(({ text, span }) => text.padEnd(8 * span)).join("");
  return rows.map((row) => pad(row).trimEnd()).join("\n");
}

export function convert(xhtml: string, layout: Layout): string {
  const blocks: string[] = [];
  let inline = "";
  const flush = () => {
    const text = words(inline);
    const wrapped = layout === "wrapped" ? text.replace(/(.{60,}?) /g, "$1\n") : text;
    if (text) blocks.push(layout === "markdown" ? wrapped.replace(/_/g, "\\_") : wrapped);
    inline = "";
  };
  const linked = (node: Node): string => {
    if (!DomUtils.isTag(node)) return DomUtils.textContent(node);
    const text = node.children.map(linked).join("");
    return node.attribs.href && layout === "markdown" ? `[${text}](${node.attribs.href})` : text;
  };

  const visit = (node: Node): void => {
    if (!DomUtils.isTag(node)) return void (inline += DomUtils.textContent(node));
    const kind = node.attribs.class;
    if (node.name === "head" || node.name === "svg") return;
    if (node.name === "q") return void (inline += `"${DomUtils.textContent(node)}"`);
    if (node.name === "a") return void (inline += linked(node));
    if (/^(span|i|b|sup|sub|tt|code|em)$/.test(node.name)) return node.children.forEach(visit);
    // A symbol's name and its explanation share a line, except in Markdown.
    const joins = layout !== "markdown" && /^\s*(<[^ ]+>|2)\s*$/.test(inline);
    if (joins) inline += " ";
    else flush();
    if (node.name === "p" && kind === "pseudocode") {
      const code = linked(node).trimEnd();
      blocks.push(layout === "cells" || layout === "markdown" ? `\`\`\`\n${code}\n\`\`\`` : code);
    } else if (kind === "regdiagram") {
      blocks.push(diagram(rowsOf(node), layout));
    } else if (kind === "valuetable") {
      const rows = rowsOf(node).map((row) => row.map(({ text }) => text));
      const gap = layout === "cells" || layout === "boxes" ? "\t" : "   ";
      blocks.push(
        layout === "markdown" ? markdownTable(rows) : rows.map((r) => r.join(gap)).join("\n"),
      );
    } else {
      node.children.forEach(visit);
      if (layout === "markdown" && /^h\d/.test(node.name) && words(inline)) {
        inline = `## **${words(inline)}**`;
      }
      if (node.name !== "td" && !(joins && node.children.length === 0)) flush();
    }
  };
  parseDocument(xhtml, { xmlMode: true, decodeEntities: true }).children.forEach(visit);
  return `${blocks.join("\n\n")}\n`;
}
