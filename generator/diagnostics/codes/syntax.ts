import type { Explanation } from "../explanation.js";

export const syntaxCodes = {} satisfies Record<string, Explanation>;
