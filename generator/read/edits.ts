// Changes text while keeping track of where in the user's file each part of it came from.
import type { CodeBlock } from "./model.js";

export type Traced = Pick<CodeBlock, "text" | "origins">;

/** Puts `text` in place of `[start, end)`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edits are in order and do not overlap. New text is traced to what it replaces. */
export function edit<T extends Traced>(traced: T, edits: readonly Edit[]): T {
  if (edits.length === 0) return traced;
  const origins: number[] = [];
  let text = "";
  let [offset, run, line, column] = [0, 0, traced.origins[1] ?? 1, traced.origins[2] ?? 1];

  const append = (part: string): void => {
    if (part !== "") origins.push(text.length, line, column);
    text += part;
  };
  const advance = (end: number, keep: boolean): void => {
    for (;;) {
      for (; traced.origins[run] <= offset; run += 3) {
        [line, column] = traced.origins.slice(run + 1, run + 3);
      }
      if (offset >= end) return;
      const part = traced.text.slice(offset, Math.min(end, traced.origins[run] ?? end));
      if (keep) append(part);
      const lines = part.split("\n");
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
      offset += part.length;
    }
  };

  for (const change of edits) {
    advance(change.start, true);
    change.text.split(/(?<=\n)/).forEach(append);
    advance(change.end, false);
  }
  advance(traced.text.length, true);
  return { ...traced, text, origins: origins.length > 0 ? origins : [0, line, column] };
}

/** Like `String.replace`, for a global pattern. Gives `traced` itself if nothing changes. */
export function replace<T extends Traced>(
  traced: T,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string,
): T {
  if (traced.text.search(pattern) < 0) return traced;
  const edits = [...traced.text.matchAll(pattern)].flatMap((match) => {
    const text = replacement(match);
    const start = match.index;
    return text === match[0] ? [] : [{ start, end: start + match[0].length, text }];
  });
  return edit(traced, edits);
}

export function joinLines(lines: readonly Traced[]): Traced {
  const origins: number[] = [];
  let offset = 0;
  for (const line of lines) {
    line.origins.forEach((value, i) => origins.push(i % 3 === 0 ? value + offset : value));
    offset += line.text.length + 1;
  }
  return { text: lines.map(({ text }) => text).join("\n"), origins };
}
