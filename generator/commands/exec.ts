import type { Command } from "commander";
import { usageError } from "../diagnostics/failure.js";
import type { ExecOptions, ExecReport } from "../exec/index.js";
import { type Change, laneWidths } from "../exec/lanes.js";
import { repeated, wholeNumber } from "./options.js";
import type { Reporter } from "./reporter.js";

interface Flags extends ExecOptions {
  readonly json?: boolean;
}

export function addExec(program: Command, reporter: Reporter): Command {
  return program
    .command("exec")
    .description("run one instruction and show the registers that changed")
    .argument("<word>", "the instruction, in hexadecimal")
    .argument("[register=value...]", "such as x1=5 z1=0x0a14 z2.h=1,2,3 d0=1.5 p0.s=1,...")
    .option("--semantics <folder>", "a generated folder to use instead of the bundled one")
    .option("--vector-length <bits>", "128 (the default), 256, 512, 1024 or 2048", wholeNumber)
    .option("--streaming-vector-length <bits>", "the length in streaming mode", wholeNumber)
    .option("--streaming", "start in streaming mode")
    .option("--za", "start with ZA on")
    .option("--memory <range>", "map ADDRESS+SIZE or ADDRESS=BYTES (repeatable)", repeated)
    .option("--lanes <size>", "show lanes of size b, h, s, d or q")
    .action(async (word: string, assignments: string[], { json: _json, ...flags }: Flags) => {
      const { exec } = await import("../exec/index.js");
      const report = await exec(word, { ...flags, registers: registersOf(assignments) });
      reporter.result(report, () => render(report, flags));
    });
}

function registersOf(assignments: readonly string[]): Record<string, string> {
  const registers = new Map<string, string>();
  for (const assignment of assignments) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) {
      throw usageError(`'${assignment}' sets no register`, "Write it as z1=0x0a14, with no space.");
    }
    if (registers.has(name)) throw usageError(`${name} is given twice`);
    registers.set(name, value);
  }
  return Object.fromEntries(registers);
}

function render({ word, text, ending, message, changes }: ExecReport, flags: ExecOptions): string {
  if (ending === "unmatched") {
    return flags.semantics === undefined
      ? `${word} is not among the bundled instructions. Choose another build with --semantics.`
      : `${word} matches no encoding in ${flags.semantics}.`;
  }
  const vectorsFirst = changes.toSorted((a, b) => Number(!a.lanes) - Number(!b.lanes));
  const failure = ending === "completed" ? [] : [`It did not complete: ${message}.`];
  return [text ?? word, ...failure, ...vectorsFirst.flatMap(changeLines)].join("\n");
}

/** A vector takes a block for each 128 bits that changed. */
function changeLines({ name, before, after, lanes }: Change): string[] {
  if (lanes === undefined) return [`${name.padEnd(7)} ${before} -> ${after}`];
  const perBlock = 128 / (laneWidths.get(lanes.size) ?? 8);
  const cell = Math.max(lanes.after[0].length, String(lanes.after.length - 1).length);
  const row = (title: string, label: string, cells: readonly (string | number)[]): string =>
    `${title.padEnd(7)} ${label.padEnd(6)} ${cells.map((x) => `${x}`.padStart(cell)).join(" ")}`;
  const lines: string[] = [];
  for (let first = 0; first < lanes.after.length; first += perBlock) {
    const [old, now] = [lanes.before, lanes.after].map((all) => all.slice(first, first + perBlock));
    if (old.join() === now.join()) continue;
    const numbers = now.map((_, index) => first + index);
    lines.push(row(`${name}.${lanes.size}`, "lane", numbers));
    lines.push(row("", "before", old), row("", "after", now));
  }
  return lines;
}
