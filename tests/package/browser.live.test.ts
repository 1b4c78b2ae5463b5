import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, it, onTestFinished } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { runProgram } from "../support/cli.js";
import { lacks, locate } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";
import { scratchFolder } from "../support/scratch.js";

const html = '<!doctype html><pre id="result"></pre><script type="module" src="/main.js"></script>';

/** What the body of a function returns in Chromium, with a generated folder's exports in scope. */
async function inChromium(folder: string, body: string) {
  const contents = `
    import { Machine, decode, run, MemoryFault } from ${JSON.stringify(join(folder, "index.ts"))};
    const show = (value) => (document.getElementById("result").textContent = JSON.stringify(value));
    try { show((() => { ${body} })()); } catch (error) { show(String(error)); }`;
  // For a browser, esbuild refuses any import of Node's.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: packageRoot },
    bundle: true,
    write: false,
    format: "esm",
    platform: "browser",
    tsconfig: join(packageRoot, "tsconfig.json"),
  });
  const server = createServer((request, response) => {
    const isScript = request.url === "/main.js";
    response.setHeader("Content-Type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
    // This forbids eval and new Function.
    response.setHeader("Content-Security-Policy", "default-src 'self'");
    response.end(isScript ? outputFiles[0].contents : html);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");

  const { stdout, stderr } = await runProgram(locate("chromium")!, [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    `--user-data-dir=${scratchFolder()}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    "--dump-dom",
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
  ]);
  const result = /<pre id="result">(.+)<\/pre>/.exec(stdout);
  expect(result, stdout + stderr).not.toBeNull();
  return JSON.parse(result![1]);
}

describe.skipIf(lacks("chromium"))("in Chromium", () => {
  it("the bundled instructions execute", async () => {
    const body = `
      const cpu = new Machine({ vectorLength: 512 });
      cpu.z.set(1, 0x0a14n);
      cpu.z.set(2, 0x1405n);
      const instruction = decode(0x04221c20);
      instruction.execute(cpu);
      return [typeof process, String(instruction), Number(cpu.z.get(0)), Number(cpu.pc)];`;
    const result = await inChromium(join(packageRoot, "generated"), body);
    expect(result).toEqual(["undefined", "uqsub z0.b, z1.b, z2.b", 15, 4]);
  });

  it.skipIf(lacks("shared"))("a whole release runs a program", async () => {
    const body = `
      const code = new Uint32Array([
        0x8b010000, // add x0, x0, x1
        0xf1000421, // subs x1, x1, #1
        0x54ffffc1, // b.ne .-8
        0x9e620000, // scvtf d0, x0
        0x1e621002, // fmov d2, #4.0
        0x1e621800, // fdiv d0, d0, d2
        0xfd000040, // str d0, [x2]
        0xf9400060, // ldr x0, [x3]
      ]);
      const data = new Float64Array(1);
      const cpu = new Machine();
      cpu.memory.map(0x400000n, new Uint8Array(code.buffer));
      cpu.memory.map(0x500000n, new Uint8Array(data.buffer));
      cpu.pc = 0x400000n;
      cpu.x.set(1, 100n);
      cpu.x.set(2, 0x500000n);
      try {
        run(cpu, { maxSteps: 1000 });
      } catch (error) {
        return [data[0], error instanceof MemoryFault, Number(cpu.pc)];
      }`;
    expect(await inChromium(await releaseBuild("2025-09"), body)).toEqual([
      5050 / 4,
      true,
      0x40001c,
    ]);
  });
});
