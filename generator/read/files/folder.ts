import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { inputLimits } from "../limits.js";
import type { Collection } from "./collection.js";
import { isSkipped } from "./download.js";
import { type Form, formOfHead } from "./form.js";

/** Adds every file under the input. Links are followed, but no folder is entered twice. */
export function readFolder(collection: Collection): void {
  const entered = new Set<string>();
  const walk = (folder: string, depth: number): void => {
    const real = realpathSync(folder);
    if (entered.has(real)) return;
    entered.add(real);
    collection.checkDepth(depth);
    for (const name of readdirSync(folder).sort()) {
      collection.countEntry();
      if (isSkipped(name, false)) continue;
      const path = join(folder, name);
      const stats = statSync(path);
      if (stats.isFile()) readFile(collection, path, stats.size);
      else if (stats.isDirectory() && !isSkipped(name, true)) walk(path, depth + 1);
    }
  };
  walk(collection.input, 0);
}

export function readFile(collection: Collection, path: string, size: number): void {
  const form = size > inputLimits.fileBytes ? formOfFile(path) : undefined;
  if (form) collection.setAside(path, form);
  else if (collection.admits(path, size)) collection.add(path, readFileSync(path));
}

export function formOfFile(path: string): Form | undefined {
  const head = Buffer.alloc(512);
  const descriptor = openSync(path, "r");
  try {
    return formOfHead(head.subarray(0, readSync(descriptor, head)));
  } finally {
    closeSync(descriptor);
  }
}
