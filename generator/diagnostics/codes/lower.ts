import type { Explanation } from "../explanation.js";

export const lowerCodes = {
  "bits-do-not-fit": {
    meaning:
      "For some word of the instruction, a bit vector has another width than its place needs.",
    fix: "Compare the line with the page's original. Mend damage with an erratum.",
  },
  "slice-out-of-range": {
    meaning: "For some word of the instruction, a slice or index lies outside its value.",
    fix: "Compare the line with the page's original. Mend damage with an erratum.",
  },
  "width-limit": {
    meaning: "A bit vector's width is negative, or above the limit of 1,048,576 bits.",
    fix: "Correct the width. Arm's widest value has half as many bits as the limit.",
  },
  "expansion-limit": {
    meaning:
      "Calls nest more than 64 deep, or expand to more than 200,000 statements in one function.",
    fix: "Look for a function that calls itself without end, or split the work.",
  },
  "not-constant": {
    meaning: "A feature's name is not known at compile time.",
    fix: "Pass a FEAT_ name directly.",
  },
} satisfies Record<string, Explanation>;
