// The entry point of a worker thread. It answers requests one at a time, in order.
import { parentPort, workerData } from "node:worker_threads";
import { diagnosticsOf } from "../../diagnostics/failure.js";
import type { Reply, Request } from "./crew.js";
import { type Setup, Tasks } from "./tasks.js";

let tasks: Tasks | undefined;
let last = Promise.resolve();

async function answer({ name, args }: Request): Promise<Reply> {
  try {
    tasks ??= new Tasks(workerData as Setup);
    return { value: await Reflect.apply(tasks[name], tasks, args) };
  } catch (error) {
    return { failure: diagnosticsOf(error) };
  }
}

parentPort?.on("message", (request: Request) => {
  last = last.then(async () => parentPort?.postMessage(await answer(request)));
});
