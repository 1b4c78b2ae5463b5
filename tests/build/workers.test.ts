import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { expect, it, vi } from "vitest";
import { generate } from "../../generator/build/generate.js";
import { readTree } from "../support/tree.js";
import { library, page, workspace } from "./inputs.js";

it("gives the same modules and diagnostics in worker threads as in this one", async () => {
  const pages = Array.from({ length: 48 }, (_, n) => [`${n}.txt`, page(n, `Twice(x) + ${n}`)]);
  const { root, input, out } = workspace({
    ...Object.fromEntries(pages),
    "7.txt": page(7, "Nonesuch(x)"),
    "shared_pseudocode.xml": library({ Twice: "x * 2" }),
  });
  const post = vi.spyOn(Worker.prototype, "postMessage");

  const few = join(root, "few");
  const alone = await generate([input], { out: few, keepGoing: true, only: ["op4*", "op7*"] });
  expect(post).not.toHaveBeenCalled();

  const shared = await generate([input], { out, keepGoing: true, jobs: 2 });
  expect(new Set(post.mock.contexts).size).toBe(2);
  expect(shared.summary).toMatchObject({ executes: 47, failed: 1 });
  expect(shared.diagnostics).toEqual(alone.diagnostics);
  const { "index.ts": _index, "manifest.json": _manifest, ...modules } = readTree(few);
  expect(readTree(out)).toMatchObject(modules);
});
