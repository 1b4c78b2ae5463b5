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
  const seen = new Set<string>();

  // The parser calls back synchronously, so what the handlers throw comes out of `write`.
  const parser = new Parser({ strict: true, zstd: false, brotli: false });
  parser.on("eof", () => (ended = true));
  parser.on("meta", () => collection.countEntry());
  parser.on("ignoredEntry", () => collection.countEntry());
  parser.on("error", (error: Error) => {
    throw error;
  });
  parser.on("entry", (entry: ReadEntry) => {
    if (unpacked + entry.size > inputLimits.unpackedBytes) throw tooLarge();
    readMember(collection, entry, seen);
    entry.resume();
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
    if (head && formOfHead(head) !== "tar")
      throw refusal("input-format", `${archive} is compressed, but is not a tar archive.`);
    if (!ended) throw truncated(archive);
  } catch (error) {
    if (error instanceof DiagnosticError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") throw truncated(archive);
    if (!/^(Z|TAR)_/.test(code ?? "")) throw error;
    throw refusal("archive-damaged", `${archive} is a corrupt archive (${message}).`);
  }
}

/** `seen` holds the paths of the files before it, which a hard link may repeat. */
function readMember(collection: Collection, entry: ReadEntry, seen: Set<string>): void {
  const { path, type, size, linkpath = "" } = entry;
  collection.countEntry();
  if (path.length > inputLimits.pathLength) {
    const message = `${collection.input} holds a path of over ${inputLimits.pathLength} characters.`;
    throw refusal("input-limit", message);
  }
  const name = path.replace(/^(\.?\/)+/, "");
  const file = `${collection.input}/${name}`;
  collection.checkDepth(name.split("/").length - 1);
  if (isSkipped(path, false)) return;
  if (type === "SymbolicLink" || (type === "Link" && !seen.has(linkpath))) {
    collection.setAside(file, "link");
  } else if (
    ["File", "OldFile", "ContiguousFile"].includes(type) &&
    collection.admits(file, size)
  ) {
    seen.add(path);
    const chunks: Buffer[] = [];
    entry.on("end", () => collection.add(file, Buffer.concat(chunks)));
    entry.on("data", (chunk) => chunks.push(chunk));
  }
}

function truncated(archive: string): DiagnosticError {
  return refusal("archive-damaged", `${archive} is a truncated archive: its end is missing.`);
}
