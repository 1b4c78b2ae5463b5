import type { Explanation } from "../explanation.js";

export const syntaxCodes = {
  "unexpected-character": {
    meaning: "The pseudocode has a character that is no part of ASL.",
    fix: "Compare the line with Arm's page, and mend it in the file or with an erratum.",
  },
  "syntax-error": {
    meaning: "The pseudocode does not follow ASL's grammar.",
    fix: "Compare the line and the one before it with Arm's page: one may be clipped or joined.",
  },
  "bad-indentation": {
    meaning: "ASL0 marks blocks by indentation, and this line's does not fit any open block.",
    fix: "Restore the page's indentation. Converters often flatten it.",
  },
  "syntax-limit": {
    meaning: "The pseudocode passes a limit of the parser, such as that on nesting.",
    fix: "Split the expression or block. Real releases lie well below every limit.",
  },
} satisfies Record<string, Explanation>;
