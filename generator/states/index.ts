// Seeded words and machine states, and what a build does with them.
export { comparePage } from "./compare-builds.js";
export type { ComparisonOptions, PageComparison } from "./compare-builds.js";
export type { Mode } from "./layout.js";
export { compareOutcomes, type Difference, type Ending, type Outcome } from "./outcome.js";
export { Runner } from "./runner.js";
export { blankState, getRegister, setRegister, type State, type Trial, window } from "./state.js";
export { type Sample, sampleEncoding, trialDefaults, type TrialOptions } from "./trials.js";
export type { Witness } from "./witness.js";
