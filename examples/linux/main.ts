// The command line of the runner. examples/README.md shows how to use it.
import { readFileSync, readSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runExecutable, type Semantics } from "./process.js";

const USAGE = "usage: [VECTOR_LENGTH=bits] main.ts SEMANTICS EXECUTABLE [ARGUMENT…]";

/** A pipe or terminal that another process made non-blocking may ask to be tried again. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

async function main(semantics: string, args: string[]): Promise<number> {
  const executable = readFileSync(args[0]);
  const index = statSync(semantics).isDirectory() ? join(semantics, "index.ts") : semantics;
  const build = (await import(pathToFileURL(index).href)) as Semantics;
  const { status } = runExecutable(build, executable, {
    args,
    environment: Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
    vectorLength: Number(process.env.VECTOR_LENGTH ?? 128),
    read(length) {
      const bytes = new Uint8Array(Math.min(length, 1 << 16));
      return bytes.subarray(
        0,
        blocking(() => readSync(0, bytes)),
      );
    },
    write(stream, bytes) {
      for (let done = 0; done < bytes.length;)
        done += blocking(() => writeSync(stream, bytes, done));
    },
  });
  return status;
}

const [semantics, ...args] = process.argv.slice(2);
if (args.length === 0) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  process.exitCode = await main(semantics, args).catch((error: Error) => {
    console.error(`${args[0]}: ${String(error)}`);
    return 1;
  });
}
