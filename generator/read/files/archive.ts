// Reads a .tar.gz or .tar as a stream. Member names are only ever labels: nothing is written.
import { createReadStream } from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { Parser, type ReadEntry } from "tar";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { inputLimits, mebibytes } from "../limits.js";
import { refusal } from "../refusal.js";
import type { Collection } from "./collection.js";
import { isSkipped } from "./download.js";
import { formOfHead } from "./form.js";

export async function readArchive(collection: Collection, compressed: boolean): Promise<void> {
  const archive = collection.input;
  const tooLarge = (): DiagnosticError =>
    refusal(
      "input-limit",
      `${archive} unpacks to more than ${mebibytes(inputLimits.unpackedBytes)}.`,
    );
  let unpacked = 0;
  let ended = false;

  // The parser calls back synchronously, so what the handlers throw comes out of `write`.
  const parser = new Parser({ strict: true });
  parser.on("eof", () => (ended = true));
  parser.on("meta", () => collection.countEntry());
  parser.on("ignoredEntry", () => collection.countEntry());
  parser.on("error", (error: Error) => {
    throw error;
  });
  parser.on("entry", (entry: ReadEntry) => {
    if (unpacked + entry.size > inputLimits.unpackedBytes) throw tooLarge();
    readMember(collection, entry);
  });

  const file = createReadStream(archive);
  const stream: Readable = compressed
    ? pipeline(file, createGunzip({ chunkSize: 1 << 20 }), () => {})
    : file;
  try {
    let head: Buffer | undefined = Buffer.alloc(0);
    for await (let chunk of stream as AsyncIterable<Buffer>) {
      if ((unpacked += chunk.length) > inputLimits.unpackedBytes) throw tooLarge();
      if (head) {
        head = chunk = Buffer.concat([head, chunk]);
        if (head.length < 512) continue;
        if (head.subarray(0, 512).every((byte) => byte === 0)) ended = true;
        else if (formOfHead(head) !== "tar") break;
        head = undefined;
      }
      // Past the end marker the stream is still drained, so that gzip verifies its checksum.
      if (!ended) parser.write(chunk);
    }
    if (head) throw refusal("input-format", `${archive} is compressed, but is not a tar archive.`);
    if (!ended) throw truncated(archive);
  } catch (error) {
    if (error instanceof DiagnosticError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") throw truncated(archive);
    if (!/^(Z|TAR)_/.test(code ?? "")) throw error;
    throw refusal("archive-damaged", `${archive} is a corrupt archive (${message}).`);
  }
}

function readMember(collection: Collection, entry: ReadEntry): void {
  collection.countEntry();
  const file = `${collection.input}/${entry.path.replace(/^(\.?\/)+/, "")}`;
  if (entry.path.split("/").length > inputLimits.folderDepth + 1) {
    const limit = inputLimits.folderDepth;
    throw refusal("input-limit", `${collection.input} nests folders more than ${limit} deep.`);
  }
  const isFile = ["File", "OldFile", "ContiguousFile"].includes(entry.type);
  if (isFile && !isSkipped(entry.path, false) && collection.admits(file, entry.size)) {
    const chunks: Buffer[] = [];
    entry.on("end", () => collection.add(file, Buffer.concat(chunks)));
    entry.on("data", (chunk) => chunks.push(chunk));
  }
  entry.resume();
}

function truncated(archive: string): DiagnosticError {
  return refusal("archive-damaged", `${archive} is a truncated archive: its end is missing.`);
}
