import type { Mode } from "./layout.js";
import { hex, registerBytes, type State, valueOf, window } from "./state.js";

/** How a word ended. `unmatched` is a word of no encoding; `error` is a bug in the build. */
export type Ending =
  | "completed"
  | "undefined"
  | "access-trap"
  | "memory-fault"
  | "breakpoint"
  | "system-call"
  | "unsupported"
  | "unmatched"
  | "error";

export interface Outcome {
  readonly ending: Ending;
  readonly state: State;
  /** The message of what was thrown. */
  readonly message?: string;
  /** Where a memory fault happened. */
  readonly address?: bigint;
}

/** One thing that two outcomes disagree on. Values are text, so that it is plain data. */
export interface Difference {
  /** A register's name, `ending`, `mode`, or `memory 0x…` for a run of bytes in address order. */
  readonly name: string;
  readonly left: string;
  readonly right: string;
}

/** Empty when they agree. Outcomes that end differently are not compared further. */
export function compareOutcomes(left: Outcome, right: Outcome): Difference[] {
  if (left.ending === right.ending) return compareStates(left.state, right.state);
  return [endingDifference(left, right)];
}

export function endingDifference(...sides: { ending: string; message?: string }[]): Difference {
  const [left, right] = sides.map(({ ending, message }) =>
    message === undefined ? ending : `${ending} (${message})`,
  );
  return { name: "ending", left, right };
}

export function compareStates(left: State, right: State): Difference[] {
  const differences: Difference[] = [];
  if (left.layout !== right.layout) {
    const [leftMode, rightMode] = [left, right].map((state) => describeMode(state.layout.mode));
    differences.push({ name: "mode", left: leftMode, right: rightMode });
  }
  if (left.layout !== right.layout || !left.registers.equals(right.registers)) {
    for (const name of new Set([
      ...left.layout.registers.keys(),
      ...right.layout.registers.keys(),
    ])) {
      const [a, b] = [registerBytes(left, name), registerBytes(right, name)];
      if (a && b && a.equals(b)) continue;
      const [leftValue, rightValue] = [a, b].map((bytes) => hex(bytes ? valueOf(bytes) : 0));
      if (leftValue !== rightValue) differences.push({ name, left: leftValue, right: rightValue });
    }
  }
  return [...differences, ...compareMemory(window.address, left.memory, right.memory)];
}

/** Differing bytes that are close together make one run. */
export function compareMemory(address: bigint, left: Buffer, right: Buffer): Difference[] {
  if (left.equals(right)) return [];
  const runs: { start: number; end: number }[] = [];
  for (let offset = 0; offset < left.length; offset++) {
    if (left[offset] === right[offset]) continue;
    const last = runs.at(-1);
    if (last !== undefined && offset - last.end < 8) last.end = offset + 1;
    else runs.push({ start: offset, end: offset + 1 });
  }
  return runs.map(({ start, end }) => ({
    name: `memory ${hex(address + BigInt(start))}`,
    left: left.toString("hex", start, end),
    right: right.toString("hex", start, end),
  }));
}

function describeMode({ streaming, za }: Mode): string {
  return `${streaming ? "streaming" : "not streaming"}, ZA ${za ? "on" : "off"}`;
}
