import { checkCodes } from "./codes/check.js";
import { commandCodes } from "./codes/command.js";
import { inputCodes } from "./codes/input.js";
import { lowerCodes } from "./codes/lower.js";
import { pageCodes } from "./codes/page.js";
import { syntaxCodes } from "./codes/syntax.js";

/** Every diagnostic code. Codes are stable: add new ones, never rename or reuse one. */
export const catalogue = {
  ...inputCodes,
  ...pageCodes,
  ...syntaxCodes,
  ...checkCodes,
  ...lowerCodes,
  ...commandCodes,
};

export type DiagnosticCode = keyof typeof catalogue;
