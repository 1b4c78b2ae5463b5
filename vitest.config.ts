import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const live = "tests/**/*.live.test.ts";

export default defineConfig({
  resolve: {
    alias: [
      { find: /^asl2ts$/, replacement: source("generated/index.ts") },
      { find: /^asl2ts\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^asl2ts\/generator$/, replacement: source("generator/index.ts") },
      { find: /^asl2ts\/pages\/(\w+)$/, replacement: source("generated/pages/$1.ts") },
    ],
  },
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // Keeps the build records of tests out of the developer's own cache.
    env: { XDG_CACHE_HOME: join(tmpdir(), "asl2ts-test-cache") },
    projects: [
      { extends: true, test: { name: "quick", include: ["tests/**/*.test.ts"], exclude: [live] } },
      { extends: true, test: { name: "live", include: [live], testTimeout: 600_000 } },
    ],
  },
});
