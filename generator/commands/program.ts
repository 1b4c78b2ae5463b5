import { Command, CommanderError } from "commander";
import { diagnosticsOf, usageError } from "../diagnostics/failure.js";
import { version } from "../installation.js";
import { addCheck } from "./check.js";
import { addDiff } from "./diff.js";
import { addExec } from "./exec.js";
import { addGenerate } from "./generate.js";
import { Reporter, type Streams } from "./reporter.js";
import { addVerify } from "./verify.js";

/** Runs one command line and gives its exit status. */
export async function runCommandLine(args: readonly string[], streams: Streams): Promise<number> {
  // Known before parsing, so that wrong usage too is reported as JSON.
  const json = args
    .slice(0, args.includes("--") ? args.indexOf("--") : undefined)
    .includes("--json");
  const reporter = new Reporter(streams, json);
  const program = new Command("asl2ts")
    .description("Compiles Arm's A64 instruction pages to TypeScript.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => json || streams.stderr.write(text),
      outputError: () => {},
    })
    .addHelpText("after", "\nExit status: 0 fine, 1 errors or differences, 2 wrong usage.");
  for (const add of [addGenerate, addCheck, addExec, addVerify, addDiff]) {
    add(program, reporter).option("--json", "print the result as JSON");
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      reporter.failure(diagnosticsOf(error));
    } else if (error.exitCode !== 0) {
      const message = error.code === "commander.help" ? "no command was given" : error.message;
      const name = program.commands.find((command) => command.name() === args[0])?.name();
      const help = `Run \`asl2ts ${name ? `${name} ` : ""}--help\` to see the options.`;
      reporter.failure(usageError(message.replace(/^error: /, ""), help).diagnostics);
    }
  }
  return reporter.status;
}
