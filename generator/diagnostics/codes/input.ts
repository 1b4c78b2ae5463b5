import type { Explanation } from "../explanation.js";

export const inputCodes = {} satisfies Record<string, Explanation>;
