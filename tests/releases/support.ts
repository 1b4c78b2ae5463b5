import { loadBuild, type Build } from "../../generator/build/load.js";
import { Machine } from "../../runtime/index.js";
import { releaseBuild, type CompleteRelease } from "../support/releases.js";
import { words } from "./words.js";

export type Text = keyof typeof words;

export const completeReleases: CompleteRelease[] = ["2025-09", "2022-09"];

export const loadRelease = async (release: CompleteRelease) =>
  loadBuild(await releaseBuild(release));

/** A machine with X1 and X2 set, and 1 kB of memory at 0x1000 whose byte `i` is `i & 255`. */
export function machine(x1 = 0x1000n, x2 = 0n, options = {}) {
  const cpu = new Machine(options);
  cpu.memory.map(
    0x1000n,
    Uint8Array.from({ length: 1024 }, (_, i) => i),
  );
  cpu.x.set(1, x1);
  cpu.x.set(2, x2);
  return cpu;
}

export function execute({ decode }: Build, cpu: Machine, ...texts: Text[]) {
  for (const text of texts) decode(words[text])!.execute(cpu);
  return cpu;
}

/** "executes", or the name of what is thrown, with its kind. */
export function ending(build: Build, cpu: Machine, ...texts: Text[]) {
  try {
    execute(build, cpu, ...texts);
    return "executes";
  } catch (error) {
    const { name, kind } = error as Error & { kind?: string };
    return kind ? `${name} ${kind}` : name;
  }
}
