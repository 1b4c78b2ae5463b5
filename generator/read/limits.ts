const MiB = 1 << 20;

/** What the readers refuse. docs/limits.md sets each beside the figure for a real release. */
export const inputLimits = {
  /** One file, or one member of an archive. */
  fileBytes: 32 * MiB,
  /** The pages and pseudocode of one input together. This is all that is held in memory. */
  pageBytes: 256 * MiB,
  /** One archive, with the members that are skipped. */
  unpackedBytes: 1024 * MiB,
  /** Files and folders in one input. */
  entries: 100_000,
  folderDepth: 32,
  /** Characters in the path of a member of an archive. */
  pathLength: 1024,
  elementDepth: 100,
  /** Lines of one XML or XHTML file. */
  lines: 1_000_000,
  /** Tags, attributes, entities and runs of text in one such file. */
  nodes: 1_000_000,
  /** Characters in the condition of an encoding. */
  conditionLength: 1000,
  /** Bit patterns that one such condition expands to. */
  conditionPatterns: 256,
  /** Encodings, and explanations of symbols, on one XML or XHTML page. */
  pageParts: 1000,
  /** Diagrams on different pages with one title or id. */
  namesakes: 10_000,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / MiB} MiB`;
}
