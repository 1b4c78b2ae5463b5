// A hidden work folder is both the place where new output is staged and the lock on the old.
// A writer makes its own and then looks for others, so two can never both find themselves alone.
import { accessSync, constants, mkdirSync, readdirSync, rmdirSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { threadId } from "node:worker_threads";
import { hash } from "../hash.js";
import { entryAt } from "./folder.js";

export interface Claim {
  readonly work: string;
  /** The work folders of writers that died. */
  readonly abandoned: readonly string[];
}

/** A writer holds its claim for about a second. After this long, its pid is someone else's. */
const LONGEST_CLAIM_MS = 60_000;
const host = hash(hostname()).slice(0, 8);
const workName = /\.asl2ts-([0-9a-f]{8})-(\d+)-(\d+)-\w+$/;

export function isWorkFolder(name: string): boolean {
  return name.startsWith(".") && workName.test(name);
}

/** Undefined while another writer is at work. The caller must not yield while it holds a claim. */
export function tryClaim(target: string): Claim | undefined {
  const prefix = `.${basename(target).slice(0, 48)}`;
  const unique = Math.random().toString(36).slice(2) || "0";
  const name = `${prefix}.asl2ts-${host}-${process.pid}-${threadId}-${unique}`;
  const work = join(canBeReplaced(target) ? dirname(target) : target, name);
  mkdirSync(work, { recursive: true });
  const others = [dirname(target), target].flatMap((folder) =>
    namesIn(folder)
      .filter((other) => other !== name && isWorkFolder(other))
      .filter((other) => folder === target || other.replace(workName, "") === prefix)
      .map((other) => join(folder, other)),
  );
  if (!others.some(isLive)) return { work, abandoned: others };
  rmdirSync(work);
  return undefined;
}

/** A mount point cannot be renamed, and the shell that started us would lose its folder. */
function canBeReplaced(target: string): boolean {
  const entry = entryAt(target);
  if (entry === undefined) return true;
  if ((process.cwd() + sep).startsWith(target + sep)) return false;
  try {
    accessSync(dirname(target), constants.W_OK);
    return entryAt(dirname(target))?.dev === entry.dev;
  } catch {
    return false;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isLive(work: string): boolean {
  const [, itsHost, pid, thread] = workName.exec(work) ?? [];
  const entry = entryAt(work);
  // It has just finished, and may have moved the target while we were listing that.
  if (entry === undefined) return true;
  if (Math.abs(Date.now() - entry.mtimeMs) > LONGEST_CLAIM_MS) return false;
  if (itsHost !== host) return true;
  if (Number(pid) === process.pid) return Number(thread) !== threadId;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
