import type { Explanation } from "../explanation.js";

export const checkCodes = {} satisfies Record<string, Explanation>;
