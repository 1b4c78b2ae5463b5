import { type Command, Option } from "commander";
import type { GenerateOptions, GenerateReport } from "../build/generate.js";
import type { ManifestPage, Summary } from "../build/manifest.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { count, printableLine } from "../diagnostics/terminal.js";
import { type InputFlags, optionsFrom, withInputOptions } from "./options.js";
import { repairLines } from "./repairs.js";
import type { Reporter } from "./reporter.js";

interface Flags extends InputFlags {
  readonly out: string;
  readonly keepGoing?: boolean;
  readonly check?: boolean;
  readonly optimize: boolean;
  readonly watch?: boolean;
}

export function addGenerate(program: Command, reporter: Reporter): Command {
  const command = program
    .command("generate")
    .description("compile pages into a folder of TypeScript")
    .requiredOption("-o, --out <folder>", "where to write")
    .option("--keep-going", "write the pages that compile; the others throw when they run")
    .option("--check", "write nothing, and exit with 1 if the folder is stale")
    .addOption(new Option("--watch", "generate again when an input changes").conflicts("check"))
    .option("--no-optimize", "write the plain form: exact bigints, a statement for each in ASL");
  return withInputOptions(command).action(async (inputs: string[], flags: Flags) => {
    const { out, keepGoing, check, optimize } = flags;
    const options = { ...optionsFrom(flags, reporter), out, keepGoing, optimize };
    if (flags.watch) return keepWatching(inputs, options, reporter);
    const { generate } = await import("../build/generate.js");
    reporter.result(await generate(inputs, { ...options, check }), (report) =>
      render(report, flags),
    );
  });
}

async function keepWatching(
  inputs: readonly string[],
  options: GenerateOptions,
  reporter: Reporter,
): Promise<void> {
  const { watch } = await import("../build/watch.js");
  reporter.streaming = true;
  for await (const outcome of watch(inputs, options)) {
    if (outcome instanceof DiagnosticError) reporter.failure(outcome.diagnostics);
    else reporter.result(outcome, (report) => render(report, options));
    reporter.remark("Watching for changes. Press Ctrl-C to stop.");
  }
}

function render(report: GenerateReport, { out, check }: Pick<Flags, "out" | "check">): string {
  const { stale, pages, summary, repairs } = report;
  if (check && stale.length > 0) {
    return [
      ...stale.map(({ path, reason }) => `${reason.padEnd(9)}${path}`),
      `${out} has ${count(stale.length, "stale file")}. Generate it again without --check.`,
    ].join("\n");
  }
  if (check) return `${out} is up to date.`;
  const removed = stale.filter(({ reason }) => reason === "obsolete").length;
  const removals = removed > 0 ? ` and removed ${removed}` : "";
  return [
    ...repairLines(repairs),
    ...remainingLines(pages, "unsupported", "Unsupported pages:"),
    ...remainingLines(pages, "failed", "Failed pages:"),
    summaryLine(summary),
    stale.length === 0
      ? `${out} is up to date.`
      : `Wrote ${count(stale.length - removed, "file")}${removals} in ${out}.`,
  ].join("\n");
}

/** Pages with one reason share it. */
function remainingLines(
  pages: readonly ManifestPage[],
  status: ManifestPage["status"],
  heading: string,
): string[] {
  const byReason = new Map<string, string[]>();
  for (const { id, title, reason = "" } of pages.filter((page) => page.status === status)) {
    byReason.set(reason, [...(byReason.get(reason) ?? []), id ?? title]);
  }
  const lines = [...byReason].map(([reason, ids]) =>
    printableLine(`  ${ids.join(", ")}: ${reason}`),
  );
  return lines.length === 0 ? [] : [heading, ...lines, ""];
}

function summaryLine(summary: Summary): string {
  const groups = [
    [summary.executes, "executable"],
    [summary.undefined, "UNDEFINED on this machine"],
    [summary.unsupported, "unsupported"],
    [summary.failed, "failed"],
  ] as const;
  const parts = groups.map(([amount, label]) => `${amount.toLocaleString("en-US")} ${label}`);
  return `${count(summary.pages, "page")}: ${parts.join(", ")}.`;
}
