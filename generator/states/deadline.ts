import { createContext, Script } from "node:vm";

const script = new Script("work()");
const context = createContext({ work: undefined });
export const limitSeconds = 10;

/**
 * Calls `step` with 0, 1, 2… until it returns false. Gives false if one step ran out of time, as
 * pseudocode with a faulty loop can. A step may be cut short and called again, so
 * it must record its result last.
 */
export function repeatInTime(step: (index: number) => boolean, seconds = limitSeconds): boolean {
  let index = 0;
  const { stackTraceLimit } = Error;
  context.work = (): void => {
    // Faults are routine here, and their stack traces would cost more than the instructions.
    Error.stackTraceLimit = 0;
    while (step(index)) index++;
  };
  for (;;) {
    const first = index;
    try {
      script.runInContext(context, { timeout: 1000 * seconds });
      return true;
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      if (index === first) return false;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }
}

/** Like `map`, but it stops before an item that runs out of time. */
export function mapInTime<T, R>(
  items: readonly T[],
  convert: (item: T) => R,
  seconds = limitSeconds,
): R[] {
  const results: R[] = [];
  repeatInTime((index) => {
    if (index < items.length) results[index] = convert(items[index]);
    return index + 1 < items.length;
  }, seconds);
  return results;
}

/** Like `map`, but an item that runs out of time gives undefined. After one, patience is short. */
export function mapOrGiveUp<T, R>(items: readonly T[], convert: (item: T) => R): (R | undefined)[] {
  const results: (R | undefined)[] = mapInTime(items, convert);
  while (results.length < items.length) {
    results.push(undefined);
    results.push(...mapInTime(items.slice(results.length), convert, 0.1));
  }
  return results;
}
