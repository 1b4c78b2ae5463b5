// What the checker refuses, so that no later phase can run out of stack or memory on its tree.
export const checkLimits = {
  /** Of the checked tree, where each alternative of a `case` lies inside the one before it. */
  depth: 500,
  /** Constants and types that are defined in terms of each other. */
  definitionChain: 100,
  /** Tuples, records and arrays inside each other. */
  typeDepth: 32,
  /** The fields and elements of a type, with theirs. An array's element counts once. */
  typeParts: 10_000,
  /** The errors that are reported for one page. */
  errorsInPage: 50,
} as const;
