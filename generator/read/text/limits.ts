/** What the text reader refuses. docs/limits.md lists each. */
export const textLimits = {
  lineLength: 10_000,
  /** Lines that are not blank. */
  fileLines: 1_000_000,
  pageLines: 5000,
  /** Syntax lines on one page. */
  encodings: 100,
} as const;
