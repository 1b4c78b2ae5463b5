import type { Difference } from "../states/outcome.js";
import { registerBytes, type State } from "../states/state.js";

export const laneWidths: ReadonlyMap<string, number> = new Map(
  Object.entries({ b: 8, h: 16, s: 32, d: 64, q: 128 }),
);

/** A register, a run of memory or the mode, before and after. Values are hexadecimal text. */
export interface Change {
  readonly name: string;
  readonly before: string;
  readonly after: string;
  /** For a vector or a predicate. Lane 0 comes first. */
  readonly lanes?: {
    /** `b`, `h`, `s`, `d` or `q`. */
    readonly size: string;
    readonly before: readonly string[];
    readonly after: readonly string[];
  };
}

/** The size that the assembler text gives a register, or else the first size in the text. */
export function laneSizeIn(text: string, name: string): string {
  const [, file, number] = /^([zp])(\d+)$/.exec(name) ?? [];
  const operand = `\\b${file === "z" ? "[zv]" : "pn?"}${number}\\.\\d*([bhsdq])\\b`;
  const scalar = `\\b([bhsdq])${number}\\b`;
  const patterns = [operand, ...(file === "z" ? [scalar] : []), "\\.\\d*([bhsdq])\\b"];
  return patterns.map((pattern) => new RegExp(pattern).exec(text)?.[1]).find(Boolean) ?? "b";
}

/** `states` give the register's length, which a change of mode can alter. */
export function changeOf(
  { name, left, right }: Difference,
  states: readonly State[],
  size: string,
): Change {
  const change = { name, before: left, after: right };
  const isPredicate = /^(p\d+|ffr)$/.test(name);
  if (!isPredicate && !name.startsWith("z")) return change;
  const bytes = Math.max(...states.map((state) => registerBytes(state, name)?.length ?? 0));
  const width = (laneWidths.get(size) ?? 8) / (isPredicate ? 8 : 1);
  const split = (value: string): string[] =>
    Array.from({ length: (8 * bytes) / width }, (_, lane) =>
      BigInt.asUintN(width, BigInt(value) >> BigInt(lane * width))
        .toString(16)
        .padStart(Math.ceil(width / 4), "0"),
    );
  return { ...change, lanes: { size, before: split(left), after: split(right) } };
}
