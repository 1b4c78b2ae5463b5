import type { Explanation } from "../explanation.js";

export const pageCodes = {} satisfies Record<string, Explanation>;
