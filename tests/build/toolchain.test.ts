import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { toolchainFingerprint } from "../../generator/build/toolchain.js";
import { packageRoot } from "../../generator/installation.js";
import { scratchFolder } from "../support/scratch.js";

const installed = vi.hoisted(() => ({ version: "1.0.0", spec: "" }));

vi.mock("../../generator/installation.js", async (original) => ({
  ...(await original<object>()),
  specPath: () => installed.spec,
  get version() {
    return installed.version;
  },
}));

installed.spec = scratchFolder();
cpSync(join(packageRoot, "spec"), installed.spec, { recursive: true });

it("changes with the version", () => {
  const before = toolchainFingerprint();
  installed.version = "1.0.1";
  expect(toolchainFingerprint()).not.toBe(before);
});

it.each([
  ["prelude/bits.asl", true],
  ["environment/new.asl", true],
  ["features.json", true],
  ["stand-ins/fingerprints.json", true],
  ["pages/uqsub_z_zz.txt", false],
])("changes with spec/%s: %s", (file, changes) => {
  const before = toolchainFingerprint();
  appendFileSync(join(installed.spec, file), "\n");
  expect(toolchainFingerprint() !== before).toBe(changes);
});
