import { Program } from "../../generator/check/index.js";
import { readInputs } from "../../generator/read/index.js";
import type { CodeBlock } from "../../generator/read/model.js";

/** The shared pseudocode in an archive, a folder or a file. */
export async function readLibrary(path: string) {
  const { specification, diagnostics } = await readInputs([path]);
  if (specification.library.length > 0) return specification.library;
  throw new Error(`${path}: ${diagnostics[0]?.message ?? "It has no library."}`);
}

/** What fingerprints.json holds when it lists these libraries and no others. */
export function fingerprintsOf(libraries: (readonly CodeBlock[])[]) {
  const found = new Map<string, Set<string>>();
  for (const library of libraries) {
    const program = new Program(library);
    if (program.diagnostics.length > 0) throw new Error(program.diagnostics[0].message);
    for (const [id, hash] of program.standInFingerprints()) {
      found.set(id, (found.get(id) ?? new Set()).add(hash));
    }
  }
  const ids = [...found.keys()].sort();
  return Object.fromEntries(ids.map((id) => [id, [...found.get(id)!].sort()]));
}
