// Hashes of ASL and of all that it reaches. Spans, comments and spacing take no part.
import { createHash } from "node:crypto";
import { attempt } from "./faults.js";
import type { Definition, SubprogramDefinition } from "./names/definition.js";
import type { Globals } from "./names/globals.js";

export function hashText(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

export function hashTree(tree: unknown): string {
  return hashText(spell(tree));
}

function spell(node: unknown): string {
  if (typeof node === "string") return JSON.stringify(node);
  if (typeof node !== "object" || node === null) return String(node);
  if (Array.isArray(node)) return `[${node.map(spell).join()}]`;
  let text = "{";
  for (const key of Object.keys(node).sort()) {
    const value = (node as Record<string, unknown>)[key];
    if (key !== "span" && value !== undefined) text += `${key}:${spell(value)},`;
  }
  return `${text}}`;
}

const ownHashes = new WeakMap<Definition["declaration"], string>();

/** Of the declaration alone. */
export function hashDefinition({ declaration }: Definition): string {
  if (!ownHashes.has(declaration)) ownHashes.set(declaration, hashTree(declaration));
  return ownHashes.get(declaration)!;
}

/** Overloads, and a getter with its setter, share one entry. */
export function hashesByName(definitions: Iterable<Definition>): Map<string, string> {
  const hashes = new Map<string, string[]>();
  for (const definition of definitions) {
    if (!hashes.has(definition.name)) hashes.set(definition.name, []);
    hashes.get(definition.name)!.push(hashDefinition(definition));
  }
  return new Map([...hashes].map(([name, each]) => [name, each.sort().join()]));
}

export function isSubprogram(definition: Definition): definition is SubprogramDefinition {
  return definition.declaration.kind === "subprogram";
}

/** The roots and all that they use, directly or not. `alongside` adds edges. */
export function reachable(
  globals: Globals,
  roots: Iterable<Definition>,
  alongside?: (definition: SubprogramDefinition) => Definition | undefined,
): Set<Definition> {
  const reached = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const definition of reached) {
    if (isSubprogram(definition)) {
      attempt(() => globals.signature(definition).subprogram.body());
      const extra = alongside?.(definition);
      if (extra) reached.add(extra);
    }
    for (const used of definition.uses) reached.add(used);
  }
  return reached;
}

/** It covers the release's ASL alone, so that a change to ours leaves stand-ins valid. */
export function releaseFingerprint(globals: Globals, root: Definition): string {
  const released = [...reachable(globals, [root])].filter(({ origin }) => origin === "release");
  return hashText(released.map(hashDefinition).sort().join());
}
