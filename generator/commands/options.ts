// Options that several commands share, and parsers for their values.
import { type Command, InvalidArgumentError, Option } from "commander";
import type { CheckOptions } from "../build/check.js";
import type { Features } from "../build/features.js";
import type { Reporter } from "./reporter.js";

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function positiveNumber(text: string): number {
  if (wholeNumber(text) === 0) throw new InvalidArgumentError("It must be at least 1.");
  return Number(text);
}

function featureChoice(text: string, earlier: Features = {}): Features {
  const [, name, choice] = /^(\w+)(?:=(on|off))?$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write FEAT_NAME=on or FEAT_NAME=off.");
  return { ...earlier, [name]: choice !== "off" };
}

export function onlyOption(): Option {
  const description = "take only the pages with this id or glob (repeatable)";
  return new Option("--only <pattern>", description).argParser(repeated);
}

/** The flags of `withReadingOptions`, as commander gives them. */
export interface InputFlags {
  readonly errata?: string[];
  readonly builtinErrata: boolean;
  readonly only?: string[];
  readonly feature?: Features;
  readonly jobs?: number;
}

export function withReadingOptions(command: Command): Command {
  return command
    .option("--errata <file>", "add your own errata (repeatable)", repeated)
    .option("--no-builtin-errata", "turn off the errata that come with asl2ts")
    .addOption(onlyOption())
    .option("--feature <name=on|off>", "add or remove a feature (repeatable)", featureChoice)
    .option("-j, --jobs <count>", "the most worker threads to use", positiveNumber);
}

export function withInputOptions(command: Command): Command {
  const description = "pages and shared pseudocode: files, folders or .tar.gz archives";
  return withReadingOptions(command).argument("<input...>", description);
}

/** Those flags as the options of a function. */
export function optionsFrom(flags: InputFlags, { onProgress }: Reporter): CheckOptions {
  const { errata, builtinErrata, only, feature, jobs } = flags;
  return { errata, builtinErrata, only, features: feature, jobs, onProgress };
}
