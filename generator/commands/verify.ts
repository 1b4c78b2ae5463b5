import { type Command, Option } from "commander";
import { count, printableLine } from "../diagnostics/terminal.js";
import type { VerifyOptions } from "../verify/index.js";
import type { VerifiedPage, VerifyReport } from "../verify/report.js";
import { onlyOption, positiveNumber, wholeNumber } from "./options.js";
import type { Reporter } from "./reporter.js";

interface Flags extends Omit<VerifyOptions, "vectorLengths"> {
  readonly vectorLength?: number[];
  readonly json?: boolean;
}

export function addVerify(program: Command, reporter: Reporter): Command {
  return program
    .command("verify")
    .description("run a build against QEMU, or another build, on seeded words and states")
    .argument("<folder>", "a generated folder")
    .option("--against <folder>", "compare with this generated folder instead of QEMU")
    .addOption(onlyOption())
    .option("--seed <number>", "choose other words and states (default: 1)", wholeNumber)
    .option("--trials <count>", "how many trials for each encoding (default: 32)", positiveNumber)
    .option("--vector-length <bits>", "try only this length (repeatable)", lengths)
    .addOption(new Option("--qemu <path>", "where qemu-aarch64 is").conflicts("against"))
    .action(async (folder: string, { vectorLength, json: _json, ...flags }: Flags) => {
      const { verify } = await import("../verify/index.js");
      const options = { ...flags, vectorLengths: vectorLength, onProgress: reporter.onProgress };
      reporter.result(await verify(folder, options), (report) => render(report, folder));
    });
}

function lengths(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(",").map(wholeNumber)];
}

function render(report: VerifyReport, folder: string): string {
  const { against, seed, summary, pages } = report;
  const unjudged = pages.filter(({ verdict }) => verdict === "not-judged");
  const partly = pages.filter((page) => page.verdict === "agrees" && page.unjudgedEncodings.length);
  const crashes = (page: VerifiedPage): string[] =>
    Object.keys(page.skipped).filter((reason) => /^QEMU crashed|ran out of time$/.test(reason));
  const number = (amount: number): string => amount.toLocaleString("en-US");
  return [
    ...pages.flatMap((page) => witnessLines(page, folder, against)),
    ...section("Not judged", unjudged, (page) => [mainReason(page)]),
    ...section("Judged in only some encodings", partly, (page) => [mainReason(page)]),
    ...section("Trials lost", pages, crashes),
    ...section("Rules applied (see docs/verify.md)", pages, (page) => Object.keys(page.rules)),
    `${count(summary.pages, "page")} against ${against}: ${number(summary.agrees)} agree, ` +
      `${number(summary.differs)} differ, ${number(summary.undefined)} UNDEFINED on both sides, ` +
      `${number(summary["not-judged"])} not judged.`,
    `${number(summary.judged)} of ${count(summary.trials, "trial")} reached the same result ` +
      `on both sides (seed ${seed}).`,
    ...(summary.agrees + summary.differs === 0 ? ["Nothing was verified."] : []),
  ]
    .map(printableLine)
    .join("\n");
}

function mainReason({ skipped, rules }: VerifiedPage): string {
  const reasons = Object.entries({ ...skipped, ...rules }).sort((a, b) => b[1] - a[1]);
  return reasons[0]?.[0] ?? "no trial reached a result";
}

const mostNames = 6;

/** A line for each key, with the pages that have it. */
function section(
  title: string,
  pages: readonly VerifiedPage[],
  keysOf: (page: VerifiedPage) => readonly string[],
): string[] {
  const groups = new Map<string, string[]>();
  for (const page of pages) {
    for (const key of keysOf(page)) groups.set(key, [...(groups.get(key) ?? []), page.id]);
  }
  const lines = [...groups].map(([key, ids]) => {
    const names = ids.slice(0, mostNames).join(", ") + (ids.length > mostNames ? ", ..." : "");
    return `  ${key}: ${count(ids.length, "page")} (${names})`;
  });
  return lines.length > 0 ? [`${title}:`, ...lines, ""] : [];
}

const mostDifferences = 8;

function witnessLines({ id, witness }: VerifiedPage, folder: string, against: string): string[] {
  if (witness === undefined) return [];
  const { text, inputs, differences } = witness;
  const width = Math.max(folder.length, against.length);
  const more = differences.length - mostDifferences;
  return [
    `${id} differs: ${text}`,
    `  asl2ts exec ${inputs.join(" ")} --semantics ${shellWord(folder)}`,
    ...differences.slice(0, mostDifferences).flatMap(({ name, left, right }) => {
      const [ours, theirs] = aligned(left, right);
      return [
        `  ${name}`,
        `    ${folder.padEnd(width)}  ${ours}`,
        `    ${against.padEnd(width)}  ${theirs}`,
      ];
    }),
    ...(more > 0 ? [`  and ${more} more`] : []),
    "",
  ];
}

/** Pads numbers to one length, so that their lanes line up. */
function aligned(...values: readonly string[]): readonly string[] {
  if (!values.every((value) => value.startsWith("0x"))) return values;
  const digits = Math.max(...values.map((value) => value.length - 2));
  return values.map((value) => `0x${value.slice(2).padStart(digits, "0")}`);
}

function shellWord(text: string): string {
  return /^[\w./@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
