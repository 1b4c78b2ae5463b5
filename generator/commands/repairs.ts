import type { ManifestRepair } from "../build/manifest.js";
import { printableLine } from "../diagnostics/terminal.js";

export function repairLines(repairs: readonly ManifestRepair[]): string[] {
  const lines = repairs.map(({ file, line, kind, page, description }) =>
    printableLine(`  ${file}:${line}: ${kind}: ${page}: ${description}`),
  );
  return lines.length === 0 ? [] : ["Repairs:", ...lines, ""];
}
