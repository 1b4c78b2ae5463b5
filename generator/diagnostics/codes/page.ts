import type { Explanation } from "../explanation.js";

const mend = "Convert the page again, or fill in the erratum and pass it with --errata.";

export const pageCodes = {
  "not-a-page": {
    meaning: "A text file holds no instruction page.",
    fix: "Give a whole page: title, encoding diagram, syntax line, decode block and Operation.",
  },
  "missing-section": {
    meaning: "A text page lacks its title, a syntax line, a decode block or its Operation.",
    fix: "Convert the whole page again.",
  },
  "alias-page": {
    meaning: "A text page describes an alias, which has no semantics of its own.",
    fix: "Give the page of the instruction that it stands for.",
  },
  "missing-diagram": { meaning: "An encoding class has no diagram.", fix: mend },
  "damaged-diagram": {
    meaning: "A diagram has a cell that is no bit or field, or does not come to 32 bits.",
    fix: mend,
  },
  "unknown-width": {
    meaning: "Neither a diagram's layout nor the rest of its page gives the width of some fields.",
    fix: "Write each width after its name, as in `rot:2`, in the diagram or in an erratum.",
  },
  "inferred-width": {
    meaning: "One field's width comes only from the 32-bit total, so a lost bit would not show.",
    fix: "Check the width. Writing it after the name, as in `rot:2`, ends the warning.",
  },
  "unchecked-field": {
    meaning: "A diagram's row of names lacks a cell for each bit, so a lost cell would not show.",
    fix: "Check the name's place. A cell for each bit, in both rows, ends the warning.",
  },
  "lost-field": {
    meaning: "A page reads a field whose name the diagram has lost, or shows out of line.",
    fix: "Give the field's bits in an erratum, as in `U@29` or `opc@23:22`.",
  },
  "damaged-condition": {
    meaning: "The condition that picks one of several syntax lines is missing or unreadable.",
    fix: "Write it above the syntax line, as in `64-bit (sf == 1)`.",
  },
  "damaged-table": { meaning: "A symbol table has lost some or all of its keys.", fix: mend },
  "unexplained-symbol": {
    meaning: "An operand has no explanation or no table, so the instruction prints as `.inst`.",
    fix: "Restore the operand's entry under Assembler Symbols. Execution does not need it.",
  },
  "clipped-line": {
    meaning:
      "A line of pseudocode or assembler syntax stops short, and could end in more than one way.",
    fix: mend,
  },
  "completed-line": {
    meaning: "A line of pseudocode stops short, and the one ending that fits was added.",
    fix: "Compare the line with the original. An erratum for it ends the warning.",
  },
  "joined-lines": { meaning: "Two lines of pseudocode have run together.", fix: mend },
  "odd-line": {
    meaning:
      "A line of pseudocode is valid, but looks like the remains of a clipped or joined one.",
    fix: "Compare the line with the original, and correct it with an erratum if they differ.",
  },
  "code-in-comment": {
    meaning: "A comment ends in pseudocode, so it may have swallowed the next line.",
    fix: "If the code belongs on a line of its own, put it there or write an erratum.",
  },
  "mangled-link": {
    meaning: "A link in pseudocode names one thing and shows another, so text between was lost.",
    fix: mend,
  },
  "lost-indentation": {
    meaning: "ASL0 marks blocks by indentation, and a converter has flattened or blurred it.",
    fix: "Convert the page with its layout kept (`pdftotext -layout`), or use the XML release.",
  },
  "bad-erratum": {
    meaning: "An errata file cannot be read, or one of its entries is not valid.",
    fix: "See docs/errata.md for the format.",
  },
  "unused-erratum": {
    meaning: "An erratum given with --errata matches nothing in the inputs.",
    fix: "Delete it if the fault is gone. Otherwise bring its `page` and `match` up to date.",
  },
} satisfies Record<string, Explanation>;
