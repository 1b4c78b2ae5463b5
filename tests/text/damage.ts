// The damage that converters do, as functions of a page's text and a few random numbers.

export type Damage = (text: string, a: number, b: number) => string;

const pick = <T>(items: T[], n: number) => items[n % items.length];

function changeLine(
  text: string,
  n: number,
  wanted: (line: string, i: number, all: string[]) => boolean,
  change: (lines: string[], i: number) => void,
) {
  const lines = text.split("\n");
  const indices = lines.flatMap((line, i) => (line.trim() && wanted(line, i, lines) ? [i] : []));
  if (indices.length > 0) change(lines, pick(indices, n));
  return lines.join("\n");
}

const isRuler = (line = "") => /^\W*31\W+30\W+29/.test(line);
const isDiagramRow = (_: string, i: number, all: string[]) =>
  [1, 2, 3].some((up) => isRuler(all[i - up]) && all.slice(i - up, i).every(Boolean));
const isCodeLine = (line: string) => /;|\bthen\b|^\s*(for|case|when|else)\b|\/\//.test(line);

function join(lines: string[], i: number, glue: string) {
  let next = i + 1;
  while (lines[next]?.trim() === "") next++;
  lines.splice(i, next - i + 1, lines[i] + glue + (lines[next] ?? "").trimStart());
}

function changeCell(row: string, n: number, replacement: string[]) {
  const separator = ["\t", "|"].find((each) => row.includes(each));
  if (!separator) {
    const { 0: cell, index } = pick([...row.matchAll(/\S+ ?/g)], n);
    return (
      row.slice(0, index) +
      " ".repeat(replacement.length * cell.length) +
      row.slice(index + cell.length)
    );
  }
  const cells = row.split(separator);
  cells.splice(n % cells.length, 1, ...replacement);
  return cells.join(separator);
}

export const damages: Record<string, Damage> = {
  "clips every line at a margin": (text, a) =>
    text.replace(/^.*$/gm, (line) => line.slice(0, 30 + (a % 70))),
  "clips all pseudocode at a margin": (text, a) =>
    text.replace(/^.*$/gm, (line) => (isCodeLine(line) ? line.slice(0, 20 + (a % 70)) : line)),
  "clips one line": (text, a, b) =>
    changeLine(
      text,
      a,
      () => true,
      (lines, i) => {
        const indentation = lines[i].search(/\S/);
        lines[i] = lines[i].slice(0, indentation + 1 + (b % lines[i].trim().length));
      },
    ),
  "clips a line and runs the next on": (text, a, b) =>
    changeLine(text, a, isCodeLine, (lines, i) => {
      lines[i] = lines[i].slice(0, Math.max(20, lines[i].length - (b % 30)));
      join(lines, i, b % 2 ? " " : "");
    }),
  "joins two lines": (text, a, b) =>
    changeLine(
      text,
      a,
      () => true,
      (lines, i) => join(lines, i, b % 2 ? " " : ""),
    ),
  "drops a diagram cell": (text, a, b) =>
    changeLine(text, a, isDiagramRow, (lines, i) => (lines[i] = changeCell(lines[i], b, []))),
  "empties a diagram cell": (text, a, b) =>
    changeLine(text, a, isDiagramRow, (lines, i) => (lines[i] = changeCell(lines[i], b, [""]))),
};
