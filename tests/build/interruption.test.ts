// Stops `publish` at each of its changes to the disk in turn, and looks at what is left.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { afterEach, expect, it, vi } from "vitest";
import { publish } from "../../generator/build/output/publish.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree, writeTree } from "../support/tree.js";
import { newer, older, tree, usersFiles } from "./outputs.js";

const disk = vi.hoisted(() => ({
  before: undefined as ((call: string, path: string) => void) | undefined,
}));

vi.mock("node:fs", async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const changes = ["mkdir", "writeFile", "link", "symlink", "rename", "rm", "rmdir", "chmod"];
  const watched = changes.map((call) => [
    `${call}Sync`,
    (...args: unknown[]) => {
      disk.before?.(call, String(args[0]));
      return fs[`${call}Sync`](...args);
    },
  ]);
  return { ...fs, ...Object.fromEntries(watched) };
});

afterEach(() => {
  disk.before = undefined;
  vi.restoreAllMocks();
});

const before = { ...tree(older), ...usersFiles };
const after = { ...tree(newer), ...usersFiles };
const failure = (code: string) => Object.assign(new Error(code), { code, syscall: "write" });

function stateOf(out: string) {
  if (!existsSync(out)) return "absent";
  const entries = Object.entries(readTree(out)).filter(([path]) => !path.startsWith("."));
  const files = Object.fromEntries(entries);
  if (isDeepStrictEqual(files, before)) return "old";
  if (isDeepStrictEqual(files, after)) return "new";
  return "index.ts" in files ? "mixed" : "without index";
}

/** The state left by a failure at each step. A process that was killed cannot clean up either. */
async function statesAfter(fault: "kill" | "full disk", inPlace = false) {
  const states = [];
  for (let step = 0, reached = true; reached; step++) {
    const out = writeTree(join(scratchFolder(), "out"), before);
    if (inPlace) vi.spyOn(process, "cwd").mockReturnValue(out);
    let calls = 0;
    disk.before = (call) => {
      if (fault === "full disk" && !["mkdir", "writeFile", "link"].includes(call)) return;
      if (calls++ >= step) throw failure("ENOSPC");
    };
    const error = await publish(out, newer).then(
      () => undefined,
      (thrown) => thrown,
    );
    disk.before = undefined;
    reached = calls > step;
    states.push(stateOf(out));
    if (fault === "full disk" && stateOf(out) !== "new") {
      expect(error).toMatchObject({ diagnostics: [{ code: "cannot-write" }] });
      expect(readTree(out)).toEqual(before);
      expect(readdirSync(dirname(out))).toEqual(["out"]);
    }
    await publish(out, newer);
    expect(readTree(out)).toEqual(after);
    expect(readdirSync(dirname(out))).toEqual(["out"]);
  }
  return states;
}

const distinct = (states: string[]) => [...new Set(states)];

it("leaves the old output or the new after a kill, and the next run tidies up", async () => {
  const states = await statesAfter("kill");
  expect(distinct(states)).toEqual(["old", "absent", "new"]);
  // Only between the two renames that exchange the folders.
  expect(states.filter((state) => state === "absent")).toHaveLength(1);
});

it("leaves no mix that can be imported after a kill in the working directory", async () => {
  expect(distinct(await statesAfter("kill", true))).toEqual(["old", "without index", "new"]);
});

it.each([false, true])("leaves the old output on a full disk (in place: %s)", async (inPlace) => {
  expect(distinct(await statesAfter("full disk", inPlace))).toEqual(["old", "new"]);
});

it.each([
  ["has no hard links", (call: string) => call === "link"],
  ["cannot rename it", (call: string, path: string) => call === "rename" && /out$/.test(path)],
])("updates a folder where the file system %s", async (_, refuses) => {
  const out = writeTree(join(scratchFolder(), "out"), before);
  disk.before = (call, path) => {
    if (refuses(call, path)) throw failure("EXDEV");
  };
  await publish(out, newer);
  expect(readTree(out)).toEqual(after);
});

it("keeps a file that the user saves while the folder is being replaced", async () => {
  const out = writeTree(join(scratchFolder(), "out"), before);
  disk.before = (call, path) => {
    if (call === "rename" && path === out) writeFileSync(join(out, "late.txt"), "mine");
  };
  await publish(out, newer);
  expect(readTree(out)).toEqual({ ...after, "late.txt": "mine" });
});
