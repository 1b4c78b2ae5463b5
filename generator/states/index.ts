// Seeded words and machine states, and what a build does with them.
export { comparePage, type ComparisonOptions, type PageComparison } from "./compare-builds.js";
export type { Outcome } from "./outcome.js";
export { Runner } from "./runner.js";
export { type Trial, window } from "./state.js";
export { type Sample, sampleEncoding } from "./trials.js";
export type { Witness } from "./witness.js";
