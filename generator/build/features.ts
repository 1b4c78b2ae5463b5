import { readdirSync, readFileSync } from "node:fs";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { specPath } from "../installation.js";
import type { Inputs } from "./inputs.js";

/** Whether the machine has each of these features, by `FEAT_…` name. */
export type Features = Readonly<Record<string, boolean>>;

/** A misspelt feature would change nothing, and in silence. */
export function assertFeaturesKnown(features: Features, { allPages, library }: Inputs): void {
  const names = Object.keys(features);
  if (names.length === 0) return;
  const blocks = allPages.flatMap(({ classes, sharedDecode, operation }) => [
    ...classes.map(({ decode }) => decode),
    sharedDecode,
    operation,
  ]);
  const texts = [...[...blocks, ...library].map((block) => block?.text ?? ""), ...environment()];
  const known = new Set(texts.flatMap((text) => text.match(/\bFEAT_\w+/g) ?? []));
  const unknown = names.filter((name) => !known.has(name));
  if (unknown.length === 0) return;
  const simplest = (name: string): string => name.toLowerCase().replace(/^feat_/, "");
  throw new DiagnosticError(
    unknown.map((name) => {
      const near = [...known].find((other) => simplest(other) === simplest(name));
      return {
        severity: "error",
        code: "unknown-feature",
        message: `no pseudocode mentions the feature ${name}`,
        ...(near === undefined ? {} : { help: `Did you mean ${near}?` }),
      };
    }),
  );
}

/** Older releases ask for features through functions that our environment defines. */
function environment(): string[] {
  return readdirSync(specPath("environment"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".asl"))
    .map((file) => readFileSync(specPath("environment", file), "utf8"));
}
