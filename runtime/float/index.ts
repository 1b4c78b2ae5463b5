// Floating point on the host's doubles: the natives of spec/prelude/host-float.asl.
export { hostAdd, hostDivide, hostMultiply, hostMultiplyAdd, hostSqrt } from "./arithmetic.js";
export { hostCompare } from "./compare.js";
export { hostConvert, hostFromFixed, hostRoundToIntegral, hostToFixed } from "./convert.js";
