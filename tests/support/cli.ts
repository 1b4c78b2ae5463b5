import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../generator/installation.js";

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

interface Options {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** Node's arguments for running TypeScript against this checkout, with `sourceEnv`. */
export const tsx = ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href];
export const sourceEnv = {
  TSX_TSCONFIG_PATH: join(packageRoot, "tests/support/tsconfig.tsx.json"),
};
export const mainPath = join(packageRoot, "generator/commands/main.ts");

/** Runs a program to its end, whatever its exit status. */
export function runProgram(program: string, args: string[], options: Options = {}) {
  const child = spawn(program, args, {
    cwd: options.cwd ?? packageRoot,
    env: { ...process.env, ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  return new Promise<Finished>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  });
}

/** Runs the command line from source. */
export function asl2ts(args: string[], options: Options = {}) {
  const env = { ...sourceEnv, ...options.env };
  return runProgram(process.execPath, [...tsx, mainPath, ...args], { ...options, env });
}

/** The same, with the seconds that it took and the most memory that all its threads held. */
export async function measuredAsl2ts(args: string[], options: Options = {}) {
  const hook = 'process.on("exit", () => console.error("\\n" + process.resourceUsage().maxRSS))';
  const node = [...tsx, "--import", `data:text/javascript,${encodeURIComponent(hook)}`];
  const env = { ...sourceEnv, ...options.env };
  const start = performance.now();
  const finished = await runProgram(process.execPath, [...node, mainPath, ...args], {
    ...options,
    env,
  });
  const peakBytes = 1024 * Number(finished.stderr.trimEnd().split("\n").at(-1));
  return { ...finished, peakBytes, seconds: (performance.now() - start) / 1000 };
}

/** Runs the command line in this process. With `terminal`, standard error claims to be one. */
export async function commandLine(args: string[], { terminal = false } = {}): Promise<Finished> {
  const { runCommandLine } = await import("../../generator/commands/program.js");
  const output = { stdout: "", stderr: "" };
  const status = await runCommandLine(args, {
    stdout: { write: (text) => (output.stdout += text) },
    stderr: { write: (text) => (output.stderr += text), isTTY: terminal },
  });
  return { status, ...output };
}
