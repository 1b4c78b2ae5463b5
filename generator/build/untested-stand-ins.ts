// Tells the user when a release loses speed because our stand-ins give way to its own ASL.
import type { Program } from "../check/index.js";
import { ownSpec } from "../check/own-spec.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";

const MOST_NAMED = 8;

export function untestedStandIns(program: Program): Diagnostic[] {
  const tested = new Map(Object.entries(ownSpec().fingerprints));
  const names = new Set(
    [...program.standInFingerprints()]
      .filter(([id, fingerprint]) => !tested.get(id)?.includes(fingerprint))
      .map(([id]) => program.subprogram(id)!.name),
  );
  if (names.size === 0) return [];
  const more = names.size > MOST_NAMED ? ` and ${names.size - MOST_NAMED} more` : "";
  const list = [...names].sort().slice(0, MOST_NAMED).join(", ") + more;
  const message = `instructions that call these run as the release defines them, and slower: ${list}`;
  return [{ severity: "warning", code: "slower-library", message }];
}
