// One word of every encoding that executes, through `instruction.execute` and in QEMU.
import { join } from "node:path";
import { ProgressLine } from "../../generator/commands/progress-line.js";
import type { Machine } from "../../runtime/index.js";
import { loadBundle } from "../support/bundle.js";
import { median, timeLoop, warmUp } from "./measure.js";
import type { BenchOptions } from "./options.js";
import { timeUnderQemu } from "./qemu-timer.js";
import { integers, loopOf, UNROLL } from "./subject.js";
import { type Found, SubjectFinder } from "./sweep-subjects.js";
import { table } from "./table.js";

interface Timed {
  label: string;
  group: string;
  text: string;
  ours: number;
  qemu: number;
}

const SLOWEST_SHOWN = 3;
/** The two sides take turns by so many pages, so that both meet the same load on the machine. */
const BATCH = 50;
const KINDS = ["integer", "float", "memory"];
/** NOP and some arithmetic. */
const OTHER_WORDS = [0xd503201f, 0x91000400, 0x8b000000, 0xca000000, 0xaa000000, 0x8a000000];

export async function benchSweep(options: BenchOptions & { build: string }) {
  const { filter, vectorLength } = options;
  const build = await loadBundle(options.build, join(options.scratch, "release.js"));
  const finder = new SubjectFinder(build, vectorLength);
  // These run first, so that V8 cannot inline the first instruction to be timed into its caller.
  for (const word of OTHER_WORDS) {
    const instruction = build.decode(word);
    if (instruction) loopOf(finder.cpu, instruction, { word, operands: integers })(100);
  }

  const pages = build.pages.filter(({ id, group }) =>
    [id, ...KINDS.map((kind) => `${group} ${kind}`)].some((name) => filter.test(name)),
  );
  const list = options.all ? rowPrinter("Each encoding") : undefined;
  const progress = new ProgressLine(process.stderr);
  const timed: Timed[] = [];
  for (let done = 0; done < pages.length; done += BATCH) {
    progress.show({ phase: "timing", done, total: pages.length });
    const found = pages.slice(done, done + BATCH).flatMap((page) => finder.findAll(page));
    const rows = time(
      found.filter(({ instruction, group }) => filter.test(instruction.page) || filter.test(group)),
      finder.cpu,
      options,
    );
    progress.clear();
    timed.push(...rows);
    if (list) rows.forEach(list);
  }
  summarise(timed, vectorLength);
  for (const [error, ids] of finder.failures)
    console.log(`Not timed, as every word tried throws ${error}: ${[...ids].join(" ")}`);
}

function time(found: Found[], cpu: Machine, options: BenchOptions): Timed[] {
  const judged = found.filter(({ suitsQemu }) => suitsQemu);
  const qemu = timeUnderQemu(
    judged.map(({ subject }) => subject),
    0.5,
    options,
  );
  return found.map((each) => {
    const { instruction, subject, group } = each;
    const loop = loopOf(cpu, instruction, subject);
    warmUp(loop, 1500, 40);
    const ours = timeLoop(loop, { samples: 3, milliseconds: 1 }) / UNROLL;
    return {
      label: instruction.page,
      group,
      text: String(instruction),
      ours,
      qemu: qemu[judged.indexOf(each)] ?? NaN,
    };
  });
}

const ratio = ({ ours, qemu }: Timed) => ours / qemu;

function rowPrinter(title: string) {
  const row = table(`${title}, in nanoseconds`, 40, ["QEMU", "ours", "ours/QEMU"]);
  return (each: Timed) =>
    row(`${each.group.padEnd(13)}${each.label}`, each.qemu, each.ours, ratio(each), each.text);
}

function summarise(timed: Timed[], vectorLength: number) {
  const groups = [...new Set(timed.map(({ group }) => group))].sort().map((name) => {
    const all = timed.filter(({ group }) => group === name);
    return { name, all, judged: all.filter(({ qemu }) => qemu > 0) };
  });
  const slowest = (rows: Timed[], key: (row: Timed) => number) =>
    rows.toSorted((a, b) => key(b) - key(a)).slice(0, SLOWEST_SHOWN);
  groups
    .flatMap(({ all }) => slowest(all, ({ ours }) => ours))
    .forEach(rowPrinter("The slowest of each group"));
  groups
    .flatMap(({ judged }) => slowest(judged, ratio))
    .forEach(rowPrinter("The furthest behind QEMU"));

  const columns = [
    "encodings",
    "median ns",
    "slowest ns",
    "in QEMU",
    "median ours/QEMU",
    "worst ours/QEMU",
  ];
  const row = table(`One word of each encoding at VL ${vectorLength}`, 14, columns);
  for (const { name, all, judged } of groups) {
    const [times, ratios] = [all.map(({ ours }) => ours), judged.map(ratio)];
    row(
      name,
      all.length,
      median(times),
      Math.max(...times),
      judged.length,
      median(ratios),
      judged.length > 0 ? Math.max(...ratios) : NaN,
    );
  }
}
