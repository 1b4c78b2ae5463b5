// Times are CPU time of this process, and the least of several samples: other work only adds.
import { GCProfiler, getHeapStatistics } from "node:v8";

/** Does its work so many times. */
export type Loop = (rounds: number) => void;

function cpuNanoseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

function timed(loop: Loop, rounds: number): number {
  const start = cpuNanoseconds();
  loop(rounds);
  return cpuNanoseconds() - start;
}

/** Runs until V8 must have optimised it, or for so long that its loops are hot in any case. */
export function warmUp(loop: Loop, rounds: number, milliseconds: number): void {
  const end = cpuNanoseconds() + milliseconds * 1e6;
  for (let done = 0, step = 1; done < rounds && cpuNanoseconds() < end; done += step++) loop(step);
}

/** Nanoseconds for one round. */
export function timeLoop(
  loop: Loop,
  { samples, milliseconds }: { samples: number; milliseconds: number },
) {
  const wanted = milliseconds * 1e6;
  let best = Infinity;
  for (let rounds = 1, taken = 0; taken < samples;) {
    const nanoseconds = timed(loop, rounds);
    if (nanoseconds < wanted / 2) {
      rounds *= 2;
    } else {
      best = Math.min(best, nanoseconds / rounds);
      taken++;
    }
  }
  return best;
}

/**
 * Bytes of heap for one round, once the code is optimised; V8's interpreter boxes numbers. Infinity
 * if it allocates so much that every sample met a collection.
 */
export function allocationOf(loop: Loop, rounds: number, attempts: number): number {
  let least = Infinity;
  for (let attempt = 0; attempt < attempts && least >= 1; attempt++) {
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    loop(rounds);
    const bytes = getHeapStatistics().used_heap_size - before;
    if (profiler.stop().statistics.length === 0) least = Math.min(least, bytes / rounds);
  }
  return least;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
