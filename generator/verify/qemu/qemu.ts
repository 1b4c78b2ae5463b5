import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { type Layout, layoutOf, scalars } from "../../states/layout.js";
import type { Ending, Outcome } from "../../states/outcome.js";
import { blankState, pcOf, type State, type Trial, window } from "../../states/state.js";
import { matches } from "../../states/words.js";
import { type FrameShape, readFrame, shapeOf, signalOf, writeFrame } from "./frame.js";
import { header, pageSize, signals } from "./harness.js";
import { exchange, versionOf } from "./process.js";

/** QEMU gave no outcome. */
interface NoAnswer {
  readonly ending: "no-answer";
  readonly message: string;
}

export type Answer = Outcome | NoAnswer;

/** A reply in some mode, to be filled in and sent back as a request. */
interface Template {
  readonly message: Buffer;
  readonly shape: FrameShape;
}

export const noAnswer = (message: string): NoAnswer => ({ ending: "no-answer", message });

/** SVC is a real system call under qemu-user, and HLT #0xf000 is a semihosting call. */
function callsHost(word: number): boolean {
  return matches(word, [0xffe0001f, 0xd4000001]) || word === 0xd45e0000;
}

/** Runs single words under qemu-aarch64. */
export class Qemu {
  private readonly templates = new Map<Layout, Template | undefined>();

  private constructor(
    private readonly command: string,
    readonly version: string,
  ) {}

  static async find(command = "qemu-aarch64"): Promise<Qemu> {
    return new Qemu(command, await versionOf(command));
  }

  /** One answer for each trial. A trial that kills QEMU or hangs it costs only its own answer. */
  async run(trials: readonly Trial[]): Promise<Answer[]> {
    const missing = new Set(trials.map(({ state }) => state.layout));
    for (const layout of this.templates.keys()) missing.delete(layout);
    if (missing.size > 0) await this.fetchTemplates([...missing]);

    const answers = trials.map(({ word }): Answer => {
      return noAnswer(callsHost(word) ? "it would call the host" : "this QEMU lacks the mode");
    });
    let waiting = [...trials.keys()].filter(
      (index) => !callsHost(trials[index].word) && this.templates.get(trials[index].state.layout),
    );
    while (waiting.length > 0) {
      let done = 0;
      const requests = this.requests(waiting.map((index) => trials[index]));
      const complaint = await exchange(this.command, requests, (reply) => {
        const index = waiting[done++];
        answers[index] = outcomeOf(reply, trials[index].state);
      });
      if (done < waiting.length) answers[waiting[done]] = noAnswer(`QEMU crashed: ${complaint}`);
      waiting = waiting.slice(done + 1);
    }
    return answers;
  }

  /** Each request reuses its template's bytes, so it must be sent before the next is made. */
  private *requests(trials: readonly Trial[]): Generator<Buffer[]> {
    for (const trial of trials) yield request(trial, this.templates.get(trial.state.layout));
  }

  private async fetchTemplates(layouts: readonly Layout[]): Promise<void> {
    let done = 0;
    const requests = layouts.map(({ mode }) => request({ word: 0, state: blankState(mode) }));
    const complaint = await exchange(this.command, requests, (reply) => {
      const layout = layouts[done++];
      const message = Buffer.from(reply.subarray(0, -window.size));
      const shape = shapeOf(message, layout.mode);
      this.templates.set(layout, layoutOf(shape.mode) === layout ? { message, shape } : undefined);
    });
    if (done < layouts.length) {
      const message = `${this.command} could not run the test program: ${complaint}`;
      throw new DiagnosticError([{ severity: "error", code: "qemu-failed", message }]);
    }
  }
}

/** The start of the page that holds the word. QEMU can read that page, and a build cannot. */
export function pageOf(address: bigint): bigint {
  return address & -BigInt(pageSize);
}

function request({ word, state }: Trial, template?: Template): Buffer[] {
  const message = template?.message ?? Buffer.alloc(header.size);
  const { mode } = state.layout;
  if (template) writeFrame(message, template.shape, state);
  message.writeUInt32LE(word, header.word);
  state.registers.copy(message, header.pc, scalars.pc, scalars.pc + 8);
  message.writeBigUInt64LE(pageOf(pcOf(state)), header.page);
  message.writeUInt32LE(mode.vectorLength / 8, header.vectorBytes);
  message.writeUInt32LE(mode.streamingVectorLength / 8, header.streamingVectorBytes);
  // A frame carries its own mode.
  message.writeUInt32LE(template ? 0 : Number(mode.streaming) + 2 * Number(mode.za), header.svcr);
  return [message, state.memory];
}

function outcomeOf(reply: Buffer, before: State): Outcome {
  const { layout, registers } = readFrame(reply, before);
  const contents = reply.subarray(-window.size);
  const memory = contents.equals(before.memory) ? before.memory : Buffer.from(contents);
  const state = { layout, registers, memory };
  return { ending: pcOf(state) === pcOf(before) ? endingOf(signalOf(reply)) : "completed", state };
}

function endingOf(signal: number): Ending {
  if (signal === signals.SIGILL) return "undefined";
  if (signal === signals.SIGTRAP) return "breakpoint";
  return signal === signals.SIGFPE ? "error" : "memory-fault";
}
