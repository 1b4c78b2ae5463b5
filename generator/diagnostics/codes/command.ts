import type { Explanation } from "../explanation.js";

export const commandCodes = {} satisfies Record<string, Explanation>;
