/** Text to parse. Callers may pass a richer object: spans hand the same object back. */
export interface Source {
  readonly text: string;
}

/** The half-open range `[start, end)` of UTF-16 offsets in `source.text`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export type Dialect = "asl0" | "asl1";
