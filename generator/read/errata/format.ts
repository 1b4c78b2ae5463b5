// The errata file, and the entries in it. docs/errata.md is its specification.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Place } from "../model.js";

const VERSION = 1;

const parts = ["code", "diagram", "fields", "table", "line"] as const;
export type Part = (typeof parts)[number];

export interface Erratum {
  /** A page's title, or the name of a library block. */
  readonly page: string;
  readonly part: Part;
  readonly match: string;
  readonly correction: string;
  readonly reason: string;
  /** Whether `match` may be found in several places. */
  readonly all: boolean;
  readonly builtIn: boolean;
  /** Where the entry stands in its errata file. */
  readonly place: Place;
}

const BLANK = "FILL IN";

/** A whole errata file with one entry, for the user to complete. */
export function template(page: string, part: Part, match: string, hint: string): string {
  const entry = {
    page,
    ...(part === "code" ? {} : { part }),
    match,
    correction: `${BLANK}: ${hint}`,
    reason: BLANK,
  };
  const lines = JSON.stringify(entry, null, 2).split("\n").slice(1, -1);
  return [`{ "version": ${VERSION}, "errata": [{`, ...lines, "}] }"].join("\n");
}

export function badErratum(place: Place, message: string): Diagnostic {
  return { severity: "error", code: "bad-erratum", message, place };
}

export function parseErrata(
  file: string,
  text: string,
  builtIn: boolean,
): { errata: Erratum[]; diagnostics: Diagnostic[] } {
  const refuse = (message: string, line = 1): ReturnType<typeof parseErrata> => ({
    errata: [],
    diagnostics: [badErratum({ file, line, column: 1 }, message)],
  });
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    return refuse(`The errata file is not JSON: ${message}`, linesIn(text.slice(0, offset)));
  }
  if (!isObject(data) || !Number.isInteger(data.version) || !Array.isArray(data.errata)) {
    return refuse(`An errata file has the form { "version": ${VERSION}, "errata": [...] }.`);
  }
  if (data.version !== VERSION) {
    return refuse(`This asl2ts reads errata of version ${VERSION}, not ${String(data.version)}.`);
  }

  const lines = entryLines(text);
  const errata: Erratum[] = [];
  const diagnostics: Diagnostic[] = [];
  data.errata.forEach((entry: unknown, i) => {
    const place = { file, line: lines[i] ?? 1, column: 1 };
    const entries = forEachPage(entry);
    const fault = entries.map(faultIn).find(Boolean);
    if (fault) diagnostics.push(badErratum(place, `Erratum ${i + 1} ${fault}.`));
    else
      errata.push(
        ...entries.map((each): Erratum => ({
          part: "code",
          all: false,
          ...(each as Entry),
          builtIn,
          place,
        })),
      );
  });
  return { errata, diagnostics };
}

const required = ["page", "match", "correction", "reason"] as const;
type Entry = Pick<Erratum, (typeof required)[number]>;

/** An entry with a list of pages stands for one entry for each. */
function forEachPage(entry: unknown): unknown[] {
  if (!isObject(entry) || !Array.isArray(entry.page) || entry.page.length === 0) return [entry];
  return entry.page.map((page: unknown) => ({ ...entry, page }));
}

function faultIn(entry: unknown): string | undefined {
  if (!isObject(entry)) return "is not an object";
  const unknown = Object.keys(entry).find((key) => ![...required, "part", "all"].includes(key));
  if (unknown !== undefined) return `has the unknown key "${unknown}"`;
  for (const key of required) {
    const value = entry[key];
    if (typeof value !== "string") return `needs a string as its "${key}"`;
    if (value.trim() === "" && key !== "correction") return `has an empty "${key}"`;
    if (value.startsWith(BLANK)) return `still has its "${key}" to be filled in`;
  }
  if ("part" in entry && !parts.includes(entry.part as Part)) {
    return `has a "part" that is none of ${parts.join(", ")}`;
  }
  if ("all" in entry && typeof entry.all !== "boolean") return `needs true or false as its "all"`;
  return undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function linesIn(text: string): number {
  return text.split("\n").length;
}

/** `JSON.parse` keeps no positions, so each entry is located by its "page" key. */
function entryLines(text: string): number[] {
  return text
    .split("\n")
    .flatMap((line, i) => (line.match(/(?<!\\)"page" ?:/g) ?? []).map(() => i + 1));
}
