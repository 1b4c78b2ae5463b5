// The names that pseudocode declares. It is read by pattern, because damaged code does not parse.
import { bareText } from "./source.js";

const declarations = [
  /\b(?:integer|boolean|real|bit|let|var|constant|for|[A-Z]\w*) +([A-Za-z_]\w*)(?= ?[=;,:])/g,
  /\bbits ?\([^;=\n]{1,80}?\) ?([A-Za-z_]\w*)(?= ?[=;,])/g,
  /^ *([A-Za-z_]\w*) ?=(?!=)/gm,
];

export function declaredNames(code: string): Set<string> {
  const text = bareText(code);
  return new Set(declarations.flatMap((each) => [...text.matchAll(each)].map(([, name]) => name)));
}
