/** How far some long work has come. `total` is 0 while it is unknown. */
export interface Progress {
  readonly phase: string;
  readonly done: number;
  readonly total: number;
}

export type ProgressListener = (progress: Progress) => void;
