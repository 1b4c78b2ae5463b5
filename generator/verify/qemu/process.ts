// One run of QEMU over a batch. Files, unlike pipes, let it work while this process is busy.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { window } from "../../states/state.js";
import { harnessExecutable, header, largestFrame } from "./harness.js";

/** Pointer authentication is off, as it is in a default build. */
const cpuModel = "max,pauth=off";
const patienceMilliseconds = 10_000;
const replyBuffer = Buffer.alloc(header.size + largestFrame + window.size);

export async function versionOf(command: string): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)(command, ["--version"]);
    return /version (\S+)/.exec(stdout)?.[1] ?? "unknown";
  } catch {
    const message = `verify needs QEMU's user-mode emulator, and could not run ${command}`;
    throw new DiagnosticError([{ severity: "error", code: "qemu-missing", message }]);
  }
}

/**
 * Calls `receive` with each reply, whose bytes last only until it returns. Gives how QEMU ended,
 * which says why if there were fewer replies than requests.
 */
export async function exchange(
  command: string,
  requests: Iterable<readonly Buffer[]>,
  receive: (reply: Buffer) => void,
): Promise<string> {
  const folder = fs.mkdtempSync(join(tmpdir(), "asl2ts-verify-"));
  const files: number[] = [];
  try {
    const harness = join(folder, "harness");
    fs.writeFileSync(harness, harnessExecutable(), { mode: 0o700 });
    for (const name of ["in", "out", "error"]) files.push(fs.openSync(join(folder, name), "w+"));
    // The large files have no name from here on, so an interrupted run does not leave them.
    for (const name of ["in", "out"]) fs.unlinkSync(join(folder, name));
    const [input, output] = files;
    let position = 0;
    for (const request of requests) position += fs.writevSync(input, request, position);

    const child = spawn(command, ["-cpu", cpuModel, harness], { stdio: files });
    const watchdog = killWhenIdle(child, output);
    const [status, signal] = (await once(child, "exit").finally(() => clearInterval(watchdog))) as [
      number | null,
      string | null,
    ];
    readReplies(output, receive);
    const printed = fs.readFileSync(join(folder, "error"), "utf8").replaceAll(/^\*+$/gm, "");
    const ending = child.killed ? "it hung" : `it ended with ${signal ?? `status ${status}`}`;
    return printed.trim().split("\n")[0] || ending;
  } finally {
    for (const file of files) fs.closeSync(file);
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function killWhenIdle(child: ChildProcess, output: number): NodeJS.Timeout {
  let last = -1;
  return setInterval(() => {
    const { size } = fs.fstatSync(output);
    if (size === last) child.kill("SIGKILL");
    last = size;
  }, patienceMilliseconds);
}

function readReplies(file: number, receive: (reply: Buffer) => void): void {
  for (let start = 0; fs.readSync(file, replyBuffer, 0, header.size, start) === header.size;) {
    const size = header.size + replyBuffer.readUInt32LE(header.frameSize) + window.size;
    if (size > replyBuffer.length || fs.readSync(file, replyBuffer, 0, size, start) < size) return;
    receive(replyBuffer.subarray(0, size));
    start += size;
  }
}
