import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { packageRoot, version } from "../../generator/installation.js";
import { page, workspace } from "../build/inputs.js";
import { manualPages, pageText } from "../docs/examples.js";
import { ownPages } from "../support/builds.js";
import { asl2ts, commandLine, mainPath, sourceEnv, tsx } from "../support/cli.js";
import { writeTree } from "../support/tree.js";

afterEach(() => vi.unstubAllEnvs());

const commands = ["generate", "check", "exec", "verify", "diff"];
const missing = join(packageRoot, "no such folder");

async function json(args: string[]) {
  const { status, stdout, stderr } = await commandLine([...args, "--json"]);
  expect(stderr).toBe("");
  return { status, ...JSON.parse(stdout) };
}

describe("help", () => {
  it("prints the version", async () => {
    expect(await commandLine(["--version"])).toEqual({
      status: 0,
      stdout: `${version}\n`,
      stderr: "",
    });
  });

  it("lists the commands", async () => {
    const { status, stdout } = await commandLine(["--help"]);
    const listed = stdout.split("Commands:")[1].match(/(?<=^ {2})\w+/gm);
    expect([status, listed]).toEqual([0, [...commands, "help"]]);
  });

  it.each(commands)("for %s has no option that the manual lacks", async (command) => {
    const { status, stdout } = await commandLine([command, "--help"]);
    const options = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, name]) => name);
    expect([status, options]).toEqual([0, expect.arrayContaining(["--json"])]);
    const pages = manualPages.filter((path) =>
      ["docs/commands.md", `docs/${command}.md`].includes(path),
    );
    const documented: string[] =
      pages
        .map(pageText)
        .join()
        .match(/--[\w-]+/g) ?? [];
    expect(options.filter((name) => !documented.includes(name))).toEqual([]);
  });
});

describe.each([
  "",
  "generat",
  ...commands,
  ...commands.map((command) => `${command} a b --out c --nonesuch`),
  "generate pages",
  "generate pages --out=",
  "generate pages --out a --check --watch",
  "generate pages --out a --jobs 0",
  "generate pages --out a --feature FEAT_SVE=maybe",
  "exec nonsense",
  "diff old",
])("the wrong usage `asl2ts %s`", (line) => {
  const args = line.split(" ").filter(Boolean);

  it("exits with 2", async () => {
    const stderr = expect.stringContaining("error[wrong-usage]");
    expect(await commandLine(args)).toEqual({ status: 2, stdout: "", stderr });
  });

  it("says so in JSON", async () => {
    const diagnostics = [{ code: "wrong-usage" }];
    expect(await json(args)).toMatchObject({ status: 2, ok: false, diagnostics });
  });
});

it.each([
  [["generate", missing, "--out", missing], "input-unreadable"],
  [["check", missing], "input-unreadable"],
  [["exec", "0x04221c20", "--semantics", missing], "not-a-build"],
  [["verify", missing], "not-a-build"],
  [["diff", missing, ownPages], "input-unreadable"],
])("exits with 1 on the bad input of %j", async (args, code) => {
  const stderr = expect.stringContaining(`error[${code}]`);
  expect(await commandLine(args)).toEqual({ status: 1, stdout: "", stderr });
  expect(await json(args)).toMatchObject({ status: 1, ok: false, diagnostics: [{ code }] });
});

it.each([
  [["check", ownPages], { pages: 11 }],
  [["check", ownPages, "--syntax-only"], { pages: 11 }],
  [["exec", "0x04221c20", "z1=1"], {}],
  [["diff", ownPages, ownPages], { added: [], removed: [], changed: [] }],
])("exits with 0 and prints JSON for %j", async (args, report) => {
  expect(await json(args)).toMatchObject({ status: 0, ok: true, ...report });
});

describe("generate", () => {
  it("says what it wrote, and what is stale", async () => {
    const { input, out } = workspace({ "a.txt": page(0) });
    const args = ["generate", input, "--out", out];
    const { stale } = await json([...args, "--check"]);
    const summary = "1 page: 1 executable, 0 UNDEFINED on this machine, 0 unsupported, 0 failed.";
    expect(await commandLine(args)).toEqual({
      status: 0,
      stdout: `${summary}\nWrote ${stale.length} files in ${out}.\n`,
      stderr: "",
    });
    expect(await commandLine([...args, "--check"])).toMatchObject({ status: 0 });
    writeTree(input, { "a.txt": page(0, "y") });
    expect(await commandLine([...args, "--check"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^differs +manifest\.json\ndiffers +pages\/op0\w*\.ts\n.* 2 stale/,
      ),
    });
    expect(await json(args)).toMatchObject({ status: 0, ok: true, summary: { executes: 1 } });
  });

  it("exits with 1 for a broken page, and with 0 under --keep-going", async () => {
    const { input, out } = workspace({ "a.txt": page(0), "b.txt": page(1, "Nonesuch(x)") });
    const args = ["generate", input, "--out", out];
    const stderr = expect.stringMatching(/b\.txt:\d+:\d+: error\[unknown-name\].*\n.*\n.*\^{8}/);
    expect(await asl2ts(args)).toEqual({ status: 1, stdout: "", stderr });
    const stdout = expect.stringMatching(/Failed pages:\n {2}op1\w*: .*Nonesuch/);
    expect(await commandLine([...args, "--keep-going"])).toEqual({ status: 0, stdout, stderr });
  });

  it("prints a line of JSON for each build under --watch", async () => {
    const { input, out } = workspace({ "a.txt": page(0) });
    const args = [...tsx, mainPath, "generate", input, "--out", out, "--watch", "--json"];
    const child = spawn(process.execPath, args, { env: { ...process.env, ...sourceEnv } });
    onTestFinished(() => void child.kill());
    const lines = createInterface(child.stdout);
    const next = async () => JSON.parse((await once(lines, "line"))[0]);
    expect(await next()).toMatchObject({ ok: true });
    writeTree(input, { "a.txt": page(0, "Nonesuch(x)") });
    expect(await next()).toMatchObject({ ok: false, diagnostics: [{ code: "unknown-name" }] });
  });
});

describe("progress", () => {
  it("is drawn on a terminal, and erased before the result", async () => {
    vi.stubEnv("TERM", "xterm");
    const { input, out } = workspace({ "a.txt": page(0) });
    const { stdout, stderr } = await commandLine(["generate", input, "-o", out], {
      terminal: true,
    });
    expect(stderr).toContain("Compiling pages [####################] 1/1");
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
    expect(stdout).not.toContain("\r");
  });

  it("is left out of a pipe", async () => {
    const stdout = "Checked 11 pages: no errors.\n";
    expect(await asl2ts(["check", ownPages])).toEqual({ status: 0, stdout, stderr: "" });
  });

  it("is left out of a dumb terminal", async () => {
    vi.stubEnv("TERM", "dumb");
    expect((await commandLine(["check", ownPages], { terminal: true })).stderr).toBe("");
  });
});
