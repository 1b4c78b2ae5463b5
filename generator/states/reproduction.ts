import { compareStates } from "./outcome.js";
import { blankState, hex, type Trial, window } from "./state.js";

/** The arguments with which `asl2ts exec` repeats a trial. None needs quoting in a shell. */
export function execArguments({ word, state }: Trial, needsMemory: boolean): string[] {
  const { mode } = state.layout;
  const values = compareStates(blankState(mode), state);
  const contents = values.filter(({ name }) => name.startsWith("memory "));
  const otherLength = mode.streamingVectorLength !== mode.vectorLength;
  return [
    hex(word, 8),
    ...values
      .filter((value) => !contents.includes(value))
      .map(({ name, right }) => `${name}=${right}`),
    ...(mode.vectorLength === 128 ? [] : ["--vector-length", String(mode.vectorLength)]),
    ...(otherLength ? ["--streaming-vector-length", String(mode.streamingVectorLength)] : []),
    ...(mode.streaming ? ["--streaming"] : []),
    ...(mode.za ? ["--za"] : []),
    ...(needsMemory || contents.length > 0
      ? ["--memory", `${hex(window.address)}+${hex(window.size)}`]
      : []),
    ...contents.flatMap(({ name, right }) => ["--memory", `${name.split(" ")[1]}=${right}`]),
  ];
}
