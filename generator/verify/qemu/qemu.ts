import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, open, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { type Layout, layoutOf, scalars } from "../../states/layout.js";
import type { Ending, Outcome } from "../../states/outcome.js";
import { blankState, type State, type Trial, window } from "../../states/state.js";
import { matches } from "../../states/words.js";
import { type FrameShape, readFrame, shapeOf, signalOf, writeFrame } from "./frame.js";
import { harnessExecutable, header, pageSize, signals } from "./harness.js";

/** Why QEMU gave no outcome. */
export interface NoAnswer {
  readonly ending: "not-run" | "aborted";
  readonly message: string;
}

export type Answer = Outcome | NoAnswer;

/** A reply in some mode, to be filled in and sent back as a request. */
interface Template {
  readonly message: Buffer;
  readonly shape: FrameShape;
}

/** SVC is a real system call under qemu-user, and HLT can be a semihosting call. */
function callsHost(word: number): boolean {
  return matches(word, [0xffe0001f, 0xd4000001]) || matches(word, [0xffe0001f, 0xd4400000]);
}

/** Runs single words under qemu-aarch64. Call `close` when done. */
export class Qemu {
  private readonly templates = new Map<Layout, Template | undefined>();
  private batches = 0;

  private constructor(
    private readonly command: string,
    private readonly cpu: string,
    private readonly folder: string,
    readonly version: string,
  ) {}

  /** Pointer authentication is off, as it is in a default build. */
  static async start(command = "qemu-aarch64", cpu = "max,pauth=off"): Promise<Qemu> {
    const version = await versionOf(command);
    const folder = await mkdtemp(join(tmpdir(), "asl2ts-verify-"));
    await writeFile(join(folder, "harness"), harnessExecutable(), { mode: 0o700 });
    return new Qemu(command, cpu, folder, version);
  }

  async close(): Promise<void> {
    await rm(this.folder, { recursive: true, force: true });
  }

  /** One answer for each trial. A trial that kills QEMU or hangs it costs only its own answer. */
  async run(trials: readonly Trial[]): Promise<Answer[]> {
    await this.fetchTemplates(trials.map((trial) => trial.state.layout));
    const answers: Answer[] = new Array<Answer>(trials.length);
    let waiting: { index: number; request: Buffer[] }[] = [];
    trials.forEach((trial, index) => {
      const template = this.templates.get(trial.state.layout);
      if (callsHost(trial.word)) {
        answers[index] = { ending: "not-run", message: "it would call the host" };
      } else if (template === undefined) {
        answers[index] = { ending: "not-run", message: "this QEMU lacks the mode" };
      } else {
        waiting.push({ index, request: request(trial, template) });
      }
    });
    while (waiting.length > 0) {
      const { replies, complaint } = await this.exchange(waiting.map((each) => each.request));
      replies.forEach((reply, position) => {
        const { index } = waiting[position];
        answers[index] = outcomeOf(reply, trials[index].state);
      });
      const fatal = waiting.at(replies.length);
      if (fatal !== undefined) answers[fatal.index] = { ending: "aborted", message: complaint };
      waiting = waiting.slice(replies.length + 1);
    }
    return answers;
  }

  private async fetchTemplates(layouts: readonly Layout[]): Promise<void> {
    const missing = [...new Set(layouts)].filter((layout) => !this.templates.has(layout));
    if (missing.length === 0) return;
    const { replies, complaint } = await this.exchange(
      missing.map(({ mode }) => request({ word: 0, state: blankState(mode) })),
    );
    if (replies.length < missing.length) {
      const message = `${this.command} could not run the test program: ${complaint}`;
      throw new DiagnosticError([{ severity: "error", code: "qemu-failed", message }]);
    }
    missing.forEach((layout, index) => {
      const message = replies[index].subarray(0, -window.size);
      const shape = shapeOf(message, layout.mode);
      this.templates.set(layout, layoutOf(shape.mode) === layout ? { message, shape } : undefined);
    });
  }

