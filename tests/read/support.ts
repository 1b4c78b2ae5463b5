import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header, type HeaderData } from "tar";
import { expect } from "vitest";
import { readInputs } from "../../generator/read/index.js";
import { scratchFolder } from "../support/scratch.js";

export type Files = Record<string, string | Buffer>;

export function folderOf(files: Files) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const fileOf = (content: string | Buffer, name = "twice_reg.xml") =>
  join(folderOf({ [name]: content }), name);

/** One member of a tar archive. `header` may lie about it. */
export function member(path: string, content: string | Buffer, header: HeaderData = {}) {
  const bytes = Buffer.from(content);
  const block = Buffer.alloc(512 + Math.ceil(bytes.length / 512) * 512);
  new Header({ path, type: "File", size: bytes.length, mode: 0o644, ...header }).encode(block, 0);
  bytes.copy(block, 512);
  return block;
}

export const tarOf = (...members: Buffer[]) => Buffer.concat([...members, Buffer.alloc(1024)]);
export const membersOf = (files: Files) =>
  Object.entries(files).map(([path, content]) => member(path, content));
export const archiveOf = (files: Files) =>
  fileOf(gzipSync(tarOf(...membersOf(files)), { level: 1 }), "release.tar.gz");

/** What the inputs hold. They must give no diagnostic. */
export async function read(...paths: string[]) {
  const { specification, diagnostics } = await readInputs(paths);
  expect(diagnostics).toEqual([]);
  return specification;
}

/** The one diagnostic that the inputs give. */
export async function problem(...paths: string[]) {
  const { diagnostics } = await readInputs(paths);
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0];
}

/** A copy without what depends on where things stand in their files. */
export const withoutPlaces = <T>(value: T): T =>
  JSON.parse(
    JSON.stringify(value, (key, each) =>
      ["place", "file", "origins"].includes(key) ? undefined : each,
    ),
  );
