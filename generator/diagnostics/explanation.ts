/** A code's entry in the catalogue. */
export interface Explanation {
  readonly meaning: string;
  /** Shown as the help of a diagnostic that has none of its own. */
  readonly fix: string;
}
