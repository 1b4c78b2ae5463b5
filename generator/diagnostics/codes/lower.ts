import type { Explanation } from "../explanation.js";

export const lowerCodes = {} satisfies Record<string, Explanation>;
