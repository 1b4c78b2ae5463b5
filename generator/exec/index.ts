import type { InstructionSet } from "../../runtime/index.js";
import { assertOptions } from "../build/arguments.js";
import { usageError } from "../diagnostics/failure.js";
import { checkVectorLength } from "../states/layout.js";
import { execute, loadRegisters, newMachine, saveRegisters } from "../states/machine.js";
import { compareMemory, compareStates, type Ending } from "../states/outcome.js";
import { blankState, hex } from "../states/state.js";
import { type Change, changeOf, laneSizeIn, laneWidths } from "./lanes.js";
import { parseMappings } from "./memory.js";
import { assignRegisters } from "./registers.js";
import { parseWord } from "./values.js";

export interface ExecOptions {
  /** Values by name, as on the command line: `{ x1: 5n, "z2.h": "1,2,3" }`. The rest are zero. */
  readonly registers?: Readonly<Record<string, bigint | number | string>>;
  /** Each is `ADDRESS+SIZE` or `ADDRESS=BYTES`. */
  readonly memory?: readonly string[];
  /** A generated folder. The default is the bundled semantics. */
  readonly semantics?: string;
  /** In bits. */
  readonly vectorLength?: number;
  readonly streamingVectorLength?: number;
  readonly streaming?: boolean;
  readonly za?: boolean;
  /** The lane size to show: `b`, `h`, `s`, `d` or `q`. The default comes from the instruction. */
  readonly lanes?: string;
}

export interface ExecReport {
  /** Whether the instruction completed. */
  readonly ok: boolean;
  readonly word: string;
  /** Missing, like `page`, for a word that no encoding matches. */
  readonly text?: string;
  readonly page?: string;
  readonly ending: Ending;
  /** The message of what the instruction threw. */
  readonly message?: string;
  readonly changes: readonly Change[];
}

/** Runs one instruction on a new machine, and says what changed. */
export async function exec(given: number | string, options: ExecOptions = {}): Promise<ExecReport> {
  assertOptions(options, {
    registers: "an object",
    memory: "a list of strings",
    semantics: "a string",
    vectorLength: "a whole number",
    streamingVectorLength: "a whole number",
    streaming: "true or false",
    za: "true or false",
    lanes: "a string",
  });
  const word = parseWord(given);
  const { vectorLength = 128, streamingVectorLength = vectorLength, lanes } = options;
  [vectorLength, streamingVectorLength].forEach(checkVectorLength);
  if (lanes !== undefined && !laneWidths.has(lanes)) {
    throw usageError(`a lane size is b, h, s, d or q, not '${lanes}'`);
  }
  const { streaming = false, za = false } = options;
  const start = blankState({ vectorLength, streamingVectorLength, streaming, za });
  assignRegisters(start, options.registers ?? {});
  const mappings = parseMappings(options.memory ?? []);
  const build = await loadSemantics(options.semantics);

  const cpu = newMachine(start.layout.mode);
  loadRegisters(cpu, start.layout, start.registers);
  const written = mappings.map(({ bytes }) => Buffer.from(bytes));
  mappings.forEach(({ address }, index) => cpu.memory.map(address, written[index]));
  const before = { ...start, ...saveRegisters(cpu) };
  const { ending, message, instruction } = execute(build, cpu, word);
  const after = { ...start, ...saveRegisters(cpu) };

  const text = instruction?.toString();
  const changes = [
    ...compareStates(before, after),
    ...mappings.flatMap(({ address, bytes }, n) => compareMemory(address, bytes, written[n])),
  ].map((each) => changeOf(each, [before, after], lanes ?? laneSizeIn(text ?? "", each.name)));
  const ok = ending === "completed";
  return { ok, word: hex(word, 8), text, page: instruction?.page, ending, message, changes };
}

async function loadSemantics(folder?: string): Promise<InstructionSet> {
  if (folder === undefined) return import("../../generated/index.js");
  const { loadBuild } = await import("../build/load.js");
  return loadBuild(folder);
}
