export interface BenchOptions {
  /** A generated folder. Each benchmark has a default. */
  build?: string;
  filter: RegExp;
  vectorLength: number;
  /** List every row, where there would be a summary. */
  all?: boolean;
  /** For files that last as long as the run. */
  scratch: string;
}
