import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^asl2ts$/, replacement: source("generated/index.ts") },
      { find: /^asl2ts\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^asl2ts\/generator$/, replacement: source("generator/index.ts") },
    ],
  },
  test: { include: ["tests/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
