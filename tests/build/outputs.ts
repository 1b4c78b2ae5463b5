import { createManifest, manifestText } from "../../generator/build/manifest.js";
import { withBanner } from "../../generator/build/output/ownership.js";

/** A generated folder's files, made from the bodies of its modules. */
export function output(bodies: Record<string, string>) {
  const modules = new Map(Object.entries(bodies).map(([at, text]) => [at, withBanner(at, text)]));
  const manifest = createManifest({ optimize: true, features: {} }, [], [], modules);
  return new Map([...modules, ["manifest.json", manifestText(manifest)]]);
}

export const older = output({
  "index.ts": "old index",
  "pages/same.ts": "same",
  "pages/edited.ts": "old",
  "pages/dropped.ts": "dropped",
  "library/Dropped.ts": "dropped",
});

export const newer = output({
  "index.ts": "new index",
  "pages/same.ts": "same",
  "pages/edited.ts": "new",
  "pages/added.ts": "added",
});

export const usersFiles = { "notes.txt": "mine", "pages/mine.ts": "mine", "deep/er/file": "mine" };

export const tree = (files: ReadonlyMap<string, string>) => Object.fromEntries(files);
