// Rewrites spec/stand-ins/fingerprints.json, so that stand-ins apply to exactly the given releases:
//   npx tsx tests/library/record-fingerprints.ts RELEASE...
// Then run the stand-ins' tests: to list a fingerprint is to claim that they pass on that ASL.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { fingerprintsFile } from "../../generator/check/own-spec.js";
import { fingerprintsOf, readLibrary } from "./release-library.js";

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error("Name each release: an archive, a folder or a library.");

const fingerprints = fingerprintsOf(await Promise.all(paths.map(readLibrary)));
const text = JSON.stringify({ version: 1, fingerprints });
writeFileSync(fingerprintsFile(), await format(text, { parser: "json", printWidth: 100 }));
console.log(`Recorded ${Object.keys(fingerprints).length} functions.`);
