// Results go to standard output; diagnostics and progress to standard error. With --json, all but
// progress goes into one document on standard output.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isError } from "../diagnostics/lists.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { count, printable } from "../diagnostics/terminal.js";
import type { ProgressListener } from "../progress.js";
import { ProgressLine, type Stream } from "./progress-line.js";

export interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

const exitStatus = { fine: 0, errors: 1, usage: 2, bug: 70 };

export class Reporter {
  status: number = exitStatus.fine;
  /** For a command that reports many times: each JSON document takes one line. */
  streaming = false;
  readonly #progress: ProgressLine;

  constructor(
    private readonly streams: Streams,
    private readonly json: boolean,
  ) {
    this.#progress = new ProgressLine(streams.stderr);
  }

  readonly onProgress: ProgressListener = (progress) => this.#progress.show(progress);

  result<T extends { readonly ok: boolean; readonly diagnostics?: readonly Diagnostic[] }>(
    report: T,
    render: (report: T) => string,
  ): void {
    this.#progress.clear();
    this.status = report.ok ? exitStatus.fine : exitStatus.errors;
    if (this.json) return this.#printJson(report);
    this.#printDiagnostics(report.diagnostics ?? []);
    this.streams.stdout.write(`${printable(render(report)).trimEnd()}\n`);
  }

  failure(diagnostics: readonly Diagnostic[]): void {
    this.#progress.clear();
    const has = (code: Diagnostic["code"]): boolean => diagnostics.some((d) => d.code === code);
    this.status =
      exitStatus[has("wrong-usage") ? "usage" : has("internal-error") ? "bug" : "errors"];
    if (this.json) return this.#printJson({ ok: false, diagnostics });
    this.#printDiagnostics(diagnostics);
    const errors = diagnostics.filter(isError).length;
    if (errors > 1) this.streams.stderr.write(`Found ${count(errors, "error")}.\n`);
  }

  /** A word for someone who is looking on. */
  remark(text: string): void {
    if (!this.json) this.streams.stderr.write(`${text}\n`);
  }

  #printJson(document: object): void {
    const text = JSON.stringify(document, null, this.streaming ? 0 : 2);
    this.streams.stdout.write(`${printable(text)}\n`);
  }

  #printDiagnostics(diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length === 0) return;
    const { stderr } = this.streams;
    const colour = stderr.isTTY === true && stderr.hasColors?.() === true;
    stderr.write(
      `${renderDiagnostics(diagnostics, { colour })}\n${diagnostics.length > 1 ? "\n" : ""}`,
    );
  }
}