  /** Files, unlike pipes, let QEMU work through a batch while this process is busy. */
  private async exchange(
    requests: readonly Buffer[][],
  ): Promise<{ replies: Buffer[]; complaint: string }> {
    const batch = join(this.folder, String(this.batches++));
    const paths = ["in", "out", "error"].map((ending) => `${batch}.${ending}`);
    await writeFile(paths[0], Buffer.concat(requests.flat()));
    const files = await Promise.all(paths.map((path, index) => open(path, index ? "w" : "r")));
    try {
      const child = spawn(this.command, ["-cpu", this.cpu, join(this.folder, "harness")], {
        stdio: files.map((file) => file.fd),
      });
      const hung = killWhenIdle(child, async () => (await files[1].stat()).size);
      const [status, signal] = (await once(child, "exit")) as [number | null, string | null];
      const printed = (await readFile(paths[2], "utf8")).replaceAll(/^\*+$/gm, "").trim();
      const ending = child.killed ? "it hung" : `it ended with ${signal ?? `status ${status}`}`;
      clearInterval(hung);
      return {
        replies: splitReplies(await readFile(paths[1])),
        complaint: printed.split("\n")[0] || ending,
      };
    } finally {
      await Promise.all(files.map((file) => file.close()));
      await Promise.all(paths.map((path) => rm(path, { force: true })));
    }
  }
}

const patienceMilliseconds = 10_000;

function killWhenIdle(child: ChildProcess, progress: () => Promise<number>): NodeJS.Timeout {
  let last = -1;
  const check = (now: number): void => {
    if (now === last) child.kill("SIGKILL");
    last = now;
  };
  return setInterval(() => progress().then(check, () => {}), patienceMilliseconds).unref();
}

async function versionOf(command: string): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)(command, ["--version"]);
    return /version (\S+)/.exec(stdout)?.[1] ?? "unknown";
  } catch {
    const message = `verify needs QEMU's user-mode emulator, and could not run ${command}.`;
    throw new DiagnosticError([{ severity: "error", code: "qemu-missing", message }]);
  }
}

function request({ word, state }: Trial, template?: Template): Buffer[] {
  const message = template ? Buffer.from(template.message) : Buffer.alloc(header.size);
  const { mode } = state.layout;
  const pc = state.registers.readBigUInt64LE(scalars.pc);
  if (template) writeFrame(message, template.shape, state);
  message.writeUInt32LE(word, header.word);
  message.writeBigUInt64LE(pc, header.pc);
  message.writeBigUInt64LE(pc & -BigInt(pageSize), header.page);
  message.writeUInt32LE(mode.vectorLength / 8, header.vectorBytes);
  message.writeUInt32LE(mode.streamingVectorLength / 8, header.streamingVectorBytes);
  // A frame carries its own mode.
  message.writeUInt32LE(template ? 0 : Number(mode.streaming) + 2 * Number(mode.za), header.svcr);
  return [message, state.memory];
}

function splitReplies(output: Buffer): Buffer[] {
  const replies: Buffer[] = [];
  for (let start = 0; start + header.size <= output.length; ) {
    const end = start + header.size + output.readUInt32LE(start + header.frameSize) + window.size;
    if (end > output.length) break;
    replies.push(output.subarray(start, end));
    start = end;
  }
  return replies;
}

function outcomeOf(reply: Buffer, before: State): Outcome {
  const state = { ...readFrame(reply, before), memory: reply.subarray(-window.size) };
  const [from, to] = [before, state].map(({ registers }) => registers.readBigUInt64LE(scalars.pc));
  return { ending: from === to ? endingOf(signalOf(reply)) : "completed", state };
}

function endingOf(signal: number): Ending {
  if (signal === signals.SIGILL) return "undefined";
  if (signal === signals.SIGTRAP) return "breakpoint";
  return signal === signals.SIGFPE ? "error" : "memory-fault";
}
