import type { Command } from "commander";
import type { CheckReport } from "../build/check.js";
import { count } from "../diagnostics/terminal.js";
import { type InputFlags, optionsFrom, withInputOptions } from "./options.js";
import { repairLines } from "./repairs.js";
import type { Reporter } from "./reporter.js";

interface Flags extends InputFlags {
  readonly syntaxOnly?: boolean;
}

export function addCheck(program: Command, reporter: Reporter): Command {
  return withInputOptions(program.command("check"))
    .description("read, parse and type-check pages without writing anything")
    .option("--syntax-only", "stop after parsing; needs no shared pseudocode")
    .action(async (inputs: string[], flags: Flags) => {
      const { check } = await import("../build/check.js");
      const options = { ...optionsFrom(flags, reporter), syntaxOnly: flags.syntaxOnly };
      reporter.result(await check(inputs, options), (report) => render(report, flags));
    });
}

function render({ pages, libraryBlocks, repairs }: CheckReport, flags: Flags): string {
  const library = libraryBlocks > 0 ? ` and ${count(libraryBlocks, "library block")}` : "";
  const verb = flags.syntaxOnly ? "Parsed" : "Checked";
  return [...repairLines(repairs), `${verb} ${count(pages, "page")}${library}: no errors.`].join(
    "\n",
  );
}
