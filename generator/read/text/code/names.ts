// The names that pseudocode declares. It is read by pattern, because damaged code does not parse.
import { bareText } from "./source.js";

const declarations = [
  /\b(?:integer|boolean|real|bit|let|var|constant|for|[A-Z]\w*) +([A-Za-z_]\w*)(?= ?[=;,:])/g,
  /\bbits ?\([^;=\n]{1,80}?\) ?([A-Za-z_]\w*)(?= ?[=;,])/g,
  /^ *([A-Za-z_]\w*) ?=(?!=)/gm,
];

/** Each name, with the offset at which it is first declared. */
export function declaredNames(code: string): Map<string, number> {
  const text = bareText(code);
  const matches = declarations.flatMap((pattern) => [...text.matchAll(pattern)]);
  return new Map(
    matches.sort((a, b) => b.index - a.index).map(({ 1: name, index }) => [name, index]),
  );
}
