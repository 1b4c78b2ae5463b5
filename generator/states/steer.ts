// A random state rarely points at mapped memory. After a fault, this edits the registers that A64
// encodings use for addresses, one likely cause after another, until the access succeeds.
import type { Outcome } from "./outcome.js";
import type { Random } from "./random.js";
import type { Runner } from "./runner.js";
import { getRegister, registerBytes, setRegister, type Trial, window } from "./state.js";

/** Changes `trial.state`, and gives the outcome on the state as it leaves it. */
export function steerIntoWindow(
  runner: Runner,
  trial: Trial,
  fault: Outcome,
  random: Random,
): Outcome {
  const { word, state } = trial;
  const [d, n, m] = [0, 5, 16].map((low) => (word >>> low) & 31);
  const base = n === 31 ? "sp" : `x${n}`;
  let outcome = fault;

  const alignment = random.pick([1, 4, 16, 16, 16]);
  const pointer = (align: number, span = window.size - 0x800): bigint =>
    window.address + BigInt((0x200 + random.below(span)) & -align);
  const small = (): bigint => BigInt(random.below(48));
  const signed = random.oneIn(3);
  const index = (): bigint => (signed ? small() - 24n : small());
  const setX = (number: number, value: bigint): void => {
    if (number !== 31) setRegister(state, `x${number}`, value);
  };
  const setLanes = (number: number, laneBytes: 4 | 8, value: () => bigint): void => {
    const bytes = registerBytes(state, `z${number}`) as Buffer;
    for (let at = 0; at < bytes.length; at += laneBytes) {
      if (laneBytes === 8) bytes.writeBigUInt64LE(BigInt.asUintN(64, value()), at);
      else bytes.writeUInt32LE(Number(BigInt.asUintN(32, value())), at);
    }
  };
  const setBase = (align: number): void => setRegister(state, base, pointer(n === 31 ? 16 : align));
  /** Cancels an offset too large for the window. */
  const shift = (name: string): void => {
    const distance = (pointer(16, 0x1000) - (outcome.address ?? 0n)) & -16n;
    setRegister(state, name, getRegister(state, name) + distance);
  };
  const shiftPc = (): void => {
    const pc = getRegister(state, "pc");
    const reach = (outcome.address ?? 0n) - pc;
    const size = reach < 0n ? -reach : reach;
    if (size > 2 * window.size && size <= 0x100000n) shift("pc");
  };

  const remedies: (() => void)[] = [
    () => setBase(alignment),
    () => shift(base),
    // Scalar plus scalar, where a 32-bit index may have anything above it.
    () => (setBase(alignment), setX(m, BigInt.asUintN(32, index()) | (random.bits(32) << 32n))),
    () => setX(m, index()),
    () => (setBase(64), setX(m, small())),
    () => shift(base),
    // Scalar plus vector, then vector plus scalar or immediate.
    () => (setBase(alignment), setLanes(m, 4, index)),
    () => setLanes(m, 8, index),
    () => setLanes(m, 4, small),
    () => setLanes(m, 8, small),
    () => (setX(m, small()), setLanes(n, 4, () => pointer(alignment, 0xc00))),
    () => setLanes(n, 8, () => pointer(alignment)),
    // Block operations name a destination, a source and a size.
    () => (setX(n, BigInt(random.below(300))), setX(m, pointer(1)), setX(d, pointer(alignment))),
    shiftPc,
  ];
  for (const remedy of remedies) {
    if (outcome.ending !== "memory-fault") break;
    remedy();
    outcome = runner.run(trial);
  }
  return outcome;
}

/**
 * Moves the base register of an access that succeeds, so that it starts just before the end of the
 * window or just before 4 GB. That tries faults half way, inactive elements and carries.
 */
export function steerToEdge(runner: Runner, { word, state }: Trial, random: Random): Outcome {
  const n = (word >>> 5) & 31;
  const base = n === 31 ? "sp" : `x${n}`;
  const start = getRegister(state, base);
  // Only a fault tells where an access starts.
  const away = 1n << 40n;
  setRegister(state, base, start + away);
  const { address } = runner.run({ word, state });
  const edge = window.address + BigInt(random.oneIn(3) ? window.size / 2 : window.size);
  const room = BigInt(1 + random.below(random.pick([8, 32, 2 * state.layout.vectorBytes])));
  const alignment = BigInt(n === 31 ? 16 : random.pick([1, 4, 8, 16]));
  const distance = address === undefined ? 0n : (edge - room - (address - away)) & -alignment;
  setRegister(state, base, start + distance);
  return runner.run({ word, state });
}
