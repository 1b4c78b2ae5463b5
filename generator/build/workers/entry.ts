import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { threadId } from "node:worker_threads";
import { packageRoot } from "../../installation.js";

/** The file that a worker runs. A worker has no TypeScript loader, so source is bundled first. */
export async function workerEntry(): Promise<string> {
  const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
  if (!import.meta.url.endsWith(".ts")) return beside("worker.js");
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: [beside("worker.ts")],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "silent",
  });
  const folder = join(packageRoot, "node_modules", ".cache", "asl2ts");
  const draft = join(folder, `worker-${process.pid}-${threadId}.tmp`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, outputFiles[0].contents);
  renameSync(draft, join(folder, "worker.mjs"));
  return join(folder, "worker.mjs");
}
