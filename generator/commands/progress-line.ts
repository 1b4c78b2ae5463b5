import type { Progress } from "../progress.js";

/** As much of `process.stderr` as the commands use. */
export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
  hasColors?(): boolean;
}

const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = "\r\x1b[K";

/** One line that is drawn again and again on a terminal, and never in a pipe. */
export class ProgressLine {
  #phase?: string;
  #drawnAt = 0;

  constructor(private readonly stream: Stream) {}

  show({ phase, done, total }: Progress): void {
    if (!this.stream.isTTY || process.env.TERM === "dumb") return;
    const isSoon = phase === this.#phase && Date.now() - this.#drawnAt < REDRAW_MS;
    if (isSoon && done !== total) return;
    [this.#phase, this.#drawnAt] = [phase, Date.now()];
    const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / Math.max(total, done, 1)));
    const line = total > 0 ? `${phase} [${bar.padEnd(BAR_WIDTH)}] ${done}/${total}` : `${phase}...`;
    // A line that wraps could not be erased.
    this.stream.write(ERASE_LINE + line.slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.#phase !== undefined) this.stream.write(ERASE_LINE);
    this.#phase = undefined;
  }
}
