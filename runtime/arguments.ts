// Checks on what a host passes in. Generated code never goes through them.

export function checkUnsigned(what: string, value: bigint, bits: number): bigint {
  if (typeof value !== "bigint") {
    throw new TypeError(`${what} must be a bigint, not ${typeof value}`);
  }
  if (BigInt.asUintN(bits, value) !== value) {
    throw new RangeError(`${what} must be unsigned and fit in ${bits} bits, not ${value}`);
  }
  return value;
}

export function checkInteger(what: string, value: number, max: number): number {
  if (typeof value !== "number") {
    throw new TypeError(`${what} must be a number, not ${typeof value}`);
  }
  if (!Number.isInteger(value) || value < 0 || value > max) {
    throw new RangeError(`${what} must be an integer from 0 to ${max}, not ${value}`);
  }
  return value;
}

export function checkType<T>(what: string, value: T, type: "boolean" | "function"): T {
  if (typeof value !== type) throw new TypeError(`${what} must be a ${type}, not ${typeof value}`);
  return value;
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkOptions(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`options must be an object with any of ${known.join(", ")}`);
  }
  for (const name in options) {
    if (!known.includes(name)) {
      throw new TypeError(`unknown option ${name}: use ${known.join(", ")}`);
    }
  }
}
