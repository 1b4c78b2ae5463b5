// Tells the user when a release loses speed because our stand-ins give way to its own ASL.
import type { Program } from "../check/index.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { firstOf } from "../diagnostics/terminal.js";

const MOST_NAMED = 8;

export function untestedStandIns(program: Program): Diagnostic[] {
  const names = [...program.withUntestedStandIns()].sort();
  if (names.length === 0) return [];
  const list = firstOf(names, MOST_NAMED);
  const message = `instructions that call these run as the release defines them, and slower: ${list}`;
  return [{ severity: "warning", code: "slower-library", message }];
}
