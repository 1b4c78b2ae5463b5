// Floating point on the host's doubles: the natives of spec/prelude/host-float.asl.
export * from "./compare.js";
export * from "./convert.js";
export { divideDoubles, sqrtDouble } from "./doubles.js";
export { divideSingles, dotSingles, sqrtSingle } from "./singles.js";
export { halfToSingle } from "./slots.js";
export * from "./usual.js";
