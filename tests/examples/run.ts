import { readFileSync } from "node:fs";
import { runExecutable, type Semantics } from "../../examples/linux/process.js";

/** Runs a command as `runUnderQemu` does, on the example runner. */
export function runOnSemantics(
  semantics: Semantics,
  args: string[],
  vectorLength: number,
  input = "",
) {
  let unread = Buffer.from(input);
  const written: Record<number, Uint8Array[]> = { 1: [], 2: [] };
  const { status, steps } = runExecutable(semantics, readFileSync(args[0]), {
    args,
    vectorLength,
    write: (stream, bytes) => written[stream].push(bytes),
    read(length) {
      const bytes = unread.subarray(0, length);
      unread = unread.subarray(length);
      return bytes;
    },
  });
  return { status, steps, stdout: Buffer.concat(written[1]), stderr: Buffer.concat(written[2]) };
}
