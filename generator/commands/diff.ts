import type { Command } from "commander";
import { renderDiff } from "./diff-text.js";
import {
  type InputFlags,
  optionsFrom,
  repeated,
  wholeNumber,
  withReadingOptions,
} from "./options.js";
import type { Reporter } from "./reporter.js";

interface Flags extends InputFlags {
  readonly oldLibrary?: string;
  readonly newLibrary?: string;
  readonly oldErrata?: string[];
  readonly newErrata?: string[];
  readonly seed?: number;
  readonly trials?: number;
}

export function addDiff(program: Command, reporter: Reporter): Command {
  const command = program
    .command("diff")
    .description("say what a spec update changed, with a witness for each change in behaviour")
    .argument("<old>", "the old version: a file, a folder or a .tar.gz archive")
    .argument("<new>", "the new version")
    .option("--trials <count>", "for each encoding; 0 compares the text alone", wholeNumber)
    .option("--seed <number>", "picks the words and states (default: 1)", wholeNumber)
    .option("--old-library <file>", "shared pseudocode for an old version that has none")
    .option("--new-library <file>", "the same for the new version")
    .option("--old-errata <file>", "errata for the old version alone (repeatable)", repeated)
    .option("--new-errata <file>", "the same for the new version", repeated);
  return withReadingOptions(command).action(async (older: string, newer: string, flags: Flags) => {
    const { diff } = await import("../diff/index.js");
    const { oldLibrary = [], newLibrary = [], oldErrata, newErrata, seed, trials } = flags;
    const options = { ...optionsFrom(flags, reporter), oldErrata, newErrata, seed, trials };
    const report = await diff([older, oldLibrary].flat(), [newer, newLibrary].flat(), options);
    reporter.result(report, renderDiff);
  });
}
