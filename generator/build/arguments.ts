// Checks what a build script passes in. A misspelt option would otherwise be ignored in silence.
import { usageError } from "../diagnostics/failure.js";

const isStrings = (value: unknown): boolean =>
  Array.isArray(value) && value.every((each) => typeof each === "string");

const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]";

const kinds = {
  "true or false": (value: unknown) => typeof value === "boolean",
  "a string": (value: unknown) => typeof value === "string",
  "a list of strings": isStrings,
  "a list of numbers": (value: unknown) =>
    Array.isArray(value) && value.every((each) => typeof each === "number"),
  "an object": isRecord,
  "a function": (value: unknown) => typeof value === "function",
  "an AbortSignal": (value: unknown) => value instanceof AbortSignal,
  "a whole number": (value: unknown) => Number.isSafeInteger(value) && Number(value) >= 0,
  "a whole number of at least 1": (value: unknown) =>
    Number.isSafeInteger(value) && Number(value) > 0,
  "an object of true and false": (value: unknown) =>
    isRecord(value) && Object.values(value).every((each) => typeof each === "boolean"),
};

/** What each of a function's options must be. */
export type OptionKinds<T> = Readonly<Record<keyof T, keyof typeof kinds>>;

export function assertOptions<T extends object>(options: T, expected: OptionKinds<T>): void {
  const help = `The options are ${Object.keys(expected).join(", ")}.`;
  if (typeof options !== "object" || options === null) {
    throw usageError("the options must be an object", help);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(expected, name)) throw usageError(`there is no option ${name}`, help);
    const kind = expected[name as keyof T];
    if (value !== undefined && !kinds[kind](value))
      throw usageError(`${name} must be ${kind}`, help);
  }
}

export function assertPaths(paths: readonly string[]): void {
  if (!isStrings(paths) || paths.length === 0) {
    throw usageError("the inputs must be a list of at least one path");
  }
}
