// One word of every encoding that executes, through `instruction.execute` and in QEMU.
import { join } from "node:path";
import { loadBundle } from "../support/bundle.js";
import { median, timeLoop, warmUp } from "./measure.js";
import type { BenchOptions } from "./options.js";
import { timeUnderQemu } from "./qemu-timer.js";
import { loopOf, UNROLL } from "./subject.js";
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

export async function benchSweep(options: BenchOptions & { build: string }) {
  const build = await loadBundle(options.build, join(options.scratch, "release.js"));
  const finder = new SubjectFinder(build, options.vectorLength);
  const found: (Found & { group: string })[] = [];
  const untimed: string[] = [];
  for (const page of build.pages) {
    const names = new Set<string>();
    const byId = options.filter.test(page.id);
    if (!byId && !KINDS.some((kind) => options.filter.test(`${page.group} ${kind}`))) continue;
    for (const encoding of page.encodings) {
      const result = names.has(encoding.name) ? undefined : finder.find(page, encoding);
      if (typeof result === "string" && result !== "UndefinedInstruction")
        untimed.push(`${page.id} (${result})`);
      if (typeof result !== "object") continue;
      names.add(encoding.name);
      const group = `${page.group} ${kindOf(result)}`;
      if (byId || options.filter.test(group)) found.push({ ...result, group });
    }
  }

  const judged = found.filter(({ suitsQemu }) => suitsQemu);
  const qemu = timeUnderQemu(
    judged.map(({ subject }) => subject),
    1,
    options,
  );
  const qemuTimes = new Map(judged.map((each, i) => [each, qemu[i]]));
  // Several run before any is timed, so that V8 cannot inline one instruction into the caller.
  for (const word of [0xd503201f, 0x91000400, 0x8b000000, 0xca000000, 0xaa000000, 0x8a000000]) {
    const instruction = build.decode(word);
    if (instruction && found[0]) loopOf(finder.cpu, instruction, found[0].subject)(100);
  }
  const timed = found.map((each): Timed => {
    const { instruction, subject, group } = each;
    const loop = loopOf(finder.cpu, instruction, subject);
    warmUp(loop, 1500, 100);
    const ours = timeLoop(loop, { samples: 3, milliseconds: 1 }) / UNROLL;
    return {
      label: instruction.page,
      group,
      text: String(instruction),
      ours,
      qemu: qemuTimes.get(each) ?? NaN,
    };
  });

  if (options.all) report("Each encoding", timed);
  summarise(timed, options.vectorLength);
  if (untimed.length > 0)
    console.log(
      `\nNot timed, because every word tried throws: ${[...new Set(untimed)].join(", ")}`,
    );
}

const KINDS = ["integer", "float", "memory"];

function kindOf({ subject }: Found): string {
  return subject.accessesMemory ? "memory" : subject.isFloat ? "float" : "integer";
}

const ratio = ({ ours, qemu }: Timed) => ours / qemu;

function report(title: string, rows: Timed[]) {
  const row = table(`${title}, in nanoseconds`, 40, ["QEMU", "ours", "ours/QEMU"]);
  for (const each of rows)
    row(`${each.group.padEnd(13)}${each.label}`, each.qemu, each.ours, ratio(each), each.text);
}

function summarise(timed: Timed[], vectorLength: number) {
  const groups = [...new Set(timed.map(({ group }) => group))].sort().map((name) => {
    const all = timed.filter(({ group }) => group === name);
    return { name, all, judged: all.filter(({ qemu }) => qemu > 0) };
  });
  const slowest = (rows: Timed[], key: (row: Timed) => number) =>
    rows.toSorted((a, b) => key(b) - key(a)).slice(0, SLOWEST_SHOWN);
  report(
    "The slowest of each group",
    groups.flatMap(({ all }) => slowest(all, ({ ours }) => ours)),
  );
  report(
    "The furthest behind QEMU",
    groups.flatMap(({ judged }) => slowest(judged, ratio)),
  );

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
