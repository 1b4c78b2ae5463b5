import type { Explanation } from "../explanation.js";

export const checkCodes = {
  "unknown-name": {
    meaning: "A variable, constant, function or type is not declared.",
    fix: "Check the spelling, and that the release's shared pseudocode is among the inputs.",
  },
  "unknown-field": {
    meaning: "A record, tuple or register has no field of this name.",
    fix: "Check the spelling against the type's declaration.",
  },
  "type-mismatch": {
    meaning: "A value has the wrong type for its place.",
    fix: "Compare the line with Arm's page: a conversion such as UInt may have been lost.",
  },
  "literal-width-mismatch": {
    meaning: "Two bitvectors must have one width, and their widths are different numbers.",
    fix: "Compare the line, and the widths of the diagram's fields, with Arm's page.",
  },
  "no-matching-overload": {
    meaning: "No declaration of a function or accessor takes these arguments.",
    fix: "Check the arguments, and that the pages and the library are of one release.",
  },
  "uninferable-width": {
    meaning: "Neither the arguments of a call nor its context give the width of its result.",
    fix: "State the width, or assign the result to a variable with a declared type.",
  },
  "not-assignable": {
    meaning: "The left side of an assignment is a constant, or is no variable at all.",
    fix: "Assign to a variable, or declare this one with `var`.",
  },
  "circular-definition": {
    meaning: "A constant, a type or a signature is defined in terms of itself.",
    fix: "Break the cycle.",
  },
  "check-limit": {
    meaning: "A statement or a type is far deeper or larger than any in Arm's releases.",
    fix: "Split it up. docs/limits.md has the limits.",
  },
  "missing-machinery": {
    meaning:
      "The pseudocode needs what this machine lacks: a system register, privileged state, or a function that Arm leaves to the implementation.",
    fix: "Nothing, unless you need the instruction: it throws UnsupportedInstruction if it gets here.",
  },
  "no-library": {
    meaning: "The pages call Arm's shared pseudocode, and the inputs do not hold it.",
    fix: "Add the release's shared_pseudocode.xml or shared_pseudocode.html as another input.",
  },
} satisfies Record<string, Explanation>;
