import { createContext, Script } from "node:vm";

const script = new Script("work()");
const context = createContext({ work: undefined });
const limitMilliseconds = 3000;

/**
 * Calls `step` with 0, 1, 2… until it returns false. Gives false if one step ran out of time, as
 * pseudocode that loops on an operand's value can. A step may be cut short and called again, so
 * it must record its result last.
 */
export function repeatInTime(step: (index: number) => boolean): boolean {
  let index = 0;
  context.work = (): void => {
    while (step(index)) index++;
  };
  for (;;) {
    const first = index;
    try {
      script.runInContext(context, { timeout: limitMilliseconds });
      return true;
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      if (index === first) return false;
    }
  }
}
