import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const live = "tests/**/*.live.test.ts";
/** These replace a module, or count what optimised code allocates. The rest share a warm process. */
const alone = [
  "tests/build/{incremental,interruption,toolchain}.test.ts",
  "tests/library/prelude.test.ts",
  "tests/*/allocation.test.ts",
];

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
    restoreMocks: true,
    unstubEnvs: true,
    setupFiles: ["tests/support/setup.ts"],

    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["tests/**/*.test.ts"],
          exclude: [live, ...alone],
          isolate: false,
        },
      },
      { extends: true, test: { name: "quick-alone", include: alone } },
      { extends: true, test: { name: "live", include: [live], testTimeout: 600_000 } },
    ],
  },
});
