// Runs tasks in worker threads, or in this thread when there are too few to repay starting any.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import { workerEntry } from "./entry.js";
import type { Setup, Tasks } from "./tasks.js";

type Name = keyof Tasks;
type Result<N extends Name> = { [K in Name]: Awaited<ReturnType<Tasks[K]>> }[N];

export interface Request {
  readonly name: Name;
  readonly args: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly failure: readonly Diagnostic[] };

export interface Crew {
  run<N extends Name>(name: N, ...args: Parameters<Tasks[N]>): Promise<Result<N>>;
  close(): Promise<void>;
}

const PAGES_FOR_A_WORKER = 24;
const MOST_WORKERS_BY_DEFAULT = 4;
/** Shared out among the workers. With the main thread, a build stays under 4 GB. */
const HEAP_MB = 2800;
/** A second request keeps a worker busy while its first reply is on the way. */
const REQUESTS_IN_FLIGHT = 2;

/** A crew for about this many pages. Nothing is loaded or started before its first task. */
export function hireCrew(setup: Setup, pages: number, jobs?: number): Crew {
  const most = jobs ?? Math.min(availableParallelism(), MOST_WORKERS_BY_DEFAULT);
  const worthwhile = Math.floor(pages / PAGES_FOR_A_WORKER);
  return worthwhile < 2 ? new InProcess(setup) : new Threads(setup, Math.min(most, worthwhile));
}

class InProcess implements Crew {
  #tasks?: Promise<Tasks>;
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly setup: Setup) {}

  run<N extends Name>(name: N, ...args: Parameters<Tasks[N]>): Promise<Result<N>> {
    const started = (this.#tasks ??= import("./tasks.js").then(
      ({ Tasks }) => new Tasks(this.setup),
    ));
    const result = this.#last.then(async (): Promise<unknown> => {
      const tasks = await started;
      return Reflect.apply(tasks[name], tasks, args);
    });
    this.#last = result;
    return result as Promise<Result<N>>;
  }

  async close(): Promise<void> {}
}

interface Job extends Request {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

class Threads implements Crew {
  readonly #waiting: Job[] = [];
  /** Each worker's jobs, in the order that it will answer them. */
  readonly #running = new Map<Worker, Job[]>();
  #started?: Promise<void>;
  #failure?: unknown;

  constructor(
    private readonly setup: Setup,
    private readonly size: number,
  ) {}

  async run<N extends Name>(name: N, ...args: Parameters<Tasks[N]>): Promise<Result<N>> {
    await (this.#started ??= this.#start());
    if (this.#failure) throw this.#failure;
    return new Promise<Result<N>>((resolve, reject) => {
      this.#waiting.push({ name, args, resolve, reject });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all([...this.#running.keys()].map((worker) => worker.terminate()));
  }

  async #start(): Promise<void> {
    const entry = await workerEntry();
    const maxOldGenerationSizeMb = HEAP_MB / Math.min(this.size, MOST_WORKERS_BY_DEFAULT);
    for (let index = 0; index < this.size; index++) {
      const worker = new Worker(entry, {
        workerData: this.setup,
        execArgv: [],
        resourceLimits: { maxOldGenerationSizeMb, maxYoungGenerationSizeMb: 96 },
      });
      const jobs: Job[] = [];
      this.#running.set(worker, jobs);
      worker.on("message", (reply: Reply) => {
        const job = jobs.shift();
        if ("value" in reply) job?.resolve(reply.value);
        else job?.reject(new DiagnosticError(reply.failure));
        this.#dispatch();
      });
      worker.on("error", (error) => this.#fail(explain(error, jobs[0])));
    }
  }

  #dispatch(): void {
    for (const [worker, jobs] of this.#running) {
      for (const job of this.#waiting.splice(0, REQUESTS_IN_FLIGHT - jobs.length)) {
        jobs.push(job);
        worker.postMessage({ name: job.name, args: job.args } satisfies Request);
      }
    }
  }

  #fail(error: unknown): void {
    this.#failure = error;
    for (const jobs of [this.#waiting, ...this.#running.values()]) {
      for (const job of jobs.splice(0)) job.reject(error);
    }
  }
}

function explain(error: NodeJS.ErrnoException, job: Job | undefined): Error {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  const subject = job?.args[0] as string | { readonly id?: string } | undefined;
  const name = (typeof subject === "string" ? subject : subject?.id) ?? "the library";
  const message = `a worker ran out of memory while compiling ${name}`;
  return new DiagnosticError([{ severity: "error", code: "out-of-memory", message }]);
}
