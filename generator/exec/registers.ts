// Assignments such as `x1=5`, `d0=1.5`, `z2.h=1,2,3` and `p0.s=1,...`.
import { usageError } from "../diagnostics/failure.js";
import { registerBytes, type State, writeValue } from "../states/state.js";
import { laneWidths } from "./lanes.js";
import { parseValue } from "./values.js";

/** Names for the low part of a register: the file that it lies in, and its width. */
const views = new Map<string, readonly [string, number]>([
  ["w", ["x", 32]],
  ["v", ["z", 128]],
  ...[...laneWidths].map(([letter, width]) => [letter, ["z", width]] as const),
]);

export function assignRegisters(
  state: State,
  values: Readonly<Record<string, bigint | number | string>>,
): void {
  const assigned = new Map<string, string>();
  for (const [target, value] of Object.entries(values)) {
    const [, name = "", count, letter] =
      /^(\w+)(?:\.(\d*)([bhsdq]))?$/.exec(target.toLowerCase()) ?? [];
    const [, prefix, number] = /^([a-z])(\d+)$/.exec(name) ?? [];
    const view = views.get(prefix);
    const whole = view ? view[0] + number : name;
    const bytes = registerBytes(state, whole);
    if (bytes === undefined) throw unknownRegister(target);
    if (assigned.has(whole)) {
      throw usageError(`${assigned.get(whole)} and ${target} are the same register`);
    }
    assigned.set(whole, target);
    if (typeof value === "number" && !Number.isSafeInteger(value)) {
      throw usageError(`give ${target} a bigint or a string: ${value} is not a safe integer`);
    }

    const width = view?.[1] ?? (name === "nzcv" ? 4 : 8 * bytes.length);
    const elementWidth = laneWidths.get(letter);
    if (elementWidth === undefined) {
      writeValue(bytes, parseValue(String(value), width, target));
      continue;
    }
    // A predicate has one bit for each byte of a vector.
    const laneWidth = /^(p\d+|ffr)$/.test(name) ? elementWidth / 8 : elementWidth;
    const lanes = Math.min(Math.floor(width / laneWidth), count ? Number(count) : Infinity);
    writeValue(bytes, parseLanes(String(value), laneWidth, lanes, target));
  }
}

/** Lane 0 comes first. A list that ends in `...` repeats; otherwise the other lanes are zero. */
function parseLanes(list: string, width: number, lanes: number, target: string): bigint {
  const repeats = list.endsWith("...");
  const values = list
    .replace(/,?\.\.\.$/, "")
    .split(",")
    .map((text) => parseValue(text, width, `a lane of ${target}`));
  if (values.length > lanes) {
    throw usageError(
      `${target} was given ${values.length} lanes, and has ${lanes}`,
      "--vector-length makes Z and P registers longer.",
    );
  }
  let result = 0n;
  for (let lane = 0; lane < (repeats ? lanes : values.length); lane++) {
    result |= values[lane % values.length] << BigInt(lane * width);
  }
  return result;
}

function unknownRegister(target: string): Error {
  return usageError(
    `there is no register ${target}`,
    "The registers are x0-x30 (or w), z0-z31 (or v, q, d, s, h, b), p0-p15, ffr, sp, pc, nzcv, " +
      "fpcr, fpsr, fpmr, tpidr and tpidr2, and with --za also zt0 and the rows za0, za1 and so on.",
  );
}
