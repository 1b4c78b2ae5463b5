// Rewrites spec/stand-ins/fingerprints.json, so that stand-ins apply to exactly the given releases:
//   npx tsx tests/check/record-fingerprints.ts RELEASE...
// Then run the stand-ins' tests: to list a fingerprint is to claim that they pass on that ASL.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { Program } from "../../generator/check/index.js";
import { fingerprintsFile } from "../../generator/check/own-spec.js";
import { readInputs } from "../../generator/read/index.js";

const releases = process.argv.slice(2);
if (releases.length === 0) throw new Error("Name each release: an archive, a folder or a library.");

const found = new Map<string, Set<string>>();
for (const release of releases) {
  const { specification, diagnostics } = await readInputs([release]);
  const program = new Program(specification.library);
  const problem = program.diagnostics[0] ?? (specification.library.length ? null : diagnostics[0]);
  if (problem !== null) throw new Error(`${release}: ${problem?.message ?? "It has no library."}`);
  const fingerprints = program.standInFingerprints();
  for (const [id, hash] of fingerprints) found.set(id, (found.get(id) ?? new Set()).add(hash));
  console.log(`${release}: ${[...fingerprints.keys()].join(" ")}`);
}

const ids = [...found.keys()].sort();
const fingerprints = Object.fromEntries(ids.map((id) => [id, [...found.get(id)!].sort()]));
const text = JSON.stringify({ version: 1, fingerprints });
writeFileSync(fingerprintsFile(), await format(text, { parser: "json", printWidth: 100 }));
