import { blankState, copyState, type State, type Trial } from "./state.js";

/** Says of each trial whether it still shows the difference. Asking in batches suits QEMU. */
type Judge = (trials: readonly Trial[]) => Promise<readonly boolean[]>;

interface Part {
  readonly of: "registers" | "memory";
  readonly start: number;
  readonly end: number;
}

/** Puts back to blank all of the state that the difference does not need: registers, then lanes. */
export async function minimise(trial: Trial, judge: Judge): Promise<Trial> {
  const { word } = trial;
  const blank = blankState(trial.state.layout.mode);
  const cleared = (state: State, parts: readonly Part[]): Trial => {
    const copy = copyState(state);
    for (const { of, start, end } of parts) blank[of].copy(copy[of], start, start, end);
    return { word, state: copy };
  };

  let { state } = trial;
  for (const partsOf of [wholeFiles, wholeRegisters, lanes]) {
    let parts = partsOf(state).filter(
      ({ of, start, end }) => blank[of].compare(state[of], start, end, start, end) !== 0,
    );
    if (parts.length > mostParts) break;
    const alone = await judge(parts.map((part) => cleared(state, [part])));
    parts = parts.filter((_, index) => alone[index]);
    // Parts that can each go may not be able to go together.
    for (let round = 0; round < 3 && parts.length > 0; round++) {
      const all = cleared(state, parts);
      const together = (await judge([all]))[0]
        ? parts.length
        : 1 +
          (await judge(parts.map((_, n) => cleared(state, parts.slice(0, n + 1))))).lastIndexOf(
            true,
          );
      state = cleared(state, parts.slice(0, together)).state;
      parts = parts.slice(together + 1);
    }
  }
  return { word, state };
}

const mostParts = 400;

function split(of: Part["of"], start: number, end: number, size: number): Part[] {
  const count = Math.ceil((end - start) / size);
  return Array.from({ length: count }, (_, n) => ({
    of,
    start: start + n * size,
    end: Math.min(end, start + (n + 1) * size),
  }));
}

function wholeFiles({ layout, memory }: State): Part[] {
  return [
    ...split("registers", 0, 31 * 8, 64),
    ...split("registers", layout.z, layout.za, 8 * layout.vectorBytes),
    ...split("registers", layout.za, layout.zt0, layout.zaBytes ** 2 / 4),
    ...split("registers", layout.p, layout.ffr, 8 * layout.predicateBytes),
    ...split("memory", 0, memory.length, 0x800),
  ];
}

function wholeRegisters({ layout, memory }: State): Part[] {
  const registers = [...layout.registers.values()].map(({ offset, size }): Part => ({
    of: "registers",
    start: offset,
    end: offset + size,
  }));
  return [...registers, ...split("memory", 0, memory.length, 0x80)];
}

function lanes({ layout, memory }: State): Part[] {
  return [
    ...split("registers", layout.z, layout.p, Math.max(4, layout.vectorBytes / 16)),
    ...split("memory", 0, memory.length, 8),
  ];
}
