// Loads the ASL that the package brings with it.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { detectDialect } from "../../grammar/index.js";
import { specPath } from "../installation.js";
import type { CodeBlock } from "../read/model.js";

export interface OwnSpec {
  readonly environment: readonly CodeBlock[];
  readonly prelude: readonly CodeBlock[];
  readonly standIns: readonly CodeBlock[];
  /** By subprogram id: the release fingerprints for which its stand-in has been tested. */
  readonly fingerprints: Readonly<Record<string, readonly string[]>>;
}

export function fingerprintsFile(): string {
  return specPath("stand-ins/fingerprints.json");
}

function readLayer(name: string): CodeBlock[] {
  const folder = specPath(name);
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".asl"))
    .map((file) => file.replaceAll("\\", "/"))
    .sort()
    .map((file) => {
      const text = readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n");
      const dialect = detectDialect(text) ?? "asl0";
      return { text, dialect, file: `spec/${name}/${file}`, origins: [0, 1, 1] };
    });
}

function readFingerprints(): OwnSpec["fingerprints"] {
  const file = fingerprintsFile();
  if (!existsSync(file)) return {};
  const stored = JSON.parse(readFileSync(file, "utf8")) as OwnSpec & { version: number };
  if (stored.version !== 1) throw new Error(`${file} has the unknown version ${stored.version}.`);
  return stored.fingerprints;
}

let loaded: OwnSpec | undefined;

export function ownSpec(): OwnSpec {
  return (loaded ??= {
    environment: readLayer("environment"),
    prelude: readLayer("prelude"),
    standIns: readLayer("stand-ins"),
    fingerprints: readFingerprints(),
  });
}
